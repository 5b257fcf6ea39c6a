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

/** A run-time error of a BCL program. TRY catches its `message`. */
export class BclError extends Error {
  override name = "BclError";
  /** The BCL call stack, innermost first. */
  frames: StackFrame[] = [];
  declare file?: string;
  declare line?: number;
  declare column?: number;
  declare hint?: string;
  /** Set when EXIT ended a call that JavaScript made. */
  declare exitCode?: number;
  /** @internal The variable that was read and did not exist. */
  declare missing?: string;
}

export function fail(message: string, hint?: string): never {
  const error = new BclError(message);
  if (hint) error.hint = hint;
  throw error;
}

export function exit(code: number): never {
  throw Object.assign(new BclError(`EXIT ${code}`), { exitCode: code });
}

/** Words whatever was thrown, the engine's own limits included, as a BCL error. */
export function toBclError(thrown: unknown): BclError {
  if (thrown instanceof BclError) return thrown;
  const cause = thrown as Partial<Error> | undefined;
  let message = `${cause?.message ?? thrown}`;
  if (/call stack|much recursion/.test(message)) message = "too many nested evaluations (infinite loop?)";
  else if (/^Invalid \w+ length|^Map maximum|string longer/.test(message)) message = "value is too large";
  const error = new BclError(message, { cause });
  error.stack = cause?.stack ?? error.stack;
  return error;
}

/** The message that CATCH stores. EXIT is not caught. */
export function caught(thrown: unknown): string {
  const error = toBclError(thrown);
  if (error.exitCode !== undefined) throw error;
  return error.message;
}
