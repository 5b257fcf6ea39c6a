// Cuts a file into the runs of text that the formatter leaves whole. Only white space lies between them.
import type { Phrase } from "../syntax/marks.js";
import type { Span } from "../syntax/source.js";
import type { TranscribedFile } from "../syntax/transcriber.js";
import type { Word } from "../syntax/word.js";

export interface Lexeme extends Span {
  readonly is: "text" | "comment" | "separator" | "keyword" | "[" | "]";
  readonly keyword?: string;
}

export function lexemesOf({ marks, comments }: TranscribedFile): Lexeme[] {
  const lexemes: Lexeme[] = comments.map((comment) => ({ ...comment, is: "comment" }));
  const brackets = new Map<number, Phrase>();
  const addWords = (words: readonly Word[]): void => {
    for (const { start, end } of words.flatMap((word) => word.pieces)) {
      const inner = brackets.get(start);
      if (inner) {
        lexemes.push({ is: "[", start, end: start + 1 }, { is: "]", start: end - 1, end });
        addWords(inner.words);
      } else lexemes.push({ is: "text", start, end });
    }
  };
  for (const mark of marks) {
    if (mark.is === "brackets") brackets.set(mark.start, mark);
    else if (mark.is === "keyword" || mark.is === "separator") lexemes.push(mark);
    else if (mark.is !== "variable") addWords(mark.words);
  }
  return lexemes.sort((a, b) => a.start - b.start);
}
