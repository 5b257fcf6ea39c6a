import { nodeInput } from "../../runtime/hosts/node/stdio.js";
import { errorCode, reasonOf, writeAll } from "../../runtime/hosts/node/system.js";
import { type Diagnostic, formatDiagnostic } from "../syntax/diagnostics.js";
import { MAX_SOURCE_BYTES, readSource, shortPath, UserError } from "./files.js";

/** The name of a program that came from standard input. */
export const STDIN_NAME = "<stdin>";

/** The name of a file, or of standard input for `-`. */
export function inputName(path: string): string {
  return path === "-" ? STDIN_NAME : shortPath(path);
}

function write(descriptor: number, text: string | Uint8Array): void {
  try {
    writeAll(descriptor, Buffer.from(text));
  } catch (error) {
    if (errorCode(error) !== "EPIPE" && descriptor === 1)
      throw new UserError(`cannot write to standard output: ${reasonOf(error)}`);
  }
}

export function printOutput(text: string | Uint8Array): void {
  write(1, text);
}

export function printError(line: string): void {
  write(2, `${line}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) printError(formatDiagnostic(diagnostic));
}

/** A file, or standard input for `-`. */
export function readInput(path: string): Uint8Array {
  if (path !== "-") return readSource(path);
  const { read } = nodeInput();
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0, chunk = read?.(true); chunk instanceof Uint8Array; chunk = read?.(true)) {
      chunks.push(Uint8Array.from(chunk));
      size += chunk.length;
      if (size > MAX_SOURCE_BYTES) throw new Error("it is too large");
    }
  } catch (error) {
    throw new UserError(`cannot read standard input: ${(error as Error).message}`);
  }
  return Buffer.concat(chunks);
}
