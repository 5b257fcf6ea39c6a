import { type Context, flushAll } from "../../context.js";
import { type BclError, MAX_FRAMES, toBclError } from "../../errors.js";
import type { Tracer } from "../../module/guard.js";
import { begin, type Definition, type Program, prepare, type Running, start } from "../../module/running.js";
import { errorReport } from "../../report.js";
import { foldCase } from "../../values/value.js";
import { storageExists } from "../../variables/globals.js";
import { runUntilInterrupted } from "./interrupt.js";
import { nodeOutput } from "./stdio.js";
import { fileModule, isNode, writeAll } from "./system.js";
import { mapTracer, readOwnMap, toPath } from "./trace.js";

/** Adds the hint for a PROC that reads a global without GLOBAL. */
export function addGlobalHint(error: BclError, bcl: Context): void {
  if (error.missing === undefined || !storageExists(bcl.globals.get(foldCase(error.missing)))) return;
  error.hint = `there is a global "${error.missing}": add GLOBAL ${error.missing} to the PROC, or use --compat`;
}

function report(thrown: unknown): void {
  process.exitCode ||= 1;
  try {
    writeAll(2, Buffer.from(errorReport(toBclError(thrown))));
  } catch {
    // With standard error gone, the status is all that is left to report.
  }
}

/** Each handle that could not be written gets its own report. */
function reportLostOutput(bcl: Context): void {
  for (;;) {
    try {
      flushAll(bcl, true);
      bcl.host.flush?.(true);
      return;
    } catch (thrown) {
      report(thrown);
    }
  }
}

/** Runs a program that owns the process: errors are printed, and they and EXIT set the status. */
export function runProgram(program: Program, definition: Definition): Running {
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, MAX_FRAMES);
  const trace: Tracer = (error, bcl) => {
    definition.trace?.(error, bcl);
    addGlobalHint(error, bcl);
  };
  const hostParts = [...(definition.hostParts ?? []), nodeOutput];
  const running = prepare(program, { ...definition, hostParts, trace, lazy: false });
  const finish = (): void => {
    if (running.exitCode !== undefined) process.exitCode = running.exitCode & 0xff;
    reportLostOutput(running.bcl);
  };
  const abort = (thrown: unknown): boolean => {
    report(thrown);
    finish();
    return true;
  };
  const run = (): void => {
    running.ready = begin(running).ready?.then(finish, abort);
    if (!running.ready) finish();
  };
  runUntilInterrupted(
    () => running.bcl.watch(run, abort),
    () => reportLostOutput(running.bcl),
  );
  return running;
}

function isEntryPoint(path: string): boolean {
  if (/\[(eval\d*|stdin)\]$/.test(path)) return true;
  // `node out` leaves the extension out.
  return [process.argv[1], `${process.argv[1]}.js`].some((entry) => {
    try {
      return entry === path || fileModule().realpathSync(entry) === path;
    } catch {
      return false;
    }
  });
}

/** Starts a built file, found at `location`: as a program if Node was started with it, else as a module. */
export function launch(program: Program, definition: Definition, location = ""): Running {
  if (!isNode()) return start(program, definition);
  const path = toPath(location);
  const home = process.getBuiltinModule("node:path").dirname(path);
  const located = { ...definition, home, trace: mapTracer(path, () => readOwnMap(path)) };
  return isEntryPoint(path) ? runProgram(program, located) : start(program, located);
}
