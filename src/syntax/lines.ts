// Cuts a text into commands: line ends, comments and the two jobs of `;`.
import { foldCase } from "../../runtime/values/value.js";
import { CLOSERS, isReserved } from "../commands/table.js";
import { Scanner } from "./scanner.js";
import type { Span } from "./source.js";
import { keywordOf, type Word } from "./word.js";
import { addWord, readWord } from "./word-reader.js";

const FIRST_WORD = /[^ \t-\f;]+/y;
const SPACES = /[ \t]*/y;

function isUpperCase(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

export class LineScanner extends Scanner {
  /** A block or clause has opened on this line, so a bare END, ELSE and the like end a command. */
  isBlockLine = false;
  /** Where the `#:` lines of the PROC or file being read go. */
  declarations: Span[] = [];
  /** Whole-line comments that no statement has claimed yet. */
  pendingComments: Span[] = [];
  /** Undefined until the line has a word. */
  private firstWord: string | undefined;

  /** Moves to the next command. False at the end of the text. */
  toNextCommand(): boolean {
    for (;;) {
      this.skipSpace();
      const char = this.text[this.at];
      if (char === undefined) return false;
      if (char === "\n") {
        this.at++;
        this.isBlockLine = false;
        this.firstWord = undefined;
      } else if (char === "#" || (char === ";" && !this.separates())) this.skipComment();
      else if (char === ";") {
        this.marks?.push({ is: "separator", start: this.at, end: this.at + 1 });
        this.at++;
      } else {
        this.firstWord ??= this.peek(FIRST_WORD);
        return true;
      }
    }
  }

  /** The run of characters at the scanner in lower case, which is a keyword only if that is all it holds. */
  peekKeyword(): string {
    const word = this.peek(FIRST_WORD) ?? "";
    return word.length > 12 ? "" : word.toLowerCase().replace(/\\$/, "");
  }

  takeKeyword(keyword: string): Span {
    const start = this.at;
    this.at += keyword.length;
    this.marks?.push({ is: "keyword", start, end: this.at, keyword });
    return { start, end: this.at };
  }

  /** Moves to the next word of this command. False if there is none. */
  toNextWord(): boolean {
    this.skipSpace();
    const char = this.text[this.at];
    return char !== undefined && char !== "\n" && char !== ";" && char !== "#";
  }

  /** The next word of a command, unless the command has ended. */
  nextWord(isExpression = false): Word | undefined {
    if (!this.toNextWord() || (this.isBlockLine && CLOSERS.has(this.peekKeyword()))) return undefined;
    return readWord(this, false, isExpression);
  }

  commandWords(): Word[] {
    const words = [readWord(this, false, false)];
    const isExpression = keywordOf(words[0]) === "expr";
    for (let word = this.nextWord(isExpression); word; word = this.nextWord(isExpression)) addWord(words, word);
    return words;
  }

  private separates(): boolean {
    const { text, at, firstWord } = this;
    if (firstWord === undefined || text[at + 1] === "#") return false;
    if (!/\s/.test(text[at - 1])) return true;
    const start = at + 1 + (this.peek(SPACES, at + 1)?.length ?? 0);
    const word = this.peek(FIRST_WORD, start);
    if (word === undefined) return false;
    const key = foldCase(word);
    if (isReserved(key)) {
      if (!isUpperCase(firstWord) || isUpperCase(word)) return true;
    } else if (!this.options.known(key)) return false;
    else if (text[at - 1] === " " && !/\s/.test(text[at - 2])) return true;
    const hint = `write ;# for a comment, or put the ; right after the word before it to run ${word}`;
    this.warn(
      { start: at, end: start + word.length },
      "ambiguous-semicolon",
      `this is read as a comment, though it starts with the command "${word}"`,
      hint,
    );
    return false;
  }

  private skipComment(): void {
    const span = { start: this.at, end: this.source.lineEnd(this.at) };
    this.at = span.end;
    this.findings.comments.push(span);
    if (this.firstWord !== undefined) return;
    if (this.text.startsWith("#:", span.start)) this.declarations.push(span);
    else if (!this.text.startsWith("#!", span.start)) this.pendingComments.push(span);
  }
}
