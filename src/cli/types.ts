import { resolve } from "node:path";
import { compile } from "../compile.js";
import { canReplace } from "../node/declarations.js";
import { followLinks, readIfPresent, UserError } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";
import { optionsFor } from "../node/project.js";
import { inputName, printDiagnostics, printError, printOutput, readInput } from "../node/terminal.js";
import type { Diagnostic } from "../syntax/diagnostics.js";
import { programsAt, type ReadProgram, wholePrograms } from "./inputs.js";
import { writeTogether } from "./writing.js";

export interface TypesFlags extends ModuleOptions {
  readonly output?: string;
  readonly nodenext?: boolean;
}

interface Typed extends ReadProgram {
  readonly input: string;
  readonly dts?: string;
  readonly diagnostics: readonly Diagnostic[];
}

function typesOf(input: string, flags: TypesFlags): Typed {
  const filename = inputName(input);
  const files = new Set([resolve(filename)]);
  const { dts, diagnostics } = compile(readInput(input), {
    ...optionsFor(input, flags),
    filename,
    sourceMap: false,
    realPath: followLinks,
    readFile(path) {
      files.add(resolve(path));
      return readIfPresent(path);
    },
  });
  return { input, path: resolve(filename), files, dts, diagnostics };
}

function outputOf(input: string, { output, nodenext }: TypesFlags): string {
  return output ?? (input === "-" ? "-" : nodenext ? input.replace(/(\.[^./\\]*)?$/, ".d$&.ts") : `${input}.d.ts`);
}

export function writeTypes(paths: readonly string[], flags: TypesFlags): void {
  const inputs = [...new Set(paths.flatMap(programsAt))];
  if (inputs.length > 1 && flags.output !== undefined) throw new UserError("-o takes one program");
  if (inputs.length > 1 && inputs.includes("-")) throw new UserError("standard input cannot go with other files");
  const all = inputs.map((input) => typesOf(input, flags));
  // A library that was only found in a folder need not compile without its program.
  const programs = new Set(wholePrograms(all));
  const judged = all.filter((typed) => programs.has(typed) || paths.includes(typed.input));
  for (const { diagnostics } of judged) printDiagnostics(diagnostics);
  if (judged.some(({ dts }) => dts === undefined)) {
    process.exitCode = 1;
    return;
  }
  const outputs = all.flatMap(({ input, dts }) => {
    const path = outputOf(input, flags);
    if (dts === undefined) return [];
    if (paths.includes(input) || canReplace(path)) return [{ path, content: dts }];
    printError(`bcl: left ${path} as it is: bcl did not write it`);
    return [];
  });
  if (outputs[0]?.path === "-") printOutput(outputs[0].content);
  else
    writeTogether(
      outputs,
      all.flatMap(({ files }) => [...files]),
    );
}
