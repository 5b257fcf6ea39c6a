import { resolve } from "node:path";
import { inspect } from "../compile.js";
import type { SourceOptions } from "../front-end.js";
import { followLinks, readIfPresent } from "../node/files.js";
import { optionsFor } from "../node/project.js";
import { inputName, printOutput, readInput } from "../node/terminal.js";
import { type Diagnostic, formatDiagnostic } from "../syntax/diagnostics.js";
import { programsAt, type ReadProgram, wholePrograms } from "./inputs.js";
import { complain } from "./user-errors.js";

export interface CheckFlags extends Pick<SourceOptions, "compat" | "commands"> {
  readonly json?: boolean;
  readonly denyWarnings?: boolean;
}

interface Checked extends ReadProgram {
  readonly diagnostics: readonly Diagnostic[];
}

function checkFile(path: string, flags: CheckFlags): Checked {
  const filename = inputName(path);
  const { program, diagnostics } = inspect(readInput(path), {
    ...optionsFor(path, flags),
    filename,
    readFile: readIfPresent,
    realPath: followLinks,
  });
  return {
    path: resolve(filename),
    files: new Set(program.files.map(({ source }) => resolve(source.path))),
    diagnostics,
  };
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function check(paths: readonly string[], flags: CheckFlags): void {
  let isUnreadable = false;
  const reporting = <Item>(action: () => Item[]): Item[] => {
    try {
      return action();
    } catch (error) {
      complain(error);
      isUnreadable = true;
      return [];
    }
  };
  const checked = paths
    .flatMap((path) => reporting(() => programsAt(path)))
    .flatMap((path) => reporting(() => [checkFile(path, flags)]));
  const all = wholePrograms(checked).flatMap(({ diagnostics }) => diagnostics);
  const diagnostics = [
    ...new Map(all.map((each) => [`${each.code} ${each.line}:${each.column} ${resolve(each.file)}`, each])).values(),
  ];
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (flags.json) printOutput(`${JSON.stringify(diagnostics, undefined, 2)}\n`);
  else {
    printOutput(diagnostics.map((each) => `${formatDiagnostic(each)}\n`).join(""));
    const found =
      diagnostics.length === 0
        ? "nothing found"
        : `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
    if (checked.length > 0)
      printOutput(`${counted(new Set(checked.map(({ path }) => path)).size, "file")} checked: ${found}\n`);
  }
  const fails = errors > 0 || diagnostics.some(({ mustFail }) => mustFail || flags.denyWarnings);
  process.exitCode = fails || isUnreadable ? 1 : 0;
}
