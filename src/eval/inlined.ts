// What compiled code still needs of an EVAL whose command it runs by itself.
import { cached } from "../../runtime/cache.js";
import type { Context } from "../../runtime/context.js";
import { TOO_DEEP, toBclError } from "../../runtime/errors.js";
import { immediate, procFor } from "../../runtime/procs.js";
import { EVAL_FILE } from "../../runtime/report.js";
import { isPlainName } from "../../runtime/values/names.js";
import { foldCase, type Value } from "../../runtime/values/value.js";
import { filled } from "../../runtime/variables/computed-elements.js";
import { Frame } from "../../runtime/variables/frame.js";
import { isReserved } from "../commands/table.js";
import { addFrames } from "./error-frames.js";
import { ready } from "./machine.js";
import { activateText } from "./texts.js";

/** Empty for a word that no PROC can be called by. */
const procKey = /* @__PURE__ */ cached((name) =>
  isPlainName(name) && !isReserved(foldCase(name)) ? foldCase(name) : "",
);

/** The tag for an EVAL's text. */
export function evalText(texts: readonly string[], ...holes: Value[]): string {
  return filled(texts, holes);
}

/** A PROC that was given by name. It is looked for at each call, since any call may replace it. */
class Callee {
  declare private readonly bcl: Context;
  declare private readonly name: string;
  declare private readonly key: string;

  constructor(bcl: Context, name: string, key: string) {
    this.bcl = bcl;
    this.name = name;
    this.key = key;
  }

  call(...args: Value[]): Value {
    return immediate(procFor(this.bcl, this.key, args.length).run(...args), this.name);
  }

  /** The same from evaluated text. Error reports find it in JavaScript stacks by its name. */
  callInEval(...args: Value[]): Value {
    return immediate(procFor(this.bcl, this.key, args.length).run(...args), this.name);
  }
}

/** Undefined unless a command that starts with this word is a call of a PROC that exists. */
export function calleeOf(bcl: Context, name: Value): Callee | undefined {
  const key = typeof name === "string" ? procKey(name) : "";
  return key !== "" && bcl.procs.has(key) ? new Callee(bcl, name as string, key) : undefined;
}

/** Adds the evaluated text to an error that leaves `callInEval`. The text's second half starts with the call. */
export function failedCall(thrown: unknown, before: string, rest: string): unknown {
  const error = toBclError(thrown);
  const place = { proc: undefined, file: EVAL_FILE, line: 1, column: before.length + 1, source: before + rest };
  if (error.exitCode === undefined) addFrames(error, [place], failedCall);
  return error;
}

/** Evaluates a text that must fail, for its error. Its variables are globals, but for the `locals`. */
export function failInEval(bcl: Context, failing: string, locals: Readonly<Record<string, Value>> = {}): Value {
  const frame = new Frame(bcl, true);
  for (const [name, value] of Object.entries(locals)) frame.parameter(name, value);
  return ready(activateText({ frame, holder: "", canWait: false }, failing))() as Value;
}

/** The same after the command has failed, having changed nothing. The stack might not overflow again. */
export function failAgain(thrown: unknown, ...given: Parameters<typeof failInEval>): never {
  if (toBclError(thrown).message !== TOO_DEEP) failInEval(...given);
  throw thrown;
}
