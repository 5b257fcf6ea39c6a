// Pauses, for blocking and for asynchronous programs. Output is flushed before each.
import { type Context, flushAll } from "../context.js";
import { cannotWait } from "../procs.js";
import { channels, wakeWaiters } from "./channels.js";

const LONGEST_TIMEOUT = 0x7fffffff;

/** No pause outlasts the `timeLimit`. `check` is for after it. */
function limited({ timer }: Context, milliseconds: number): [milliseconds: number, check: () => void] {
  const deadline = timer?.deadline ?? Number.POSITIVE_INFINITY;
  const left = timer ? deadline - performance.now() + 2 : deadline;
  return [Math.max(0, Math.min(milliseconds, left)), () => timer?.resume(deadline, timer).check()];
}

function block(bcl: Context, milliseconds: number, wait: (milliseconds: number) => void): void {
  flushAll(bcl);
  const [allowed, check] = limited(bcl, milliseconds);
  wait(allowed);
  check();
}

export function pause(bcl: Context, milliseconds: number, command: string): void {
  if (!bcl.host.sleep) cannotWait(command);
  block(bcl, milliseconds, (allowed) => bcl.host.sleep?.(allowed));
}

/** Resolves after the time, or when one of `wakers` is called. */
export function pauseAsync(bcl: Context, milliseconds: number, wakers?: Set<() => void>): Promise<void> {
  flushAll(bcl);
  const [allowed, check] = limited(bcl, milliseconds);
  return new Promise<void>((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      wakers?.delete(wake);
      resolve();
    };
    const timer = setTimeout(wake, Math.min(allowed, LONGEST_TIMEOUT));
    wakers?.add(wake);
  }).then(check);
}

/** A pause that ends early when a socket changes. */
export function awaitChange(bcl: Context, milliseconds: number, command: string): void {
  const { network } = channels(bcl);
  if (network) block(bcl, milliseconds, (allowed) => network.wait(allowed));
  else pause(bcl, milliseconds, command);
}

/** It also ends when JavaScript changes the instance's handles or events. */
export function awaitChangeAsync(bcl: Context, milliseconds: number): Promise<void> {
  const { network, wakers } = channels(bcl);
  const unwatch = network?.watch(() => wakeWaiters(bcl));
  return pauseAsync(bcl, milliseconds, wakers).finally(unwatch);
}

/** Work that yields how many milliseconds it can wait for a change. */
export type Waits<Result> = Generator<number, Result>;

export function blockOn<Result>(bcl: Context, command: string, work: Waits<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    awaitChange(bcl, value, command);
  }
}

/** It returns a promise only if the work has to wait. */
export function awaitOn<Result>(bcl: Context, work: Waits<Result>): Result | Promise<Result> {
  const finish = async (milliseconds: number): Promise<Result> => {
    for (let next = milliseconds; ; ) {
      await awaitChangeAsync(bcl, next);
      const { done, value } = work.next();
      if (done) return value;
      next = value;
    }
  };
  const { done, value } = work.next();
  return done ? value : finish(value);
}

export function takePauses(
  bcl: Context,
  command: string,
  work: Waits<void>,
  canAwait?: boolean,
): Promise<void> | undefined {
  return (canAwait ? awaitOn(bcl, work) : blockOn(bcl, command, work)) ?? undefined;
}
