// Engines join texts without copying, but copy the whole as soon as one character is read. So a long text that a loop
// both changes and reads is kept in a few pieces, and only the piece that is read gets copied.
import { Piece, pieceOf } from "./text-piece.js";

/** Pieces shorter than this are not worth keeping apart. */
const SMALL = 64;

/** Like the digits of a counter, pieces merge as they reach their inner neighbour's size, so they stay few. */
function shouldMerge(outer: Piece, inner: Piece): boolean {
  return inner.count <= Math.max(SMALL, 2 * outer.count);
}

/** Whether a surrogate pair forms where two texts meet. The shorter is asked first, to leave the longer unread. */
function formsPair({ text: left }: Piece, { text: right }: Piece): boolean {
  const endsHigh = (): boolean => left.charCodeAt(left.length - 1) >> 10 === 0x36;
  const startsLow = (): boolean => right.charCodeAt(0) >> 10 === 0x37;
  return left.length < right.length ? endsHigh() && startsLow() : startsLow() && endsHigh();
}

export class LongText {
  declare text: string;
  /** What has been added at each end since the text was last read. It is not among the pieces yet. */
  declare before: string;
  declare after: string;
  declare pieces: Piece[];
  declare count: number;
  /** See recent-texts.ts. */
  declare reads: number;
  declare followers: (LongText | undefined)[] | undefined;

  constructor(text: string, pieces: Piece[], count: number) {
    this.text = text;
    this.before = "";
    this.after = "";
    this.pieces = pieces;
    this.count = count;
    this.reads = 0;
    this.followers = undefined;
  }

  /** Counts what has been added. */
  settle(): void {
    if (this.after !== "") this.add(pieceOf(this.after), true);
    if (this.before !== "") this.add(pieceOf(this.before), false);
    this.before = "";
    this.after = "";
  }

  private add(added: Piece, atEnd: boolean): void {
    const { pieces } = this;
    const edge = (): Piece => pieces[atEnd ? pieces.length - 1 : 0];
    let outer = added;
    let mustMerge = atEnd ? formsPair(edge(), added) : formsPair(added, edge());
    this.count += added.count - +mustMerge;
    for (; pieces.length > 0 && (mustMerge || shouldMerge(outer, edge())); mustMerge = false) {
      outer = atEnd ? (pieces.pop() as Piece).followedBy(outer) : outer.followedBy(pieces.shift() as Piece);
      if (mustMerge) outer = pieceOf(outer.text);
    }
    if (atEnd) pieces.push(outer);
    else pieces.unshift(outer);
  }

  /** The code point at an index from 0 to `count - 1`. */
  at(index: number): string {
    let at = this.pieces.length - 1;
    let start = this.count - this.pieces[at].count;
    while (start > index) start -= this.pieces[--at].count;
    return this.pieces[at].at(index - start);
  }

  /** For `0 <= from < to <= count`. */
  slice(from: number, to: number): LongText {
    const parts: Piece[] = [];
    let text = "";
    let start = 0;
    for (const piece of this.pieces) {
      if (start < to && start + piece.count > from) {
        const part = piece.slice(Math.max(0, from - start), Math.min(piece.count, to - start));
        parts.push(part);
        text += part.text;
      }
      start += piece.count;
    }
    return new LongText(text, parts, to - from);
  }

  /** For commands that read the text itself. */
  whole(): Piece {
    if (this.pieces.length > 1) this.pieces = [new Piece(this.text, this.count)];
    return this.pieces[0];
  }
}
