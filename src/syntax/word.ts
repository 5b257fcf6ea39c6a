import { foldCase } from "../../runtime/values/value.js";
import { indexStart } from "../../runtime/variables/frame.js";
import type { Span } from "./source.js";
import type { Expression, Literal, Place } from "./tree.js";

/** The pieces of a word as they were written. Expressions need them; everything else needs only the word's value. */
export type Piece = Span &
  (
    | { readonly kind: "bare"; readonly text: string }
    | { readonly kind: "quoted"; readonly parts: readonly Expression[] }
    | { readonly kind: "substitution"; readonly value: Expression }
  );

/** How a word was written: all `b`are, a `q`uoted literal, `s`tarting with bare text, or otherwise `c`omputed. */
export type WordForm = "b" | "q" | "s" | "c";

export interface Word extends Span {
  readonly pieces: readonly Piece[];
  readonly value: Expression;
  readonly form: WordForm;
}

export function literal(text: string, { start, end }: Span, isBare = false): Literal {
  return { type: "literal", start, end, text, isBare };
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The text of `parts` run together, with neighbouring literals merged. */
export function joinParts(parts: readonly Expression[], span: Span): Expression {
  const merged: Expression[] = [];
  const add = (part: Expression): void => {
    const last = merged.at(-1);
    if (part.type === "join") part.parts.forEach(add);
    else if (part.type !== "literal" || last?.type !== "literal") merged.push(part);
    else merged[merged.length - 1] = literal(last.text + part.text, spanning(last, part));
  };
  parts.forEach(add);
  const [only] = merged;
  if (merged.length === 0 || (merged.length === 1 && only.type === "literal")) {
    return literal(only?.type === "literal" ? only.text : "", span);
  }
  return { type: "join", start: span.start, end: span.end, parts: merged };
}

export function partsOfWord(word: Expression): readonly Expression[] {
  return word.type === "join" ? word.parts : [word];
}

/** The text of a word, with `hole` for each substitution. */
export function outline(word: Expression, hole: string): string {
  return partsOfWord(word)
    .map((part) => (part.type === "literal" ? part.text : hole))
    .join("");
}

/** The parts that are computed, and the texts around them, of which there is one more. */
export function splitAtHoles(parts: readonly Expression[]): { texts: string[]; holes: Expression[] } {
  const texts = [""];
  const holes: Expression[] = [];
  for (const part of parts) {
    if (part.type === "literal") texts[holes.length] += part.text;
    else texts[holes.push(part)] = "";
  }
  return { texts, holes };
}

/** Words joined by spaces. One word alone stays as it is. */
export function joinWords(words: readonly Expression[], span: Span): Expression {
  if (words.length === 1) return words[0];
  const spaced = words.flatMap((word, at) =>
    at ? [literal(" ", { start: words[at - 1].end, end: word.start }), word] : [word],
  );
  return joinParts(spaced, words.length > 0 ? spanning(words[0], words[words.length - 1]) : span);
}

export function partsOf(piece: Piece): readonly Expression[] {
  if (piece.kind === "quoted") return piece.parts;
  return [piece.kind === "bare" ? literal(piece.text, piece, true) : piece.value];
}

export function makeWord(pieces: readonly Piece[], start: number, end: number): Word {
  const [first] = pieces;
  if (pieces.length === 1 && first.kind !== "quoted") {
    return { start, end, pieces, value: partsOf(first)[0], form: first.kind === "bare" ? "b" : "c" };
  }
  const value = joinParts(pieces.flatMap(partsOf), { start, end });
  const isLiteral = value.type === "literal" && pieces.every((piece) => piece.kind !== "substitution");
  return { start, end, pieces, value, form: first.kind === "bare" ? "s" : isLiteral ? "q" : "c" };
}

export function literalText(expression: Expression): string | undefined {
  return expression.type === "literal" ? expression.text : undefined;
}

/** A bare word in lower case, for comparing with keywords. */
export function keywordOf(word: Word | undefined): string | undefined {
  return word?.form === "b" ? literalText(word.value)?.toLowerCase() : undefined;
}

export function namedPlace(name: string, { start, end }: Span, index?: Expression): Place & { type: "named" } {
  return { type: "named", start, end, name, key: foldCase(name), index };
}

/** An index of one part keeps its value, so that a number needs no text to become a key. */
export function indexOf(parts: readonly Expression[], span: Span): Expression {
  const kept = parts.filter((part) => literalText(part) !== "");
  return kept.length === 1 ? kept[0] : joinParts(kept, span);
}

/** The variable or element that a word names. */
export function placeOf(word: Expression): Place {
  if (word.type === "literal") {
    const open = indexStart(word.text);
    if (open < 0) return namedPlace(word.text, word);
    const span = { start: Math.min(word.start + open + 1, word.end), end: word.end - 1 };
    return namedPlace(word.text.slice(0, open), word, literal(word.text.slice(open + 1, -1), span, word.isBare));
  }
  const [first, last] = word.type === "join" ? [word.parts[0], word.parts.at(-1)] : [];
  if (
    word.type !== "join" ||
    first?.type !== "literal" ||
    last?.type !== "literal" ||
    !first.text.includes("(") ||
    !last.text.endsWith(")")
  ) {
    return { type: "computed", start: word.start, end: word.end, name: word };
  }
  const open = first.text.indexOf("(");
  const head = literal(first.text.slice(open + 1), {
    start: Math.min(first.start + open + 1, first.end),
    end: first.end,
  });
  const tail = literal(last.text.slice(0, -1), { start: last.start, end: last.end - 1 });
  return namedPlace(
    first.text.slice(0, open),
    word,
    indexOf([head, ...word.parts.slice(1, -1), tail], spanning(head, tail)),
  );
}

/** As `placeOf`, for commands that take a whole variable: an element's name is left for the command to refuse. */
export function variableOf(word: Expression): Place {
  if (word.type === "literal" && indexStart(word.text) < 0) return namedPlace(word.text, word);
  return { type: "computed", start: word.start, end: word.end, name: word };
}
