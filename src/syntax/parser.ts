// Parses statements.
import { wrongArguments } from "../../runtime/errors.js";
import { BLOCK_OPENERS, CLOSERS, JUMPS } from "../commands/table.js";
import { BlockScanner } from "./blocks.js";
import { bindCommand } from "./commands.js";
import { conditionOf, foreachHead, forHead, type Header, procHead, readHeader, SHAPES, subjectOf } from "./headers.js";
import { MAX_SOURCE } from "./limits.js";
import { type Findings, type ParseOptions, SyntaxFailure } from "./scanner.js";
import type { Source, Span } from "./source.js";
import type { Block, Branch, Clause, Expression, Jump, ProcDefinition, Statement } from "./tree.js";
import { joinWords, literal, placeOf, spanning } from "./word.js";

export interface ParsedFile extends Findings {
  readonly source: Source;
  readonly body: Block;
  /** The `#:` lines at its top level. */
  readonly declarations: readonly Span[];
}

export class Parser extends BlockScanner {
  private loops = 0;

  file(): ParsedFile {
    const { source, declarations, findings } = this;
    let body: Block = [];
    try {
      if (source.text.length > MAX_SOURCE) {
        const message = `this text has more than ${MAX_SOURCE} characters`;
        this.abandon({ start: 0, end: 1 }, "too-large", message, "split it, and SOURCE the parts");
      }
      body = this.block();
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) throw failure;
      findings.errors.push(failure.problem);
    }
    if (findings.errors.length > 1) findings.errors.sort((a, b) => a.start - b.start);
    return Object.assign(findings, { source, body, declarations });
  }

  protected statement(keyword: string): Statement | undefined {
    if (BLOCK_OPENERS.has(keyword)) return this.blockStatement(keyword);
    if (CLOSERS.has(keyword)) return void this.strayCloser(keyword);
    const words = this.commandWords();
    const { start, end } = spanning(words[0], words[words.length - 1]);
    const command = JUMPS.has(keyword) ? undefined : bindCommand(this, words, { start, end }, true);
    this.marks?.push({ is: "command", start, end: this.at, words, bound: command });
    if (command) return { type: "command", start, end, command };
    const args = words.slice(1).map((word) => word.value);
    if (keyword === "return") return { type: "return", start, end, value: joinWords(args, { start: end, end }) };
    const name = keyword.toUpperCase();
    if (this.loops === 0) {
      this.error(
        words[0],
        "outside-loop",
        `${name} is not inside a loop`,
        "it must stand in a WHILE, FOR or FOREACH of the same PROC, file or EVAL text",
      );
    }
    if (args.length === 0) return { type: keyword as Jump["type"], start, end };
    return {
      type: "command",
      start,
      end,
      command: {
        type: "failure",
        start,
        end,
        code: "wrong-argument-count",
        message: wrongArguments(name),
        words: args,
      },
    };
  }

  /** A header that fails still opens its block, so that its END is not reported too. */
  private header(keyword: string, opener: Span): Header | undefined {
    let isRead = false;
    const header = this.recovering(() => {
      const read = readHeader(this, keyword, opener);
      isRead = true;
      return read;
    });
    if (isRead || /\send$/i.test(this.text.slice(this.at - 4, this.at))) return header;
    return { keyword, words: [], isBroken: true, ...opener };
  }

  private blockStatement(keyword: string): Statement | undefined {
    const opener = this.takeKeyword(keyword);
    const header =
      keyword === "try" ? { keyword, words: [], isBroken: false, ...opener } : this.header(keyword, opener);
    if (!header) return undefined;
    this.descend(opener.start);
    this.open.push(header);
    const statement = this.blockContent(header);
    this.open.pop();
    this.depth--;
    return statement;
  }

  private blockContent(header: Header): Statement {
    const { start } = header;
    switch (header.keyword) {
      case "if":
        return this.ifStatement(header);
      case "while":
        return { type: "while", start, setup: undefined, test: conditionOf(this, header), ...this.loopBody(header) };
      case "for":
        return { ...forHead(this, header), start, ...this.loopBody(header) };
      case "foreach":
        return { ...foreachHead(this, header), start, ...this.loopBody(header) };
      case "switch":
        return this.switchStatement(header);
      case "try":
        return this.tryStatement(header);
      default:
        return this.procDefinition(header);
    }
  }

  private loopBody(header: Header): { body: Block; end: number } {
    this.loops++;
    const body = this.block();
    this.loops--;
    return { body, end: this.close(header) };
  }

  private ifStatement(first: Header): Statement {
    const branches: Branch[] = [];
    for (let header: Header | undefined = first; header; ) {
      branches.push({ start: header.start, end: header.end, test: conditionOf(this, header), body: this.block() });
      const opener = this.clause("elseif");
      header = opener && (this.header("elseif", opener) ?? { keyword: "elseif", words: [], isBroken: true, ...opener });
    }
    const otherwise = this.clause("else") && this.block();
    return { type: "if", start: first.start, branches, otherwise, end: this.close(first) };
  }

  private clauseWord(opener: Span, message: string, hint: string): Expression {
    const word = this.recovering(() =>
      this.toNextWord() ? this.wordAfterClause(opener) : void this.error(opener, "bad-header", message, hint),
    );
    return word ?? literal("", opener);
  }

  /** The word after CASE or CATCH is never a closer, so `CASE end` works. */
  private wordAfterClause({ start, end }: Span): Expression | undefined {
    this.isBlockLine = false;
    const word = this.nextWord();
    this.isBlockLine = true;
    const keyword = this.text.slice(start, end).toLowerCase();
    if (word) this.marks?.push({ is: "header", start: end, end: word.end, words: [word], keyword });
    return word?.value;
  }

  /** JavaScript may supply a command called DO, and then this is a call of it. */
  private optionalDo(): void {
    if (this.toNextWord() && this.peekKeyword() === "do" && !this.options.known("do")) this.takeKeyword("do");
  }

  private switchStatement(header: Header): Statement {
    const subject = subjectOf(this, header);
    const [stray] = this.block();
    if (stray)
      this.error(
        stray,
        "unexpected-word",
        "this stands before the first CASE",
        "move it above the SWITCH, or into a CASE",
      );
    const clauses: Clause[] = [];
    let tests: Expression[] = [];
    let first: Span | undefined;
    for (let opener = this.clause("case"); opener; opener = this.clause("case")) {
      first ??= opener;
      tests.push(this.clauseWord(opener, "CASE needs a word", "write CASE word"));
      this.optionalDo();
      const body = this.block();
      if (body.length === 0 && /^(case|default)$/.test(this.peekKeyword())) continue;
      clauses.push({ ...first, tests, isDefault: false, body });
      tests = [];
      first = undefined;
    }
    const fallback = this.clause("default");
    if (fallback) {
      this.optionalDo();
      clauses.push({ ...(first ?? fallback), tests, isDefault: true, body: this.block() });
    }
    return { type: "switch", start: header.start, subject, clauses, end: this.close(header) };
  }

  private tryStatement(header: Header): Statement {
    this.isBlockLine = true;
    const body = this.block();
    const opener = this.clause("catch");
    const shape = `write ${SHAPES.try}`;
    if (!opener && this.isEnd(this.peekKeyword()))
      this.error(header, "missing-keyword", "this TRY has no CATCH", shape);
    const place = placeOf(
      opener ? this.clauseWord(opener, "CATCH needs a variable's name", shape) : literal("", header),
    );
    const handler = opener ? this.block() : [];
    return { type: "try", start: header.start, body, place, handler, end: this.close(header) };
  }

  private procDefinition(header: Header): Statement {
    const { name, key, nameSpan, params } = procHead(this, header);
    const outer = { loops: this.loops, declarations: this.declarations };
    const declarations: Span[] = [];
    Object.assign(this, { loops: 0, declarations });
    const bodyStart = this.at;
    const body = this.block();
    const bodySpan = { start: bodyStart, end: this.at };
    Object.assign(this, outer);
    const proc: ProcDefinition = {
      type: "proc",
      name,
      key,
      nameSpan,
      params,
      start: header.start,
      body,
      bodySpan,
      declarations,
      end: this.close(header),
    };
    if (proc.name !== "") this.findings.procs.push(proc);
    return proc;
  }
}

export function parse(source: Source, options: ParseOptions): ParsedFile {
  return new Parser(source, options).file();
}
