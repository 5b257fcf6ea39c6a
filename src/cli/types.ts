import { compile } from "../compile.js";
import { readIfPresent, readSource, shortPath, UserError } from "../node/files.js";
import { optionsFor } from "../node/project.js";
import { printDiagnostics } from "../node/terminal.js";
import type { BuildFlags } from "./build-plan.js";
import { type OutputFile, writeTogether } from "./writing.js";

export function writeTypes(inputs: readonly string[], flags: BuildFlags): void {
  if (inputs.length > 1 && flags.output !== undefined) throw new UserError("-o takes one program");
  const sources = [...inputs];
  const readFile = (path: string): Uint8Array | undefined => {
    sources.push(path);
    return readIfPresent(path);
  };
  const files = inputs.flatMap((input): OutputFile[] => {
    const { dts, diagnostics } = compile(readSource(input), {
      ...optionsFor(input, flags),
      filename: shortPath(input),
      sourceMap: false,
      readFile,
    });
    printDiagnostics(diagnostics);
    return dts === undefined ? [] : [{ path: flags.output ?? `${input}.d.ts`, content: dts }];
  });
  if (files.length < inputs.length) process.exitCode = 1;
  else writeTogether(files, sources);
}
