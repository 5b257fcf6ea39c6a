// Node's modules are fetched at run time, so a bundler never meets an import of them.
import type * as NodeFs from "node:fs";

export function isNode(): boolean {
  return globalThis.process?.getBuiltinModule !== undefined;
}

export function isWindows(): boolean {
  return process.platform === "win32";
}

/** The bytes of a Windows console are in a code page, so only Node's own streams carry all of Unicode there. */
export function isWindowsConsole(descriptor: number): boolean {
  return isWindows() && descriptor <= 2 && process.getBuiltinModule("node:tty").isatty(descriptor);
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

/** Returns the count of bytes, or undefined if a non-blocking descriptor has none yet. */
export function readSome(descriptor: number, buffer: Uint8Array, position: number | null = null): number | undefined {
  for (;;) {
    try {
      return fileModule().readSync(descriptor, buffer, 0, buffer.length, position);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EOF") return 0;
      if (code === "EAGAIN") return undefined;
      if (code !== "EINTR") throw new Error(reasonOf(error));
      // Ctrl+C takes a moment to stop the program, and could not stop another read.
      sleep(250);
    }
  }
}

/** A non-blocking descriptor is tried again, less and less often. */
export function readWaiting(descriptor: number, buffer: Uint8Array, position: number | null = null): number {
  for (let pause = 0.05; ; pause = Math.min(1.5 * pause, 10)) {
    const count = readSome(descriptor, buffer, position);
    if (count !== undefined) return count;
    sleep(pause);
  }
}

/** Writes every byte. A pipe that another process has made non-blocking is retried until its reader catches up. */
export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  if (isWindowsConsole(descriptor)) return void (descriptor === 1 ? process.stdout : process.stderr).write(bytes);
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
