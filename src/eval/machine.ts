// Runs steps.

import type { DebugCall } from "../../runtime/debug/calls.js";
import { type BclError, caught, fail, MAX_FRAMES, TOO_DEEP, toBclError } from "../../runtime/errors.js";
import type { Value } from "../../runtime/values/value.js";
import { Activation, DONE, type ReadyCall, type Region } from "./code.js";
import { runMachine as debugMachine } from "./debug-machine.js";
import { addFrames, framesOf } from "./error-frames.js";

/** Runs until the end, or returns undefined at a wait. */
export type Machine = (run: Run) => Value | undefined;

const MAX_DEPTH = 20_000;

/** One entry into the evaluator from outside. */
export class Run {
  running: Activation;
  awaited: Promise<Value> | undefined;
  /** In the debug build, the compiled call that entered it. */
  readonly entry: DebugCall | undefined;

  constructor(running: Activation) {
    this.running = running;
    this.entry = running.frame.bcl.debugCalls?.current;
  }

  /** Takes a command's result, unless it is still to come. */
  waitsFor(result: Value | Promise<Value>): boolean {
    if (result instanceof Promise) this.awaited = result;
    else this.running.push(result);
    return result instanceof Promise;
  }
}

/** The regions around what is running, innermost first. */
export function* regionsOf(innermost: Activation): Generator<[Region, Activation]> {
  for (let running: Activation | undefined = innermost; running; running = running.parent) {
    for (let region = running.code.regions[running.next - 1]; region; region = region.outer) yield [region, running];
  }
}

/** Goes on at the TRY that takes an error, ending the FORs on the way. Without one, the error gets its frames. */
export function isRecovered(run: Run, error: BclError, machine: Machine): boolean {
  if (error.exitCode !== undefined) return false;
  for (const [region, running] of regionsOf(run.running)) {
    region.leave?.(running);
    if (!region.handler || error.timedOut) continue;
    running.stack.length = 0;
    running.push(caught(error));
    running.jump(region.handler);
    run.running = running;
    return true;
  }
  addFrames(error, error.frames.length < MAX_FRAMES ? framesOf(run.running) : [], machine);
  return false;
}

export function recover(run: Run, thrown: unknown, machine: Machine): void {
  const { debugCalls } = run.running.frame.bcl;
  const error = debugCalls ? debugCalls.unwind(thrown, run.entry) : toBclError(thrown);
  if (!isRecovered(run, error, machine)) throw error;
  debugCalls?.enter(run.entry);
}

function enter(parent: Activation, child: Activation): Activation {
  parent.frame.bcl.timer?.check();
  child.parent = parent;
  child.depth = parent.depth + 1;
  return child.depth > MAX_DEPTH ? fail(TOO_DEEP) : child;
}

/** Takes steps until one needs more than the machine: a call out, a wait, or the end. */
export function advance(run: Run): ReadyCall | Promise<Value> | undefined {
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
 * Recursion between compiled PROCs and EVAL stacks up this
 * function alone, so it stays small. Error reports find the evaluator in JavaScript stacks by its name.
 */
function runMachine(run: Run): Value | undefined {
  for (;;) {
    try {
      const next = advance(run);
      if (!next) return run.running.pop();
      if (run.waitsFor(typeof next === "function" ? next() : next)) return undefined;
    } catch (thrown) {
      recover(run, thrown, runMachine);
    }
  }
}

async function resume(run: Run, machine: Machine): Promise<Value> {
  const { timer, debugCalls } = run.running.frame.bcl;
  const deadline = timer?.deadline ?? 0;
  for (;;) {
    debugCalls?.enter(undefined);
    try {
      run.running.push(await run.awaited);
      debugCalls?.enter(run.entry);
    } catch (thrown) {
      recover(run, thrown, machine);
    }
    timer?.resume(deadline, undefined);
    const result = machine(run);
    if (result !== undefined) return result;
  }
}

/** The call that runs some code to its end. It returns a promise only if the code may wait, and does. */
export function ready(start: Activation): ReadyCall {
  const run = new Run(start);
  const machine = start.frame.bcl.debugCalls ? debugMachine : runMachine;
  return start.canWait ? () => machine(run) ?? resume(run, machine) : (machine.bind(undefined, run) as ReadyCall);
}
