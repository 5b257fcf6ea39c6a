// What compiled programs import to run code that the compiler could not see. None of these names may change.
import { allowReplacing } from "../../runtime/commands/replaceable.js";
import type { Context } from "../../runtime/context.js";
import type { Frame } from "../../runtime/frame.js";
import { immediate } from "../../runtime/procs.js";
import { toText, type Value } from "../../runtime/values.js";
import { startInvoke } from "./calls.js";
import { Activation, type Caller } from "./code.js";
import { activateFile, holderPath } from "./files.js";
import { runMachine, runToEnd } from "./machine.js";
import { writtenCommands } from "./reading.js";
import { activateText } from "./texts.js";

export { calculate } from "./calculate.js";

/** `written` tells, for each command written in the program, whether it can take no arguments. */
export function linkEvaluator(bcl: Context, written: Readonly<Record<string, boolean>>, canWait = false): void {
  for (const [key, takesNoArguments] of Object.entries(written)) writtenCommands(bcl).set(key, takesNoArguments);
  bcl.canWait = canWait;
  allowReplacing(bcl);
}

function callerOf(frame: Frame, holder: string, canWait: boolean): Caller {
  return { frame, holder: holderPath(frame.bcl, holder), canWait };
}

export function evaluate(frame: Frame, holder: string, text: string): Value {
  return runMachine(activateText(callerOf(frame, holder, false), text)) as Value;
}

export function evaluateAsync(frame: Frame, holder: string, text: string): Value | Promise<Value> {
  return runToEnd(activateText(callerOf(frame, holder, true), text));
}

export function sourceFile(frame: Frame, holder: string, path: string): Value {
  return runMachine(activateFile(callerOf(frame, holder, false), path)) as Value;
}

export function sourceFileAsync(frame: Frame, holder: string, path: string): Value | Promise<Value> {
  return runToEnd(activateFile(callerOf(frame, holder, true), path));
}

export function invoke(frame: Frame, holder: string, forms: string, isStatement: boolean, words: Value[]): Value {
  const started = startInvoke(callerOf(frame, holder, false), forms, isStatement, words);
  if (started instanceof Activation) return runMachine(started) as Value;
  return started instanceof Promise ? immediate(started, toText(words[0])) : started;
}

export function invokeAsync(
  frame: Frame,
  holder: string,
  forms: string,
  isStatement: boolean,
  words: Value[],
): Value | Promise<Value> {
  const started = startInvoke(callerOf(frame, holder, true), forms, isStatement, words);
  return started instanceof Activation ? runToEnd(started) : started;
}
