const LARGE = 1_048_576;

/** Bytes that have come in and have not been used yet: those from `start` to `end`. */
export class ByteQueue {
  protected bytes: Uint8Array = new Uint8Array(0);
  protected start = 0;
  protected end = 0;
  /** Where in the input `bytes[0]` lies. */
  protected origin = 0;

  get available(): number {
    return this.end - this.start;
  }

  /** `position` is the chunk's place in the input, where that does not simply follow the last one. */
  feed(chunk: Uint8Array, position = this.origin + this.end): void {
    if (this.end + chunk.length > this.bytes.length) {
      const kept = this.bytes.subarray(this.start, this.end);
      const needed = kept.length + chunk.length;
      if (1.5 * needed > this.bytes.length) this.bytes = new Uint8Array(3 * needed);
      this.bytes.set(kept);
      this.start = 0;
      this.end = kept.length;
    }
    this.bytes.set(chunk, this.end);
    this.origin = position - this.end;
    this.end += chunk.length;
  }

  /** Removes the first bytes. The result is valid until the next `feed`. */
  protected shift(count: number): Uint8Array {
    const taken = this.bytes.subarray(this.start, this.start + count);
    this.start += count;
    if (this.start === this.end && this.bytes.length > LARGE) {
      this.bytes = new Uint8Array(0);
      this.origin += this.end;
      this.start = this.end = 0;
    }
    return taken;
  }
}
