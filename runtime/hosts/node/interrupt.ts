// Ctrl+C. A signal's listener would never run beside a busy loop, but `vm` can stop any JavaScript from another thread.
import { errorCode, fileModule, isDebugged, isWindows } from "./system.js";

const STATUS = 130;

let isInterruptible = false;

/** Runs `action`. Ctrl+C stops it wherever it is, runs `cleanUp`, and ends the process as the signal would have. */
export function runUntilInterrupted(action: () => void, cleanUp: () => void): void {
  // A module that listens for the signal has taken charge of it.
  if (isDebugged() || process.listenerCount("SIGINT") > 0) return void action();
  const key = Symbol.for("bcl.run");
  const run = (): void => {
    Reflect.deleteProperty(globalThis, key);
    action();
  };
  Reflect.set(globalThis, key, run);
  isInterruptible = true;
  try {
    const options = { breakOnSigint: true, displayErrors: false };
    process.getBuiltinModule("node:vm").runInThisContext('globalThis[Symbol.for("bcl.run")]()', options);
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    cleanUp();
    // A shell stops its own script only if the child died of the signal.
    if (!isWindows()) process.removeAllListeners("SIGINT").kill(process.pid, "SIGINT");
    process.exit(STATUS);
  } finally {
    isInterruptible = false;
  }
}

const OPENER = `
const { path, flags, result } = process.getBuiltinModule("node:worker_threads").workerData;
try {
  Atomics.store(result, 0, process.getBuiltinModule("node:fs").openSync(Buffer.from(path), flags));
} catch (error) {
  Atomics.store(result, 0, error.errno ?? -1);
}
Atomics.notify(result, 0);`;

/** Opens a named pipe, which waits for its other end. Ctrl+C cannot stop that call, so another thread makes it. */
export function openPipe(path: string | Buffer, flags: string): number {
  if (!isInterruptible) return fileModule().openSync(path, flags);
  const result = new Int32Array(new SharedArrayBuffer(4));
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const workerData = { path, flags, result };
  new Worker(OPENER, { eval: true, execArgv: [], env: {}, trackUnmanagedFds: false, workerData }).unref();
  Atomics.wait(result, 0, 0);
  if (result[0] < 0) throw Object.assign(new Error(), { errno: result[0] });
  return result[0];
}
