import type { Context } from "../context.js";
import { BclError, fail } from "../errors.js";
import type { FileSystem } from "./host.js";

export function hostLacks(command: string, part: string): never {
  return fail(`${command} is not available: this host has no ${part}`);
}

/** One operation of the host's file system. */
export function fileOperation<Name extends keyof FileSystem>(
  bcl: Context,
  command: string,
  name: Name,
): NonNullable<FileSystem[Name]> {
  const { files } = bcl.host;
  const operation = files?.[name] ?? hostLacks(command, files ? `files.${name}` : "files");
  return operation.bind(files) as NonNullable<FileSystem[Name]>;
}

/** Runs a host operation, and puts `what` before the reason if it fails. */
export function attempt<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof BclError) throw error;
    return fail(`${what}: ${(error as Error).message}`);
  }
}

/** Milliseconds since 1970, with a fraction where the clock has one. */
export function now(bcl: Context): number {
  if (bcl.host.now) return bcl.host.now();
  const precise = performance.timeOrigin + performance.now();
  // The precise clock stands still while the machine sleeps.
  return Math.abs(precise - Date.now()) < 50 ? precise : Date.now();
}
