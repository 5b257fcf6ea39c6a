// Matches blocks with their ENDs, and finds where to go on after an error.
import { CLOSERS } from "../commands/table.js";
import { LineScanner } from "./lines.js";
import { SyntaxFailure } from "./scanner.js";
import type { Span } from "./source.js";
import type { Statement } from "./tree.js";
import { spanning } from "./word.js";

const FOREIGN_ENDS = /^(end[_-]?(if|while|for|foreach|switch|proc|try)|wend)$/;
/** The block that each clause word belongs to. */
export const OWNERS: Readonly<Record<string, string>> = {
  else: "if",
  elseif: "if",
  case: "switch",
  default: "switch",
  catch: "try",
};

export interface OpenBlock extends Span {
  readonly keyword: string;
}

export abstract class BlockScanner extends LineScanner {
  protected readonly open: OpenBlock[] = [];
  /** The first block whose END stands further left than it does: the likely culprit when an END is missing. */
  private suspect: OpenBlock | undefined;

  protected abstract statement(keyword: string): Statement | undefined;

  /** Reads statements up to the end of the text, or up to a closer that an open block can take. */
  block(): Statement[] {
    const statements: Statement[] = [];
    while (this.toNextCommand()) {
      const keyword = this.peekKeyword();
      if (this.closesBlock(keyword)) break;
      const comments = this.pendingComments;
      if (comments.length > 0) this.pendingComments = [];
      const statement = this.recovering(() => this.statement(keyword));
      if (!statement) continue;
      statements.push(statement);
      if (comments.length > 0) this.findings.leadingComments.set(statement, comments);
    }
    return statements;
  }

  protected isEnd(keyword: string): boolean {
    return keyword === "end" || (keyword.includes("end") && FOREIGN_ENDS.test(keyword) && !this.options.known(keyword));
  }

  protected closesBlock(keyword: string): boolean {
    if (this.open.length === 0) return false;
    return (
      this.isEnd(keyword) || (CLOSERS.has(keyword) && this.open.some((block) => block.keyword === OWNERS[keyword]))
    );
  }

  /** After a failure, goes on at the end of the line that it points at, or at an END there. */
  protected recovering<Parsed>(parse: () => Parsed): Parsed | undefined {
    const { depth } = this;
    this.multilineQuote = undefined;
    try {
      return parse();
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure) || failure.isFatal) throw failure;
      const { problem: found } = failure;
      this.error(found, found.code, found.message, found.hint);
      const rest = this.text.slice(found.start, this.source.lineEnd(found.start)).trimEnd();
      this.at = found.start + Math.max(1, rest.length - (this.isBlockLine && /\send$/i.test(rest.slice(-4)) ? 3 : 0));
      this.depth = depth;
      return undefined;
    }
  }

  protected strayCloser(keyword: string): void {
    const words = this.commandWords();
    const [word] = words;
    this.marks?.push({ is: "command", start: word.start, end: this.at, words });
    const owner = keyword === "end" ? "block" : OWNERS[keyword].toUpperCase();
    const hint =
      keyword === "end"
        ? "remove it, or quote it where it is an argument"
        : `look for an END that closes the ${owner} too early`;
    this.error(word, "unexpected-word", `${keyword.toUpperCase()} has no open ${owner}`, hint);
  }

  /** Takes a clause word if it is next. */
  protected clause(keyword: string): Span | undefined {
    if (this.peekKeyword() !== keyword) return undefined;
    this.isBlockLine = true;
    this.multilineQuote = undefined;
    return this.takeKeyword(keyword);
  }

  protected indentAt(offset: number): number {
    return /^[ \t]*/.exec(this.text.slice(this.source.lineStart(offset), offset))?.[0].length ?? 0;
  }

  /** Takes a block's END, and returns where the block ends. */
  protected close(block: OpenBlock): number {
    let keyword = this.peekKeyword();
    while (
      OWNERS[keyword] === block.keyword &&
      this.open.filter((other) => other.keyword === block.keyword).length === 1
    ) {
      const last = block.keyword === "if" ? "ELSE" : block.keyword === "try" ? "CATCH" : "DEFAULT";
      this.error(
        this.takeKeyword(keyword),
        "unexpected-word",
        `${keyword.toUpperCase()} cannot follow ${last}`,
        `${last} is the last clause of its block`,
      );
      this.at = this.source.lineEnd(this.at);
      this.block();
      keyword = this.peekKeyword();
    }
    if (!this.isEnd(keyword)) {
      const culprit = this.suspect && this.suspect.start > block.start ? this.suspect : block;
      this.suspect = undefined;
      const hint = /else\s+$/i.test(this.text.slice(Math.max(0, culprit.start - 8), culprit.start))
        ? "ELSE IF opens a second block: write ELSEIF, or add another END"
        : "add END after its last command";
      this.error(culprit, "unclosed-block", `this ${culprit.keyword.toUpperCase()} is never closed`, hint);
      return this.at;
    }
    if (
      !this.isBlockLine &&
      this.indentAt(this.at) < this.indentAt(block.start) &&
      !(this.suspect && this.suspect.start > block.start)
    ) {
      this.suspect = block;
    }
    const word = this.takeKeyword(keyword);
    if (keyword !== "end")
      this.error(word, "foreign-syntax", `BCL has no ${keyword.toUpperCase()}`, "every block closes with a plain END");
    else if (this.toNextWord() && this.peekKeyword() === block.keyword && this.peek(/\w+[ \t]*(?:[\n;#]|$)/y)) {
      this.error(
        spanning(word, this.takeKeyword(block.keyword)),
        "foreign-syntax",
        `BCL has no END ${block.keyword.toUpperCase()}`,
        "every block closes with a plain END",
      );
    }
    return word.end;
  }
}
