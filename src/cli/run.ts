import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { fail } from "../../runtime/errors.js";
import { runProgram } from "../../runtime/hosts/node/launch.js";
import { isDebugged } from "../../runtime/hosts/node/system.js";
import { mapTracer, type TraceMap } from "../../runtime/hosts/node/trace.js";
import * as runtime from "../../runtime/index.js";
import type { Definition, Program } from "../../runtime/module/running.js";
import type { Analysis } from "../analysis/model.js";
import { type Generated, generateModule } from "../codegen/module.js";
import { print } from "../emit/print.js";
import * as evaluator from "../eval/index.js";
import { type Examined, examine } from "../front-end.js";
import { followLinks, inlineMapUrl, readIfPresent, withMapUrl } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";
import { optionsFor } from "../node/project.js";
import { inputName, printDiagnostics, readInput } from "../node/terminal.js";

export type RunFlags = Pick<ModuleOptions, "compat" | "debug" | "timeLimit">;

/** A script that runs from the code cache cannot use `import()` itself. */
export type Importer = (url: string) => Promise<object>;

export interface Invocation {
  readonly argv: readonly string[];
  readonly importer: Importer;
}

/** The warnings about how the text was read. The others are for `bcl check` and `bcl build`. */
const READING_WARNINGS: ReadonlySet<string> = new Set([
  "legacy-encoding",
  "ambiguous-semicolon",
  "typographic-character",
]);

/** The JavaScript parser is large, so it is loaded only for a program that turns out to LOAD a module. */
async function examineLazily(content: string | Uint8Array, filename: string, flags: RunFlags): Promise<Examined> {
  const { compat, commands, asyncCommands = [] } = optionsFor(filename, flags);
  // The program owns the process, so it may block, and nothing is async.
  const options = {
    filename,
    compat,
    commands: [...(commands ?? []), ...asyncCommands],
    readFile: readIfPresent,
    realPath: followLinks,
  };
  const first = examine(content, options, {});
  if (!first.program.files.some(({ loads }) => loads.length > 0)) return first;
  const { moduleReader } = await import("../analysis/loaded-modules.js");
  return examine(content, options, { readModule: moduleReader(options.readFile) });
}

/** A module that fails to load is an error when its LOAD is reached. */
async function importModule(path: string, importer: Importer): Promise<object> {
  try {
    return await importer(pathToFileURL(path).href);
  } catch (error) {
    return {
      get commands(): never {
        return fail(`couldn't load "${path}": ${(error as Error).message}`);
      },
    };
  }
}

async function importsOf(
  { program }: Analysis,
  usesEvaluator: boolean,
  importer: Importer,
): Promise<Map<string, object>> {
  const imports = new Map<string, object>([["runtime", runtime]]);
  if (usesEvaluator) imports.set("evaluator", evaluator);
  for (const { path, isBuiltIn } of program.modules.values())
    if (!isBuiltIn) imports.set(resolve(path), await importModule(path, importer));
  return imports;
}

/** Made only after an error, by printing the program again. */
function traceMapOf({ program }: Analysis, { tree }: Generated): TraceMap {
  const sources = program.files.map(({ source }) => source);
  const lines: number[][][] = [];
  print(tree, (line, column, origin) => {
    lines[line - 1] ??= [];
    lines[line - 1].push(origin ? [column, sources.indexOf(origin.file), origin.line - 1, origin.column] : [column]);
  });
  return { sources: sources.map(({ path }) => path), sourcesContent: sources.map(({ text }) => text), lines };
}

async function debuggableCode({ program }: Analysis, { tree }: Generated): Promise<string> {
  const { printWithMap } = await import("../emit/source-map.js");
  const { code, map } = printWithMap(
    tree,
    program.files.map(({ source }) => source),
    ({ path }) => pathToFileURL(path).href,
  );
  return withMapUrl(code, inlineMapUrl(map));
}

export async function runText(
  content: string | Uint8Array,
  filename: string,
  settings: Invocation & RunFlags,
): Promise<void> {
  const { analysis, signatures, diagnostics } = await examineLazily(content, filename, settings);
  printDiagnostics(diagnostics.filter(({ severity, code }) => severity === "error" || READING_WARNINGS.has(code)));
  if (!analysis) {
    process.exitCode = 1;
    return;
  }
  const relativePath = (path: string): string => path;
  const generated = generateModule(analysis, {
    format: "function",
    target: "node",
    lazy: false,
    debug: settings.debug ?? isDebugged(),
    timeLimit: settings.timeLimit,
    runtime: "runtime",
    evaluator: "evaluator",
    relativePath,
    signatures,
  });
  const imports = await importsOf(analysis, generated.usesEvaluator, settings.importer);
  const code = isDebugged() ? await debuggableCode(analysis, generated) : print(generated.tree);
  const location = `${resolve(filename)}.js`;
  // A script, unlike a compiled function, lets a debugger pause before it and set breakpoints. Its first line is unmapped.
  const makeProgram = runInThisContext(`(function (require) {${code}})`, { filename: location });
  const [program, definition]: [Program, Definition] = makeProgram(
    (name: string) => imports.get(name) ?? imports.get(resolve(name)),
  );
  const hostParts = [...(definition.hostParts ?? []), () => ({ argv: settings.argv })];
  const trace = mapTracer(location, () => traceMapOf(analysis, generated));
  const start = (): unknown => runProgram(program, { ...definition, hostParts, trace });
  // A debugger pauses on an uncaught error only if none of our callers might catch it.
  if (isDebugged()) setImmediate(start);
  else start();
}

export function runFile(path: string, settings: Invocation & RunFlags): Promise<void> {
  return runText(readInput(path), inputName(path), settings);
}
