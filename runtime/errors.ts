/** One step of a BCL call stack. Lines and columns count from 1. */
export interface StackFrame {
  /** The running PROC; absent at a file's top level and in EVAL text. */
  proc?: string;
  file: string;
  line: number;
  column: number;
  /** The text of that line, where it is known. */
  source?: string;
}

/** A JavaScript stack whose compiled frames belong just before `frames[before]`. */
export interface CompiledStack {
  readonly stack: string;
  readonly before: number;
}

/** Frames beyond the innermost ones are dropped. */
export const MAX_FRAMES = 100;

/** The error that was made last. The debug build learns from it what is being thrown, without catching that. */
export let latestError: BclError | undefined;

export function noteError(error: BclError | undefined): StackFrame[] {
  latestError = error;
  return [];
}

/** A run-time error of a BCL program. TRY catches its `message`. */
export class BclError extends Error {
  override name = "BclError";
  /** The BCL call stack, innermost first. */
  frames: StackFrame[] = noteError(this);
  declare file?: string;
  declare line?: number;
  declare column?: number;
  declare hint?: string;
  /** Set when EXIT ended a call that JavaScript made. */
  declare exitCode?: number;
  /** Set when the `timeLimit` ended a call. */
  declare timedOut?: true;
  /** @internal The variable that was read and did not exist. */
  declare missing?: string;
  /** @internal Where compiled code lies between the evaluator's `frames`. */
  declare compiledStacks?: CompiledStack[];
}

export function fail(message: string, hint?: string): never {
  const error = new BclError(message);
  if (hint) error.hint = hint;
  throw error;
}

/** `variable` is the name to look for among the globals, for a hint. */
export function failToRead(name: string, reason = "no such variable", variable?: string): never {
  throw Object.assign(new BclError(`can't read "${name}": ${reason}`), { missing: variable });
}

export function noSuchVariable(name: string): never {
  return failToRead(name, undefined, name);
}

export function exit(code: number): never {
  throw Object.assign(new BclError(`EXIT ${code}`), { exitCode: code });
}

export const TOO_LARGE = "value is too large";
export const TOO_DEEP = "too many nested evaluations (infinite loop?)";

/** Words whatever was thrown, the engine's own limits included, as a BCL error. */
export function toBclError(thrown: unknown): BclError {
  if (thrown instanceof BclError) return thrown;
  const cause = thrown as Partial<Error> | undefined;
  let message = `${cause?.message ?? thrown}`;
  // No regular expressions here: V8 aborts the process if it compiles one with the stack nearly full.
  const says = (...starts: string[]): boolean => starts.some((start) => message.startsWith(start));
  if (says("Maximum call", "too much rec")) message = TOO_DEEP;
  else if (says("Invalid string l", "Invalid array l", "Map max", "Cannot create a str")) message = TOO_LARGE;
  const error = new BclError(message, { cause });
  error.stack = cause?.stack ?? error.stack;
  return error;
}

function descend(depth: number): number {
  return depth && descend(depth - 1) + 1;
}

/** The message that CATCH stores. EXIT and the time limit are not caught. */
export function caught(thrown: unknown): string {
  const error = toBclError(thrown);
  if (error.exitCode !== undefined || error.timedOut) throw error;
  // A handler needs stack to run on. Without it this overflows again, and a TRY further out takes over.
  if (error.message === TOO_DEEP) descend(1000);
  return error.message;
}

/** Adds a frame to an error that is leaving compiled code. `at` is `line * 1000 + column`. */
export function located(thrown: unknown, at: number, file: string, proc?: string): BclError {
  const error = toBclError(thrown);
  if (at && error.frames.length < MAX_FRAMES) {
    error.frames.push({ proc, file, line: Math.floor(at / 1000), column: at % 1000 });
  }
  return error;
}

/** Passes `value` through. Compiled code notes its position in the second argument, just before a call. */
export function mark<Passed>(value: Passed, _at: number): Passed {
  return value;
}

export function wrongArguments(usage: string): string {
  return `wrong # args: should be "${usage.trimEnd()}"`;
}
