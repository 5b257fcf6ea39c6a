// What compiled code still needs of an EVAL whose command it runs by itself.
import { cached } from "../../runtime/cache.js";
import type { Context } from "../../runtime/context.js";
import { TOO_DEEP, TOO_LARGE, toBclError } from "../../runtime/errors.js";
import { call, findProc } from "../../runtime/procs.js";
import { EVAL_FILE } from "../../runtime/report.js";
import { foldCase, type Value } from "../../runtime/values/value.js";
import { isPlainName } from "../../runtime/variables/by-name.js";
import { Frame } from "../../runtime/variables/frame.js";
import { isReserved } from "../commands/table.js";
import { addFrames } from "./error-frames.js";
import { ready } from "./machine.js";
import { activateText } from "./texts.js";

const mayNameProc = /* @__PURE__ */ cached((name) => isPlainName(name) && !isReserved(foldCase(name)));

/** Whether a command that starts with this word is a call of a PROC that exists. */
export function namesProc(bcl: Context, name: Value): boolean {
  return typeof name === "string" && mayNameProc(name) && findProc(bcl, name) !== undefined;
}

/** Error reports find it in JavaScript stacks by its name. */
export function callInEval(bcl: Context, name: string, ...args: Value[]): Value {
  return call(bcl, name, ...args);
}

/** Adds the evaluated text to an error that leaves `callInEval`. The text's second half starts with the call. */
export function failedCall(thrown: unknown, before: string, rest: string): unknown {
  const error = toBclError(thrown);
  const place = { proc: undefined, file: EVAL_FILE, line: 1, column: before.length + 1, source: before + rest };
  if (error.exitCode === undefined) addFrames(error, [place], failedCall);
  return error;
}

/** Evaluates a text that must fail, for its error. Its variables are globals, but for the `locals`. */
export function failInEval(bcl: Context, text: string, locals: Readonly<Record<string, Value>> = {}): Value {
  const frame = new Frame(bcl, true);
  for (const [name, value] of Object.entries(locals)) frame.parameter(name, value);
  return ready(activateText({ frame, holder: "", canWait: false }, text))() as Value;
}

/** The same after the command has failed, having changed nothing. An engine's limit might not be met again. */
export function failAgain(thrown: unknown, ...given: Parameters<typeof failInEval>): never {
  const { message } = toBclError(thrown);
  if (message !== TOO_DEEP && message !== TOO_LARGE) failInEval(...given);
  throw thrown;
}
