// The BCL call stack of the debug build. Nothing catches an error on its way out, so that a debugger finds it uncaught
// where it is thrown. The calls that it has left are still linked here, and give it its frames afterwards.
import type { Context, Watch } from "../context.js";
import { BclError, caught, latestError, located, noteError, TOO_DEEP, TOO_LARGE, toBclError } from "../errors.js";
import type { Proc } from "../procs.js";

/** No program that overflows the stack has fewer calls on it. */
const DEEP = 300;

let current: DebugCall | undefined;

/** One run of a PROC, a SOURCEd file or the top level. */
export class DebugCall {
  /** The position that an error would report, as `line * 1000 + column`. */
  at = 0;
  readonly file: string;
  readonly proc: string | undefined;
  readonly caller: DebugCall | undefined = current;
  readonly depth: number;
  /** Its caller is then not running, and another run would take that for one of its own calls. */
  private hasWaited = false;

  constructor(file: string, proc?: string) {
    this.file = file;
    this.proc = proc;
    this.depth = (current?.depth ?? 0) + 1;
    current = this;
  }

  static get current(): DebugCall | undefined {
    return current;
  }

  /** Makes `call` the running one again, and forgets any error. */
  static enter(call: DebugCall | undefined): void {
    current = call;
    noteError(undefined);
  }

  /** Gives an error the frames of the calls that it has left on its way to `outer`. */
  static unwind(thrown: unknown, outer: DebugCall | undefined): BclError {
    const error = toBclError(thrown);
    for (; current && current !== outer; current = current.caller)
      located(error, current.at, current.file, current.proc);
    current = outer;
    noteError(error);
    return error;
  }

  /** The same for the error that is being thrown. The engine's own cannot be seen, so the depth tells which it is. */
  static unwindUnseen(outer: DebugCall | undefined): BclError {
    return DebugCall.unwind(latestError ?? new BclError((current?.depth ?? 0) > DEEP ? TOO_DEEP : TOO_LARGE), outer);
  }

  /** Whether the error that is being thrown is the engine's own, and so must be replaced. */
  static get isEngineError(): boolean {
    return latestError === undefined;
  }

  leave<Result>(result: Result): Result {
    current = this.hasWaited ? undefined : this.caller;
    return result;
  }

  caught(thrown: unknown): string {
    const message = caught(thrown);
    DebugCall.enter(this);
    return message;
  }

  pause<Awaited>(awaited: Awaited): Awaited {
    this.hasWaited = true;
    current = undefined;
    return awaited;
  }

  resume<Result>(result: Result): Result {
    current = this;
    return result;
  }

  /** A function that waits must catch an error, since other calls may run before its own caller hears of it. */
  failed(thrown: unknown): BclError {
    const error = located(DebugCall.unwind(thrown, this), this.at, this.file, this.proc);
    current = undefined;
    return error;
  }
}

const watchUnseen: Watch = (action, observe) => {
  const outer = current;
  let isDone = false;
  noteError(undefined);
  try {
    const result = action();
    isDone = true;
    return result;
  } finally {
    // With no BCL code in it, the error is the caller's own, from a getter or the like.
    if (!isDone && (latestError || current !== outer)) {
      const { isEngineError } = DebugCall;
      const error = DebugCall.unwindUnseen(outer);
      const isOver = observe(error);
      noteError(isOver ? undefined : error);
      // biome-ignore lint/correctness/noUnsafeFinally: only so can an error be stopped without a catch
      if (isOver) return undefined;
      // biome-ignore lint/correctness/noUnsafeFinally: or replaced
      if (isEngineError) throw error;
    } else DebugCall.enter(outer);
  }
};

/** What JavaScript outside throws must become a `BclError` at once. */
function converting<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Result {
  return (...args) => {
    try {
      return run(...args);
    } catch (thrown) {
      const error = toBclError(thrown);
      noteError(error);
      throw error;
    }
  };
}

/** The runtime words the errors of a host's other parts itself. */
const UNWORDED: ReadonlySet<unknown> = new Set(["write", "flush", "env", "now", "sleep"]);

/** Sets an instance up for the debug build. */
export function debugging(bcl: Context): void {
  const { procs, host: target } = bcl;
  const set = procs.set.bind(procs);
  procs.set = (key, proc): Map<string, Proc> => set(key, proc.params ? proc : { ...proc, run: converting(proc.run) });
  for (const [key, proc] of procs) procs.set(key, proc);
  const host = new Proxy(
    {},
    {
      get(_, name) {
        const part = Reflect.get(target, name);
        if (typeof part !== "function") return part;
        return UNWORDED.has(name) ? converting(part.bind(target)) : part.bind(target);
      },
    },
  );
  Object.assign(bcl, { host, watch: watchUnseen, debugCalls: DebugCall });
}
