// Node's modules are fetched at run time, so a bundler never meets an import of them.
import type * as NodeFs from "node:fs";

export function isNode(): boolean {
  return globalThis.process?.getBuiltinModule !== undefined;
}

export function isDebugged(): boolean {
  return (
    "VSCODE_INSPECTOR_OPTIONS" in process.env || `${process.execArgv} ${process.env.NODE_OPTIONS}`.includes("--inspect")
  );
}

export function fileModule(): typeof NodeFs {
  return process.getBuiltinModule("node:fs");
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** A system error's reason, without its code and paths. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (
    process
      .getBuiltinModule("node:util")
      .getSystemErrorMap()
      .get(errno ?? 0)?.[1] ?? message
  );
}

export function withPlainErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Error(reasonOf(error));
  }
}

/** Writes every byte. A pipe that another process has made non-blocking is retried until its reader catches up. */
export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      const at = position === undefined ? null : position + done;
      done += fileModule().writeSync(descriptor, bytes, done, bytes.length - done, at);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}
