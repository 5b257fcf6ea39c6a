import type { Context } from "./context.js";
import { fail, wrongArguments } from "./errors.js";
import { foldCase, type Value } from "./values/value.js";

export type ProcFunction = (...args: Value[]) => Value | Promise<Value>;

/** A command that is not a built-in: a PROC, or a JavaScript function. */
export interface Proc {
  readonly name: string;
  /** As written after WITH. A JavaScript command has none, and takes any number of arguments. */
  readonly params?: readonly string[];
  readonly run: ProcFunction;
  /** Replaces `run` where the caller can await the result. */
  readonly runAsync?: ProcFunction;
  /** The version of `run` that compiled code calls where it knows the arguments to be numbers. */
  readonly numeric?: ProcFunction;
  /** The PROC as it was written, if `run` is a form without a frame. See `writtenForm`. */
  readonly written?: ProcFunction;
  readonly body?: string;
  /** Points the calls that compiled code makes directly at a later definition. */
  rebind?: (proc: Proc) => void;
}

export function proc(name: string, params: string, run: ProcFunction, extras?: Partial<Proc>): Proc {
  return { name, params: params ? params.split(" ") : [], run, ...extras };
}

export function define(bcl: Context, procs: Proc | readonly Proc[]): void {
  for (const defined of [procs].flat()) {
    const key = foldCase(defined.name);
    defined.rebind ??= bcl.procs.get(key)?.rebind;
    defined.rebind?.(defined);
    bcl.procs.set(key, defined);
  }
}

/** The message for a call of a PROC with `count` arguments, if that is a wrong number. */
export function arityProblem(
  { name, params }: Pick<Proc, "name" | "params">,
  count: number,
  compat: boolean,
): string | undefined {
  if (!params || (count < params.length ? params[count][0] === "@" : compat || count === params.length)) return;
  return wrongArguments([name, ...params.map((param) => param.replace(/^@(.*)/, "?$1?"))].join(" "));
}

export function findProc(bcl: Context, name: string): Proc | undefined {
  return bcl.procs.get(name) ?? bcl.procs.get(foldCase(name));
}

/** The command that a call with `count` arguments reaches. */
export function procFor(bcl: Context, name: string, count: number): Proc {
  const found = findProc(bcl, name) ?? fail(`invalid command name "${name}"`);
  const problem = arityProblem(found, count, bcl.compat);
  return problem ? fail(problem) : found;
}

/** How a call that was handed over calls a PROC that exists. Handing over at each level would take twice the stack. */
export function writtenForm(bcl: Context, name: string, count: number): ProcFunction {
  const { written, run, params = [] } = findProc(bcl, name) as Proc;
  return (count <= params.length && written) || run;
}

/** Calls a command by name, for a caller that awaits the result. */
export function callAsync(bcl: Context, name: string, ...args: Value[]): Value | Promise<Value> {
  const found = procFor(bcl, name, args.length);
  return (found.runAsync ?? found.run)(...args);
}

export function call(bcl: Context, name: string, ...args: Value[]): Value {
  return immediate(procFor(bcl, name, args.length).run(...args), name);
}

/** Refuses a promise where nothing can await it. */
export function immediate<Result>(result: Result | Promise<Result>, command: string): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  return cannotWait(command);
}

export function cannotWait(command: string): never {
  return fail(
    `${command} cannot wait here: compile with the async option`,
    "also list asynchronous JavaScript commands in the asyncCommands option",
  );
}
