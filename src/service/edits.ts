// Edits, and the way between a `Source`'s offsets and those of the text as it was saved.
import type { Span } from "../syntax/source.js";

export interface Edit extends Span {
  readonly text: string;
}

/** The edits are in order, and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** How many of the first items pass a test that no later item passes. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item, at: number) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (test(items[middle], middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A text with its byte-order mark and its own line ends. */
export class SavedText {
  readonly text: string;
  /** Where the characters stand that a `Source` leaves out. */
  private readonly dropped: readonly number[];
  private readonly lineEnd: string;

  constructor(text: string) {
    this.text = text;
    this.dropped = Array.from(text.matchAll(/^\ufeff|(?<=\r)\n/g), ({ index }) => index);
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  sourceOffset(offset: number): number {
    const within = Math.max(0, Math.min(offset, this.text.length));
    return within - countWhile(this.dropped, (place) => place < within);
  }

  private savedOffset(offset: number): number {
    return offset + countWhile(this.dropped, (place, before) => place - before <= offset);
  }

  savedSpan<Found extends Span>(found: Found): Found {
    return { ...found, start: this.savedOffset(found.start), end: this.savedOffset(found.end) };
  }

  /** Emptying a line between a CR and an LF would make one line end of the two. */
  private joinsLineEnds({ start, end, text }: Edit): boolean {
    const isBetween = this.text[start - 1] === "\r" && this.text[end] === "\n";
    return isBetween && text === "" && !/[\r\n]/.test(this.text.slice(start, end));
  }

  savedEdits(edits: readonly Edit[]): Edit[] {
    return edits
      .map((edit) => ({ ...this.savedSpan(edit), text: edit.text.replaceAll("\n", this.lineEnd) }))
      .filter((edit) => !this.joinsLineEnds(edit));
  }
}
