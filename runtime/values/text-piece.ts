// BCL counts code points and JavaScript counts UTF-16 units. They differ only in text with surrogate pairs.
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;

export function hasPairs(text: string): boolean {
  return PAIR.test(text);
}

/** Where each code point starts, then the text's length. */
function measure(text: string): Uint32Array {
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) offsets[count++] = at;
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

/** A text whose code points have been counted. */
export class Piece {
  declare readonly text: string;
  declare readonly count: number;
  /** Its size in UTF-8, once that has been asked. */
  declare bytes: number | undefined;
  /** Found when first needed. A slice shares those of its source, so they need not start at 0. */
  declare private offsets: Uint32Array | undefined;

  constructor(text: string, count: number, offsets?: Uint32Array) {
    this.text = text;
    this.count = count;
    this.bytes = undefined;
    this.offsets = offsets;
  }

  /** The UTF-16 offset of an index from 0 to `count`. */
  offset(index: number): number {
    if (this.count === this.text.length) return index;
    this.offsets ??= measure(this.text);
    return this.offsets[index] - this.offsets[0];
  }

  /** The index of the code point at a UTF-16 offset. */
  index(offset: number): number {
    if (this.count === this.text.length) return offset;
    let low = 0;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.offset(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  at(index: number): string {
    return this.text.slice(this.offset(index), this.offset(index + 1));
  }

  slice(from: number, to: number): Piece {
    if (to - from === this.count) return this;
    const text = this.text.slice(this.offset(from), this.offset(to));
    const part = new Piece(text, to - from, this.offsets?.subarray(from));
    if (this.bytes === this.text.length) part.bytes = text.length;
    return part;
  }

  followedBy(next: Piece): Piece {
    return new Piece(this.text + next.text, this.count + next.count);
  }
}

export function pieceOf(text: string): Piece {
  if (!hasPairs(text)) return new Piece(text, text.length);
  const offsets = measure(text);
  return new Piece(text, offsets.length - 1, offsets);
}
