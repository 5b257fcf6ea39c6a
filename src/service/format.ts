// The formatter. It rewrites only the white space between lexemes, and never joins or splits a line.
import type { Diagnostic } from "../syntax/diagnostics.js";
import type { Span } from "../syntax/source.js";
import type { Edit } from "./edits.js";
import { Indentation, opensCase } from "./indentation.js";
import { type Lexeme, lexemesOf } from "./lexemes.js";
import type { View } from "./survey.js";

/** A bracket in quotes that is still open where the quotes seem to end. */
const OPEN_BEFORE_QUOTE = /\[[^\s"$[\]\\]+[ \t][^\]"\n]*"/y;

/** Marks the offsets at which white space may be a part of some value. */
function frozenOffsets({ survey, file }: View): Uint8Array {
  const { source } = file;
  const frozen = new Uint8Array(source.text.length + 1);
  const freeze = ({ start, end }: Span): void => {
    const text = source.text.slice(start, end);
    frozen.fill(1, start + 1 + text.length - text.trimStart().length, start + text.trimEnd().length);
  };
  if (survey.files.some(({ readsBodies }) => readsBodies)) for (const { bodySpan } of file.procs) freeze(bodySpan);
  // In `"[show "a  b"]"` the spaces are quoted wherever `show` is known, as it may be in a program that SOURCEs this.
  for (const start of file.textBrackets) {
    OPEN_BEFORE_QUOTE.lastIndex = start;
    if (!frozen[start] && OPEN_BEFORE_QUOTE.test(source.text)) freeze({ start, end: source.lineEnd(start) });
  }
  return frozen;
}

class Formatter {
  private readonly text: string;
  private readonly lexemes: readonly Lexeme[];
  private readonly frozen: Uint8Array;
  private readonly indentation = new Indentation();
  private readonly edits: Edit[] = [];

  constructor(view: View) {
    this.text = view.file.source.text;
    this.lexemes = lexemesOf(view.file).map((lexeme) => (lexeme.is === "comment" ? this.trimmed(lexeme) : lexeme));
    this.frozen = frozenOffsets(view);
  }

  run(): Edit[] {
    let code = 0;
    this.lexemes.forEach((lexeme, at) => {
      while (code < at || this.lexemes[code]?.is === "comment") code++;
      this.gap(this.lexemes[at - 1], lexeme, this.leaderOf(lexeme, this.lexemes[code]));
      this.indentation.pass(lexeme);
    });
    this.ending(this.lexemes.at(-1));
    return this.edits;
  }

  /** A space after a backslash stays, in case another program reads the comment as a command. */
  private trimmed(comment: Lexeme): Lexeme {
    let { end } = comment;
    while (/[ \t]/.test(this.text[end - 1]) && this.text[end - 2] !== "\\") end--;
    return { ...comment, end };
  }

  /** A comment above a CASE is about it, unless it stands further right. */
  private leaderOf(lexeme: Lexeme, code: Lexeme | undefined): Lexeme {
    if (lexeme.is !== "comment" || !code || !opensCase(code)) return lexeme;
    const column = ({ start }: Lexeme): number => start - this.text.lastIndexOf("\n", start);
    return column(lexeme) <= column(code) ? code : lexeme;
  }

  private replace(start: number, end: number, text: string): void {
    if (!this.frozen[start] && this.text.slice(start, end) !== text) this.edits.push({ start, end, text });
  }

  private gap(before: Lexeme | undefined, after: Lexeme, leader: Lexeme): void {
    const start = before?.end ?? 0;
    const lines = this.text.slice(start, after.start).split("\n");
    const last = lines.pop() as string;
    if (before && lines.length === 0) {
      const isMeant = after.is === "comment" || after.is === "separator" || before.is === "separator";
      if (last !== "" && !isMeant) this.replace(start, after.start, before.is === "[" || after.is === "]" ? "" : " ");
      return;
    }
    const isContinued = before !== undefined && lines.every((line) => line.endsWith("\\"));
    const indent = " ".repeat(this.indentation.startLine(leader, isContinued));
    this.lineEnds(start, lines, before !== undefined, before !== undefined);
    this.replace(after.start - last.length, after.start, indent);
  }

  /** Tidies lines that hold at most a backslash. With `followsCode`, the first is the rest of a longer line. */
  private lineEnds(from: number, lines: readonly string[], followsCode: boolean, keepsBlank: boolean): void {
    let start = from;
    let mayBeBlank = keepsBlank;
    lines.forEach((line, at) => {
      const end = start + line.length;
      const isRest = followsCode && at === 0;
      if (line.endsWith("\\")) this.replace(start, end - 1, isRest && line.length > 1 ? " " : "");
      else if (isRest || mayBeBlank || lines[at - 1]?.endsWith("\\")) {
        this.replace(start, end, "");
        mayBeBlank &&= isRest;
      } else this.replace(start, end + 1, "");
      start = end + 1;
    });
  }

  private ending(last: Lexeme | undefined): void {
    const { text } = this;
    const start = last?.end ?? 0;
    const lines = text.slice(start).split("\n");
    const rest = lines.pop() as string;
    this.lineEnds(start, lines, last !== undefined, false);
    // After a word that ends in a backslash, a line end would continue the command.
    const lacksLineEnd =
      last && lines.length === 0 && (last.is === "comment" || !/(?<!\\)(\\\\)*\\$/.test(text.slice(last.start, start)));
    this.replace(text.length - rest.length, text.length, lacksLineEnd ? "\n" : "");
  }
}

export function syntaxErrorsOf({ survey, file }: View): Diagnostic[] {
  return survey.program.diagnostics.filter((each) => each.severity === "error" && each.file === file.source.path);
}

/** There are none for a file with a syntax error. */
export function formattingEdits(view: View): Edit[] {
  return syntaxErrorsOf(view).length > 0 ? [] : new Formatter(view).run();
}
