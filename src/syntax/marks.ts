// How a text was written, which the tree leaves out. The parser notes this only for editors and the formatter.
import type { Span } from "./source.js";
import type { Expression, Place } from "./tree.js";
import { keywordOf, type Word } from "./word.js";

/** A run of words. Its span takes in the white space after them, and a bracketed command's brackets. */
export interface Phrase extends Span {
  readonly is: "command" | "brackets" | "header";
  readonly words: readonly Word[];
  /** For a header, the block or clause word that stands before its words, in lower case. */
  readonly keyword?: string;
  readonly bound?: Expression;
}

export type Mark =
  | Phrase
  | (Span & { readonly is: "keyword"; readonly keyword: string })
  | (Span & { readonly is: "separator" })
  | (Span & { readonly is: "variable"; readonly place: Place });

/** Drops the marks from `offset` on, before that text is read again. */
export function dropMarks(marks: Mark[], offset: number): void {
  while (marks.length > 0 && marks[marks.length - 1].start >= offset) marks.pop();
}

/** `last` is the header's THEN or DO. */
export function markHeader(marks: Mark[], header: Omit<Phrase, "is">, last: Word | undefined): void {
  dropMarks(marks, header.end);
  marks.push({ is: "header", ...header });
  if (last) marks.push({ is: "keyword", start: last.start, end: last.end, keyword: keywordOf(last) ?? "" });
}
