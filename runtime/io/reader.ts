import { decodeBytes, detached, hasRawBytes } from "../values/bytes.js";
import { ByteQueue } from "./byte-queue.js";
import { type Encoding, markedEncoding, mayBecomeMark, UTF_8 } from "./encodings.js";

const LINE_FEED = 10;
const RETURN = 13;
/** Lines are decoded about this many bytes at a time. */
const BATCH = 4096;
const PROBE = 65_536;

/** Reads any part of a file, without moving in it. */
export type Peek = (buffer: Uint8Array, position: number) => number;

/** Where an ASCII character first lies in `bytes`, which start at a character, or -1. */
function indexIn(bytes: Uint8Array, code: number, { width, isBigEndian }: Encoding): number {
  if (width === 1) return bytes.indexOf(code);
  const low = isBigEndian ? 1 : 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) if (bytes[at + low] === code && bytes[at + 1 - low] === 0) return at;
  return -1;
}

/** Cuts bytes into lines and pieces of text. It never fetches: its owner feeds it. */
export class Reader extends ByteQueue {
  /** The source has no more. */
  isDrained = false;
  /** A read has met the end: what EOF reports. */
  metEnd = false;
  /** READ decodes as GETS does, and counts characters. */
  isText = false;
  /** A byte-order mark overrides it. */
  encoding = UTF_8;
  /** Is shown decoded text with raw or zero bytes, until it returns false or the encoding is known. */
  inspect: ((text: string, isStart: boolean) => boolean) | undefined;
  /** Present for a file that has positions. */
  peek: Peek | undefined;
  /** Undefined until the start of the input has been seen. */
  private markLength: number | undefined;
  /** Undefined until a line feed is met, or it is certain that there is none. */
  private lineEnd: number | undefined;
  /** So many of the available bytes need not be searched again. */
  private withoutFeed = 0;
  private withoutReturn = 0;
  /** How far `has` has counted characters. */
  private counted = { bytes: 0, characters: 0 };
  /** Whole lines, decoded in one go, and how far they have been handed out. */
  private lines = "";
  private linesAt = 0;
  /** Each unit of `lines` took the same number of bytes. */
  private linesAreEven = false;
  private linesAreDoubtful = false;

  /** An exact reader looks for no mark, and ends lines only at line feeds. */
  constructor(isExact = false) {
    super();
    if (isExact) [this.markLength, this.lineEnd] = [0, LINE_FEED];
  }

  /** Whether `line` can answer without more bytes. */
  hasLine(): boolean {
    if (this.linesAt < this.lines.length) return true;
    if (!this.passMark()) return false;
    let last = this.find(LINE_FEED);
    if (last < 0 && this.knowsLineEnd() && this.lineEnd === RETURN) last = this.find(RETURN);
    if (last < 0) return this.isDrained;
    const { width, decode } = this.encoding;
    const bytes = this.bytes.subarray(this.start, this.end);
    if (width === 1) last = Math.max(last, bytes.subarray(0, BATCH).lastIndexOf(this.lineEnd as number));
    this.lines = decode(bytes.subarray(0, last + width));
    this.linesAt = 0;
    this.linesAreEven = this.lines.length * width === last + width;
    this.linesAreDoubtful = this.inspect !== undefined && (this.lines.includes("\0") || hasRawBytes(this.lines));
    this.forget(last + width);
    return true;
  }

  /** The next line without its ending, or undefined at the end. */
  line(): string | undefined {
    const { lines, linesAt, start } = this;
    if (linesAt >= lines.length) {
      this.metEnd = true;
      return this.decoded(this.available) || undefined;
    }
    const end = lines.indexOf(this.lineEnd === RETURN ? "\r" : "\n", linesAt);
    this.linesAt = end + 1;
    if (this.linesAreEven) this.start += (end + 1 - linesAt) * this.encoding.width;
    else this.start = this.bytes.indexOf(this.lineEnd as number, start) + 1;
    const line = detached(lines.slice(linesAt, end > linesAt && lines.charCodeAt(end - 1) === RETURN ? end - 1 : end));
    if (this.linesAreDoubtful) this.show(line, this.origin + start === 0);
    return line;
  }

  /** Whether `take` can answer without more bytes. */
  has(count: number): boolean {
    if (!this.isText) return this.available >= count || this.isDrained;
    if (count === Number.POSITIVE_INFINITY) return this.isDrained;
    return count === 0 || (this.passMark() && this.countCharacters(count)) || this.isDrained;
  }

