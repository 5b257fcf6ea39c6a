import { accessSync, chmodSync, chownSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { reasonOf } from "../../runtime/hosts/node/system.js";
import { decodeBytes, encodeText } from "../../runtime/values/bytes.js";
import type { SourceOptions } from "../front-end.js";
import { readIfPresent, realPath, UserError } from "../node/files.js";
import { optionsFor } from "../node/project.js";
import { inputName, printDiagnostics, printOutput, readInput } from "../node/terminal.js";
import { applyEdits, type Edit, SavedText } from "../service/edits.js";
import { formattingEdits, syntaxErrorsOf } from "../service/format.js";
import { entryView } from "../service/survey.js";
import { utf16Order } from "../syntax/decode.js";
import { programsAt } from "./inputs.js";
import { complain } from "./user-errors.js";

export interface FormatFlags extends Pick<SourceOptions, "compat" | "commands"> {
  readonly check?: boolean;
}

/** Every byte outside the edits stays, whatever the encoding, and even where it is not valid in it. */
function editBytes(bytes: Uint8Array, edits: readonly Edit[]): Buffer {
  const edited = (text: string): string => applyEdits(text, new SavedText(text).savedEdits(edits));
  const order = utf16Order(bytes);
  if (!order) return Buffer.from(encodeText(edited(decodeBytes(bytes))));
  const inOrder = (units: Buffer): Buffer => (order === "utf-16be" ? units.swap16() : units);
  if (bytes.length % 2 === 1) throw new Error("it ends in half a UTF-16 character");
  return inOrder(Buffer.from(edited(inOrder(Buffer.from(bytes)).toString("utf16le")), "utf16le"));
}

/** The file has either its old content or its new, whatever goes wrong. A link stays a link. */
function replaceFile(path: string, content: Uint8Array): void {
  const target = realPath(path);
  const stats = statSync(target);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  accessSync(target, constants.W_OK);
  const fresh = `${target}.${process.pid}.new`;
  try {
    writeFileSync(fresh, content, { mode: 0o600, flush: true });
    if (process.getuid?.() === 0) chownSync(fresh, stats.uid, stats.gid);
    chmodSync(fresh, stats.mode);
    renameSync(fresh, target);
  } finally {
    rmSync(fresh, { force: true });
  }
}

/** False if the file has a syntax error, or is found unformatted by `--check`. */
function formatFile(path: string, flags: FormatFlags): boolean {
  const filename = inputName(path);
  const bytes = readInput(path);
  const view = entryView(bytes, { ...optionsFor(path, flags), filename, readFile: readIfPresent, realPath });
  const errors = syntaxErrorsOf(view);
  printDiagnostics(errors);
  try {
    const formatted = errors.length > 0 ? Buffer.from(bytes) : editBytes(bytes, formattingEdits(view));
    const isChanged = !formatted.equals(bytes);
    if (flags.check && isChanged) printOutput(`${filename} is not formatted\n`);
    // An editor that filters its text through this gets it back even after an error.
    else if (!flags.check && path === "-") printOutput(formatted);
    else if (isChanged) replaceFile(path, formatted);
    return errors.length === 0 && !(flags.check && isChanged);
  } catch (error) {
    throw new UserError(`cannot format ${filename}: ${reasonOf(error)}`);
  }
}

export function formatFiles(paths: readonly string[], flags: FormatFlags): void {
  const goingOn = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      complain(error);
      process.exitCode = 1;
    }
  };
  for (const path of paths) {
    goingOn(() => {
      for (const file of programsAt(path)) {
        goingOn(() => {
          if (!formatFile(file, flags)) process.exitCode = 1;
        });
      }
    });
  }
}
