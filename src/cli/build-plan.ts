// Decides where each program's output goes.
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { isIdentifierName } from "../codegen/estree.js";
import { isBindable } from "../codegen/names.js";
import { UserError } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";

export interface BuildFlags extends ModuleOptions {
  readonly output?: string;
  readonly outDir?: string;
  readonly sourceMap?: "external" | "inline" | "none";
  readonly bundle?: boolean;
  readonly format?: "esm" | "cjs" | "iife";
  readonly globalName?: string;
  readonly dts?: boolean;
  readonly watch?: boolean;
}

/** `-` is standard input or output. */
export interface Job {
  readonly input: string;
  readonly output: string;
}

function commonDirectory(paths: readonly string[]): string {
  let directory = dirname(resolve(paths[0]));
  const holdsAll = (): boolean => paths.every((path) => resolve(path).startsWith(directory + sep));
  while (dirname(directory) !== directory && !holdsAll()) directory = dirname(directory);
  return directory;
}

export function planJobs(inputs: readonly string[], flags: BuildFlags): Job[] {
  const { output, outDir } = flags;
  if (inputs.length > 1 && output !== undefined) throw new UserError("-o takes one program: use --out-dir for several");
  if (inputs.includes("-") && (inputs.length > 1 || outDir !== undefined || flags.watch)) {
    throw new UserError("standard input cannot be built with other files, --out-dir or --watch");
  }
  if (flags.globalName !== undefined && flags.format !== "iife")
    throw new UserError("--global-name needs --format iife");
  if (flags.globalName?.split(".").some((part, at) => !(at === 0 ? isBindable(part) : isIdentifierName(part))))
    throw new UserError(`--global-name needs a JavaScript name, not ${JSON.stringify(flags.globalName)}`);
  const root = commonDirectory(inputs);
  const jobs = inputs.map((input) => {
    const script = `${input.slice(0, input.length - extname(input).length)}.js`;
    return {
      input,
      output: output ?? (input === "-" ? "-" : outDir === undefined ? script : join(outDir, relative(root, script))),
    };
  });
  if (jobs[0].output === "-" && (flags.sourceMap === "external" || flags.dts)) {
    throw new UserError(`${flags.dts ? "--dts" : "--source-map external"} needs an output file: add -o FILE`);
  }
  return jobs;
}
