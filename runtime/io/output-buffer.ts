import { TOO_DEEP, toBclError } from "../errors.js";

/** So many lines in a row go out one by one, before output counts as a flood. A millisecond earns one back. */
export const BURST = 64;

export interface Sink {
  encode(text: string): Uint8Array;
  /** Throws the bare reason. */
  send(bytes: Uint8Array): void;
  /** Raises the error, so that it has the position of the command that reports it. */
  failToWrite(reason: string): never;
}

/** Text on its way out. Lines go at once unless they come in a flood, and a failed write is kept until it is reported. */
export class OutputBuffer {
  private readonly sink: Sink;
  private readonly size: number;
  private pending = "";
  private credit: number;
  private creditedAt = Date.now();
  private failure: string | undefined;
  /** The next write reports the failure. One that sending early has found waits for a flush, so that timing decides nothing. */
  private isFailureDue = false;

  constructor(sink: Sink, size: number, credit: number) {
    this.sink = sink;
    this.size = size;
    this.credit = credit;
  }

  get hasFailed(): boolean {
    return this.failure !== undefined;
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length > this.size || this.isFailureDue) this.flush(true);
    else if (this.hasCredit() && !this.hasFailed && text.includes("\n")) {
      this.credit--;
      this.send();
    }
  }

  flush(reports?: boolean): void {
    // After a failure, later text would leave a gap before it.
    if (this.hasFailed) this.pending = "";
    if (this.pending !== "") this.send();
    this.isFailureDue = this.hasFailed && !reports;
    const { failure } = this;
    if (!reports || failure === undefined) return;
    this.failure = undefined;
    this.sink.failToWrite(failure);
  }

  private hasCredit(): boolean {
    const time = Date.now();
    if (time !== this.creditedAt) {
      this.credit = Math.min(BURST, this.credit + Math.abs(time - this.creditedAt));
      this.creditedAt = time;
    }
    return this.credit > 0;
  }

  private send(): void {
    const text = this.pending;
    try {
      const bytes = this.sink.encode(text);
      // Before the write: Ctrl+C mostly lands just after one, and its flush must not repeat it.
      this.pending = "";
      this.sink.send(bytes);
    } catch (thrown) {
      // A full stack is the program's error, and the text can still go out later.
      this.pending = text;
      const { message } = toBclError(thrown);
      if (message === TOO_DEEP) throw thrown;
      [this.pending, this.failure] = ["", message];
    }
  }
}
