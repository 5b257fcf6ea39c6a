// The machine of the debug build. It calls compiled PROCs outside any `catch`, unless a TRY is waiting for their errors.
import type { DebugCall } from "../../runtime/debug/calls.js";
import type { Value } from "../../runtime/values/value.js";
import type { ReadyCall } from "./code.js";
import { advance, isRecovered, type Run, recover, regionsOf } from "./machine.js";

function isInTry(run: Run): boolean {
  for (const [{ handler }] of regionsOf(run.running)) if (handler) return true;
  return false;
}

/** Takes steps until the end, a wait, or a call. */
function advanceToCall(run: Run): ReadyCall | boolean {
  for (;;) {
    try {
      const next = advance(run);
      if (!next) return true;
      if (typeof next === "function") return next;
      if (run.waitsFor(next)) return false;
    } catch (thrown) {
      recover(run, thrown, runMachine);
    }
  }
}

function callInTry(run: Run, call: ReadyCall): boolean {
  try {
    return run.waitsFor(call());
  } catch (thrown) {
    recover(run, thrown, runMachine);
    return false;
  }
}

function passError(run: Run): void {
  const calls = run.running.frame.bcl.debugCalls as typeof DebugCall;
  const { isEngineError } = calls;
  const error = calls.unwindUnseen(run.entry);
  isRecovered(run, error, runMachine);
  if (isEngineError) throw error;
}

/** Error reports find the evaluator in JavaScript stacks by this name. */
export function runMachine(run: Run): Value | undefined {
  for (;;) {
    const next = advanceToCall(run);
    if (typeof next === "boolean") return next ? run.running.pop() : undefined;
    let waits: boolean | undefined;
    if (isInTry(run)) waits = callInTry(run, next);
    else {
      try {
        waits = run.waitsFor(next());
      } finally {
        if (waits === undefined) passError(run);
      }
    }
    if (waits) return undefined;
  }
}