  /** Up to `count` bytes as they are, or characters of text. */
  take(count: number): string {
    if (!this.isText) {
      if (this.available < count) this.metEnd = true;
      const text = decodeBytes(this.consume(Math.min(count, this.available)));
      if (!this.lineEnd && text.includes("\n")) this.lineEnd = LINE_FEED;
      return text;
    }
    this.passMark();
    const isWhole = count !== Number.POSITIVE_INFINITY && this.countCharacters(count);
    if (!isWhole) this.metEnd = true;
    this.knowsLineEnd();
    const text = this.decoded(isWhole ? this.counted.bytes : this.available);
    return text.replaceAll(this.lineEnd === RETURN ? "\r" : "\r\n", "\n");
  }

  /** Drops what is buffered. */
  reset(): void {
    this.consume(this.available);
    this.isDrained = this.metEnd = false;
  }

  /** Decodes all that follows as text, in `encoding` if that is given and no mark says otherwise. */
  decodeAs(encoding: Encoding | undefined): void {
    this.isText = true;
    if (!encoding) return;
    if (!this.markLength) this.encoding = encoding;
    this.inspect = undefined;
    this.withoutFeed = this.withoutReturn = 0;
    this.consume(0);
  }

  /** Looks for a byte-order mark, and skips it. False if that takes more bytes. */
  private passMark(): boolean {
    if (this.available === 0) return this.isDrained;
    const position = this.origin + this.start;
    if (this.markLength === undefined) {
      const head = position === 0 ? this.bytes.subarray(this.start, this.end) : new Uint8Array(3);
      if (position > 0) this.peek?.(head, 0);
      if (!this.isDrained && mayBecomeMark(head)) return false;
      const marked = markedEncoding(head);
      this.markLength = marked ? 4 - marked.width : 0;
      this.encoding = marked ?? this.encoding;
    }
    if (position < this.markLength) this.consume(Math.min(this.markLength - position, this.available));
    return true;
  }

  /** Where a line end first lies among the available bytes, or -1. */
  private find(code: typeof LINE_FEED | typeof RETURN): number {
    const key = code === RETURN ? "withoutReturn" : "withoutFeed";
    const from = this[key];
    const at = indexIn(this.bytes.subarray(this.start + from, this.end), code, this.encoding);
    if (at < 0) this[key] = this.available - (this.available % this.encoding.width);
    else if (code === LINE_FEED) this.lineEnd = code;
    return at < 0 ? at : from + at;
  }

  /** Settles how lines end, if the bytes so far allow. A file is searched in place, so that it need not be held. */
  private knowsLineEnd(): boolean {
    if (this.lineEnd || this.find(LINE_FEED) >= 0) return true;
    if (!(this.peek || this.isDrained) || this.find(RETURN) < 0) return false;
    const buffer = new Uint8Array(PROBE);
    this.lineEnd = RETURN;
    for (let position = 0, count = 1; this.peek && count > 0 && this.lineEnd === RETURN; position += count) {
      count = this.peek(buffer, position);
      if (indexIn(buffer.subarray(0, count), LINE_FEED, this.encoding) >= 0) this.lineEnd = LINE_FEED;
    }
    return true;
  }

  /** Moves `counted` to the end of `count` characters, of which CRLF is one. False if they are not all there. */
  private countCharacters(count: number): boolean {
    const { bytes, end, encoding } = this;
    const { width } = encoding;
    const is = (code: number, at: number): boolean =>
      at + width <= end &&
      (width === 1 ? bytes[at] === code : indexIn(bytes.subarray(at, at + 2), code, encoding) === 0);
    if (this.counted.characters > count) this.counted = { bytes: 0, characters: 0 };
    for (const { counted } = this; counted.characters < count; counted.characters++) {
      const at = this.start + counted.bytes;
      let size = at < end ? encoding.sizeAt(bytes, at, end) : 1;
      if (is(RETURN, at)) {
        if (is(LINE_FEED, at + width)) size += width;
        else if (!this.isDrained && (at + 2 * width > end || !this.knowsLineEnd())) return false;
      }
      if (at + size > end) return false;
      counted.bytes += size;
    }
    return true;
  }

  private decoded(count: number): string {
    const isStart = this.origin + this.start === 0;
    const text = this.encoding.decode(this.consume(count));
    this.show(text, isStart);
    return text;
  }

  private show(text: string, isStart: boolean): void {
    if (this.encoding !== UTF_8 || !this.inspect?.(text, isStart)) this.inspect = undefined;
  }

  private consume(count: number): Uint8Array {
    this.lines = "";
    this.forget(count);
    return this.shift(count);
  }

  /** Adjusts what is known of the available bytes, as the first `count` of them go. */
  private forget(count: number): void {
    const gone = count % this.encoding.width ? Number.POSITIVE_INFINITY : count;
    this.withoutFeed = Math.max(0, this.withoutFeed - gone);
    this.withoutReturn = Math.max(0, this.withoutReturn - gone);
    this.counted = { bytes: 0, characters: 0 };
  }
}
