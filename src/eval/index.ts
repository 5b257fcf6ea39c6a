// What compiled programs import to run code that the compiler could not see. None of these names may change.
import { allowReplacing } from "../../runtime/commands/replaceable.js";
import type { Context } from "../../runtime/context.js";
import type { Value } from "../../runtime/values/value.js";
import type { Frame } from "../../runtime/variables/frame.js";
import { startInvoke } from "./calls.js";
import { Activation, type Caller, type ReadyCall } from "./code.js";
import { activateFile, holderPath } from "./files.js";
import { ready } from "./machine.js";
import { writtenCommands } from "./reading.js";
import { type Tag, templateTag } from "./templates.js";
import { activateText } from "./texts.js";

export { calculate } from "./calculate.js";
export { calleeOf, evalText, failAgain, failedCall, failInEval } from "./inlined.js";
export { Mover } from "./mover.js";

/** `written` tells, for each command written in the program, whether it can take no arguments. */
export function linkEvaluator(bcl: Context, written: Readonly<Record<string, boolean>>, canWait = false): void {
  for (const [key, takesNoArguments] of Object.entries(written)) writtenCommands(bcl).set(key, takesNoArguments);
  bcl.canWait = canWait;
  allowReplacing(bcl);
}

function callerOf(frame: Frame, holder: string): Caller {
  return { frame, holder: holderPath(frame.bcl, holder), canWait: frame.bcl.canWait === true };
}

// Each of these returns the call for compiled code to make, which leaves the most stack for recursion.

/** EVAL. */
export function evaluation(frame: Frame, holder: string, text: string): ReadyCall {
  return ready(activateText(callerOf(frame, holder), text));
}

/** The tag for the EVALs of one scope whose text is a template. */
export function templates(frame: Frame, holder: string): Tag {
  return templateTag(frame, (text) => evaluation(frame, holder, text));
}

/** SOURCE of a file that is read at run time. */
export function sourcing(frame: Frame, holder: string, path: string): ReadyCall {
  return ready(activateFile(callerOf(frame, holder), path));
}

/** A command whose name, subcommand or options are computed. */
export function invocation(
  frame: Frame,
  holder: string,
  forms: string,
  isStatement: boolean,
  words: Value[],
): ReadyCall {
  const started = startInvoke(callerOf(frame, holder), forms, isStatement, words);
  return started instanceof Activation ? ready(started) : started;
}
