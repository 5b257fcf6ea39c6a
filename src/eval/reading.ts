// Parses text as the program runs, with the commands that exist at that moment.

import { statOf } from "../../runtime/commands/files.js";
import { type Context, perInstance } from "../../runtime/context.js";
import { BclError } from "../../runtime/errors.js";
import { attempt, fileOperation } from "../../runtime/hosts/access.js";
import type { Decoded } from "../syntax/decode.js";
import { type Diagnostic, hasErrors } from "../syntax/diagnostics.js";
import { MAX_SOURCE } from "../syntax/limits.js";
import { type ParsedFile, parse } from "../syntax/parser.js";
import { type LoadedModule, loadProgram } from "../syntax/program.js";
import type { KnownCommand } from "../syntax/scanner.js";

/** Whether each command that is written in the program takes no arguments, by folded name. */
export const writtenCommands: (bcl: Context) => Map<string, boolean> = /* @__PURE__ */ perInstance(() => new Map());

function takesNoArguments(bcl: Context, key: string): boolean | undefined {
  const proc = bcl.procs.get(key);
  const written = writtenCommands(bcl).get(key);
  return proc ? written || (proc.params?.every((param) => param[0] === "@") ?? true) : written;
}

export interface Reading {
  readonly file: ParsedFile;
  readonly warnings: readonly Diagnostic[];
  /** What the parse was told about commands. */
  readonly answers: readonly (readonly [key: string, takesNoArguments: boolean | undefined])[];
}

/** Whether the same text would be read the same way now. */
export function isCurrent(bcl: Context, { answers }: Pick<Reading, "answers">): boolean {
  return answers.length === 0 || answers.every(([key, answer]) => takesNoArguments(bcl, key) === answer);
}

/** A file's bytes, or undefined if there is no such file. */
export function readBytes(bcl: Context, path: string): Uint8Array | undefined {
  const type = statOf(bcl, "SOURCE", path)?.type;
  if (type === undefined || type === "directory") return undefined;
  const open = fileOperation(bcl, "SOURCE", "open");
  return attempt(`couldn't read file "${path}"`, () => {
    const file = open(path, "R");
    try {
      let bytes = new Uint8Array(file.size() + 1024);
      let length = 0;
      for (let count = 1; count > 0; length += count) {
        if (length > 4 * MAX_SOURCE) throw new Error("it is too large");
        if (length === bytes.length) {
          const larger = new Uint8Array(2 * length);
          larger.set(bytes);
          bytes = larger;
        }
        count = file.read(bytes.subarray(length), length);
      }
      return bytes.subarray(0, length);
    } finally {
      file.close();
    }
  });
}

/** Like an import in compiled code, this runs the module before its LOAD is reached. A failure is left for the LOAD. */
function readModule({ host }: Context, path: string): LoadedModule | undefined {
  try {
    const exports = host.files?.stat?.(path, true) && host.load?.(path);
    const functions = Object.entries(exports ?? {}).filter(([, value]) => typeof value === "function");
    return exports && { path, commands: functions.map(([name]) => ({ name, isAsync: false })), isOpen: false };
  } catch {
    return undefined;
  }
}

function syntaxError({ message, hint, file, line, column, source }: Diagnostic): BclError {
  return Object.assign(new BclError(`syntax error: ${message}`), { hint, frames: [{ file, line, column, source }] });
}

export function read(bcl: Context, decoded: Decoded): Reading {
  const answers: [string, boolean | undefined][] = [];
  const known = (key: string): KnownCommand | undefined => {
    const answer = takesNoArguments(bcl, key);
    answers.push([key, answer]);
    return answer === undefined ? undefined : { takesNoArguments: answer };
  };
  const { compat } = bcl;
  // Most evaluated texts are one short command, whose reading cannot depend on its own PROCs or on other files.
  if (decoded.source.text.length < 200 && decoded.diagnostics.length === 0) {
    const file = parse(decoded.source, { compat, known });
    if (file.errors.length + file.warnings.length + file.procs.length + file.sources.length + file.loads.length === 0)
      return { file, warnings: [], answers };
  }
  const readFile = bcl.host.files?.stat && bcl.host.files.open ? (path: string) => readBytes(bcl, path) : undefined;
  const { files, diagnostics } = loadProgram(decoded, {
    compat,
    known,
    readFile,
    readModule: (path) => readModule(bcl, path),
  });
  // The files that it SOURCEs report for themselves when they are reached.
  const own = diagnostics.filter(({ file }) => file === decoded.source.path);
  if (hasErrors(own)) throw syntaxError(own.find(({ severity }) => severity === "error") as Diagnostic);
  return { file: files[0], warnings: own, answers: [...new Map(answers)] };
}
