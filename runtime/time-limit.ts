// The option `timeLimit`. Compiled with it, each loop and each PROC asks the timer.
import type { Context } from "./context.js";
import { BclError } from "./errors.js";

/** Reading the clock takes longer than most passes do, so quick ones go unchecked in runs of up to this many. */
const LONGEST_STRIDE = 64;

export class Timer {
  /** Of the call that is running. */
  deadline = Number.POSITIVE_INFINITY;
  private readonly limit: number;
  private depth = 0;
  private stride = 1;
  private countdown = 0;
  private lastReading = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  check(): void {
    if (--this.countdown < 0) this.read();
  }

  /** After a wait, during which other calls may have run. `deadline` is what it was before. */
  resume<Result>(deadline: number, result: Result): Result {
    this.deadline = deadline;
    this.countdown = 0;
    return result;
  }

  time<Result>(call: () => Result): Result {
    const outer = this.deadline;
    this.resume(performance.now() + this.limit, this.depth++);
    this.stride = 1;
    try {
      return call();
    } finally {
      // The outermost deadline stays, for the event handlers of a call that still waits.
      if (--this.depth > 0) this.deadline = outer;
    }
  }

  private read(): void {
    const now = performance.now();
    if (now > this.deadline) {
      const hint = "look for a loop that never ends, or raise the timeLimit option";
      throw Object.assign(new BclError(`the time limit of ${this.limit} ms has passed`), { hint, timedOut: true });
    }
    this.stride = now - this.lastReading < 1 ? Math.min(2 * this.stride, LONGEST_STRIDE) : 1;
    this.countdown = this.stride - 1;
    this.lastReading = now;
  }
}

export function limitTime(bcl: Context, milliseconds: number): Timer {
  const timer = new Timer(milliseconds);
  const { watch } = bcl;
  bcl.timer = timer;
  bcl.watch = (action, observe) => timer.time(() => watch(action, observe));
  return timer;
}
