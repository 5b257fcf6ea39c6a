// Runs steps.
import { type BclError, fail, MAX_FRAMES, type StackFrame, toBclError } from "../../runtime/errors.js";
import type { Value } from "../../runtime/values.js";
import { Source } from "../syntax/source.js";
import { Activation, DONE } from "./code.js";

const MAX_DEPTH = 20_000;
const MAX_STACKS = 20;

/** A run that waits for a value. */
export class Suspension {
  readonly running: Activation;
  readonly awaited: Promise<Value>;

  constructor(running: Activation, awaited: Promise<Value>) {
    this.running = running;
    this.awaited = awaited;
  }
}

/** Where a run is, in the text that it was given: its numbers may differ from those of its code's text. */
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

function addFrames(error: BclError, innermost: Activation): void {
  error.compiledStacks ??= [{ stack: error.stack ?? "", before: 0 }];
  for (
    let running: Activation | undefined = innermost;
    running && error.frames.length < MAX_FRAMES;
    running = running.parent
  ) {
    if (!running.code.isHidden) error.frames.push(frameOf(running));
  }
  if (error.compiledStacks.length >= MAX_STACKS) return;
  const outside = { stack: "", before: error.frames.length };
  Error.captureStackTrace?.(outside, runMachine);
  error.compiledStacks.push(outside);
}

/** Finds the TRY that takes an error, ending the FORs on the way, and returns its run. Without one, it throws. */
function recover(innermost: Activation, thrown: unknown): Activation {
  const error = toBclError(thrown);
  if (error.exitCode !== undefined) throw error;
  for (let running: Activation | undefined = innermost; running; running = running.parent) {
    for (let region = running.code.regions[running.next - 1]; region; region = region.outer) {
      region.leave?.(running);
      if (!region.handler) continue;
      running.stack.length = 0;
      running.push(error.message);
      running.jump(region.handler);
      return running;
    }
  }
  addFrames(error, innermost);
  throw error;
}

function enter(parent: Activation, child: Activation): Activation {
  child.parent = parent;
  child.depth = parent.depth + 1;
  return child.depth > MAX_DEPTH ? fail("too many nested evaluations (infinite loop?)") : child;
}

/** Runs until the end or a wait. Error reports find the evaluator in JavaScript stacks by this function's name. */
export function runMachine(start: Activation, failure?: { readonly thrown: unknown }): Value | Suspension {
  let running = failure ? recover(start, failure.thrown) : start;
  for (;;) {
    try {
      for (;;) {
        const outcome = running.code.steps[running.next++](running);
        if (outcome === undefined) continue;
        if (outcome instanceof Activation) running = enter(running, outcome);
        else if (outcome !== DONE) return new Suspension(running, outcome);
        else if (!running.parent) return running.pop();
        else {
          running.parent.push(running.pop());
          running = running.parent;
        }
      }
    } catch (thrown) {
      running = recover(running, thrown);
    }
  }
}

async function resume(first: Suspension): Promise<Value> {
  let state: Value | Suspension = first;
  while (state instanceof Suspension) {
    const { running, awaited }: Suspension = state;
    const failure = await awaited.then(
      (value) => running.push(value),
      (thrown: unknown) => ({ thrown }),
    );
    state = runMachine(running, failure);
  }
  return state;
}

/** The result, or a promise of it if the code waits. */
export function runToEnd(start: Activation): Value | Promise<Value> {
  const state = runMachine(start);
  return state instanceof Suspension ? resume(state) : state;
}
