// Runs steps.
import {
  type BclError,
  caught,
  fail,
  MAX_FRAMES,
  type StackFrame,
  TOO_DEEP,
  toBclError,
} from "../../runtime/errors.js";
import type { Value } from "../../runtime/values/value.js";
import { Source } from "../syntax/source.js";
import { Activation, DONE, type ReadyCall } from "./code.js";

const MAX_DEPTH = 20_000;
const MAX_STACKS = 20;

/** One entry into the evaluator from outside. */
class Run {
  running: Activation;
  awaited: Promise<Value> | undefined;

  constructor(running: Activation) {
    this.running = running;
  }

  /** Takes a command's result, unless it is still to come. */
  waitsFor(result: Value | Promise<Value>): boolean {
    if (result instanceof Promise) this.awaited = result;
    else this.running.push(result);
    return result instanceof Promise;
  }
}

/** Where an activation is, in the text that it was given: its numbers may differ from those of its code's text. */
function frameOf({ code, next, numbers, procName }: Activation): StackFrame {
  let { source } = code;
  let offset = code.starts[next - 1];
  for (let at = code.holes.length - 1; at >= 0; at--) {
    const { start, end } = code.holes[at];
    source = new Source(source.path, source.text.slice(0, start) + numbers[at] + source.text.slice(end));
    if (end <= code.starts[next - 1]) offset += `${numbers[at]}`.length - (end - start);
  }
  const { line, column } = source.position(offset);
  return { proc: procName, file: source.path, line, column, source: source.lineText(line) };
}

function framesOf(innermost: Activation): StackFrame[] {
  const frames: StackFrame[] = [];
  for (
    let running: Activation | undefined = innermost;
    running && frames.length < MAX_FRAMES;
    running = running.parent
  ) {
    if (!running.code.isHidden) frames.push(frameOf(running));
  }
  return frames;
}

/** Adds the frames of evaluated text to an error that is leaving `entry`, and notes the compiled code beyond that. */
export function addFrames(error: BclError, frames: readonly StackFrame[], entry: (...args: never[]) => unknown): void {
  error.compiledStacks ??= [{ stack: error.stack ?? "", before: 0 }];
  error.frames.push(...frames.slice(0, Math.max(0, MAX_FRAMES - error.frames.length)));
  if (error.compiledStacks.length >= MAX_STACKS) return;
  const outside = { stack: "", before: error.frames.length };
  Error.captureStackTrace?.(outside, entry);
  error.compiledStacks.push(outside);
}

/** Finds the TRY that takes an error, ending the FORs on the way, and returns its activation. Without one, it throws. */
function recover(innermost: Activation, thrown: unknown): Activation {
  const error = toBclError(thrown);
  if (error.exitCode !== undefined) throw error;
  for (let running: Activation | undefined = innermost; running; running = running.parent) {
    for (let region = running.code.regions[running.next - 1]; region; region = region.outer) {
      region.leave?.(running);
      if (!region.handler) continue;
      running.stack.length = 0;
      running.push(caught(error));
      running.jump(region.handler);
      return running;
    }
  }
  addFrames(error, error.frames.length < MAX_FRAMES ? framesOf(innermost) : [], runMachine);
  throw error;
}

function enter(parent: Activation, child: Activation): Activation {
  child.parent = parent;
  child.depth = parent.depth + 1;
  return child.depth > MAX_DEPTH ? fail(TOO_DEEP) : child;
}

/** Takes steps until one needs more than the machine: a call out, a wait, or the end. */
function advance(run: Run): ReadyCall | Promise<Value> | undefined {
  for (let { running } = run; ; ) {
    const outcome = running.code.steps[running.next++](running);
    if (outcome === undefined) continue;
    if (outcome instanceof Activation) running = enter(running, outcome);
    else if (outcome !== DONE) return outcome;
    else if (!running.parent) return undefined;
    else {
      running.parent.push(running.pop());
      running = running.parent;
    }
    run.running = running;
  }
}

/**
 * Runs until the end, or returns undefined at a wait. Recursion between compiled PROCs and EVAL stacks up this
 * function alone, so it stays small. Error reports find the evaluator in JavaScript stacks by its name.
 */
function runMachine(run: Run): Value | undefined {
  for (;;) {
    try {
      const next = advance(run);
      if (!next) return run.running.pop();
      if (run.waitsFor(typeof next === "function" ? next() : next)) return undefined;
    } catch (thrown) {
      run.running = recover(run.running, thrown);
    }
  }
}

async function resume(run: Run): Promise<Value> {
  for (;;) {
    try {
      run.running.push(await run.awaited);
    } catch (thrown) {
      run.running = recover(run.running, thrown);
    }
    const result = runMachine(run);
    if (result !== undefined) return result;
  }
}

/** The call that runs some code to its end. It returns a promise only if the code may wait, and does. */
export function ready(start: Activation): ReadyCall {
  const run = new Run(start);
  return start.canWait ? () => runMachine(run) ?? resume(run) : (runMachine.bind(undefined, run) as ReadyCall);
}
