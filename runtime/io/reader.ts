import { decodeBytes } from "../values/bytes.js";

const LINE_FEED = 10;

/** Buffers bytes on their way in, and cuts them into lines. It never fetches: its owner feeds it. */
export class Reader {
  /** The source has no more. */
  isDrained = false;
  /** A read has met the end: what EOF reports. */
  metEnd = false;
  private bytes: Uint8Array = new Uint8Array(0);
  private start = 0;
  private end = 0;
  /** No line feed lies between `start` and here. */
  private searched = 0;
  /** The whole lines in the buffer, decoded in one go, and how far they have been handed out. */
  private lines = "";
  private linesAt = 0;
  private linesAreAscii = false;

  get available(): number {
    return this.end - this.start;
  }

  feed(chunk: Uint8Array): void {
    if (this.end + chunk.length > this.bytes.length) {
      const kept = this.bytes.subarray(this.start, this.end);
      const needed = kept.length + chunk.length;
      if (2 * needed > this.bytes.length) this.bytes = new Uint8Array(4 * needed);
      this.bytes.set(kept);
      this.searched = Math.max(0, this.searched - this.start);
      this.start = 0;
      this.end = kept.length;
    }
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  /** Whether `line` can answer without more bytes. */
  hasLine(): boolean {
    if (this.linesAt < this.lines.length) return true;
    const from = Math.max(this.start, this.searched);
    const last = this.bytes.subarray(from, this.end).lastIndexOf(LINE_FEED);
    this.searched = this.end;
    if (last < 0) return this.isDrained;
    this.lines = decodeBytes(this.bytes.subarray(this.start, from + last + 1));
    this.linesAt = 0;
    this.linesAreAscii = this.lines.length === from + last + 1 - this.start;
    return true;
  }

  /** The next line without its ending, or undefined at the end. */
  line(): string | undefined {
    const { lines, linesAt } = this;
    if (linesAt >= lines.length) {
      const rest = this.take(Number.POSITIVE_INFINITY);
      return rest === "" ? undefined : rest;
    }
    const feed = lines.indexOf("\n", linesAt);
    this.linesAt = feed + 1;
    this.start = 1 + (this.linesAreAscii ? this.start + feed - linesAt : this.bytes.indexOf(LINE_FEED, this.start));
    return lines.slice(linesAt, feed > linesAt && lines.charCodeAt(feed - 1) === 13 ? feed - 1 : feed);
  }

  /** Up to `count` bytes, as text. */
  take(count: number): string {
    const taken = Math.min(count, this.available);
    const text = decodeBytes(this.bytes.subarray(this.start, this.start + taken));
    this.start += taken;
    this.forgetLines();
    if (taken < count) this.metEnd = true;
    return text;
  }

  reset(): void {
    this.start = this.end = 0;
    this.isDrained = this.metEnd = false;
    this.forgetLines();
  }

  private forgetLines(): void {
    this.lines = "";
    this.linesAt = 0;
    this.searched = this.start;
  }
}
