import type { BclArray, Storage } from "./arrays/array.js";
import type { DebugCall } from "./debug/calls.js";
import { type BclError, toBclError } from "./errors.js";
import type { Host } from "./hosts/host.js";
import type { Proc } from "./procs.js";
import type { Timer } from "./time-limit.js";
import type { Value } from "./values/value.js";

/** Stores a command's result in a variable that its caller named. */
export type Output = (value: Value) => unknown;

/** Tells `observe` of an error that leaves `action`. The error goes on unless the answer is true. */
export type Watch = (action: () => unknown, observe: (error: BclError) => unknown) => unknown;

const watch: Watch = (action, observe) => {
  try {
    return action();
  } catch (thrown) {
    return passOn(thrown, observe);
  }
};

export function passOn(thrown: unknown, observe: (error: BclError) => unknown): void {
  const error = toBclError(thrown);
  if (!observe(error)) throw error;
}

/** All that one running instance of a program owns. Compiled code knows it as `bcl`. */
export interface Context {
  readonly host: Host;
  readonly compat: boolean;
  /** PROCs and JavaScript commands by folded name. */
  readonly procs: Map<string, Proc>;
  /** Global variables by folded name. */
  readonly globals: Map<string, Storage>;
  /** Each writes out a buffer, and throws only if it is asked to report. See `flushAll`. */
  readonly flushers: ((reports?: boolean) => void)[];
  /** Runs BCL code for a caller outside. The debug build and a time limit replace it. */
  watch: Watch;
  timer?: Timer;
  /** Present in the debug build. */
  debugCalls?: typeof DebugCall;
  /** Closes the instance's files, sockets and events. Present once it has had any. `isQuiet` keeps write errors for later. */
  dispose?: (isQuiet?: boolean) => void;
  /** Present if the program reaches globals by name, so that any name may be one. */
  globalArray?: (name: string) => BclArray;
  /** The directory of the built file, from which it gives the paths of its sources. */
  home?: string;
  /** Evaluated code may wait: the program was compiled with `async`. */
  canWait?: boolean;
}

export function createContext(host: Host, compat = false): Context {
  return { host, compat, procs: new Map(), globals: new Map(), flushers: [], watch };
}

/** Writes out everything that is buffered. A handle keeps its write error for later, unless `reports` is set. */
export function flushAll(bcl: Context, reports?: boolean): void {
  try {
    for (const flush of bcl.flushers) flush(reports);
  } finally {
    bcl.host.flush?.();
  }
}

/** Adds to what `dispose` does. */
export function onDispose(bcl: Context, release: (isQuiet?: boolean) => void): void {
  const earlier = bcl.dispose;
  bcl.dispose = (isQuiet) => {
    try {
      earlier?.(isQuiet);
    } finally {
      release(isQuiet);
    }
  };
}

/** Gives a command family its own state in each instance. Mark the call pure, so that unused families drop out. */
export function perInstance<State>(create: (bcl: Context) => State): (bcl: Context) => State {
  const states = new WeakMap<Context, State>();
  return (bcl) => {
    let state = states.get(bcl);
    if (state === undefined) {
      state = create(bcl);
      states.set(bcl, state);
    }
    return state;
  };
}
