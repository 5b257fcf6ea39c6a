import { type Context, flushAll, passOn } from "../context.js";
import type { BclError } from "../errors.js";

/** Completes an error's `frames`, where positions come from a source map. */
export type Tracer = (error: BclError, bcl: Context) => void;

/** Runs BCL for JavaScript: output is flushed at the end, and whatever is thrown is a `BclError` with its position. */
export function guarded(bcl: Context, action: () => unknown, trace?: Tracer): unknown {
  const succeed = (result: unknown): unknown => {
    flushAll(bcl, true);
    return result;
  };
  const complete = (error: BclError): void => {
    trace?.(error, bcl);
    const [{ file, line, column } = error] = error.frames;
    Object.assign(error, { file, line, column });
    // A failed write must not hide the program's own error.
    flushAll(bcl, error.exitCode === 0);
  };
  return bcl.watch(() => {
    const result = action();
    return result instanceof Promise ? result.then(succeed, (thrown) => passOn(thrown, complete)) : succeed(result);
  }, complete);
}
