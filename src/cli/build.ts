import { basename, dirname } from "node:path";
import { compileLinked, PACKAGE_LINKING } from "../compile.js";
import { followLinks, inlineMapUrl, pathFrom, readIfPresent, realPath, withMapUrl } from "../node/files.js";
import { manifestOf, optionsFor } from "../node/project.js";
import { inputName, printDiagnostics, printError, printOutput, readInput } from "../node/terminal.js";
import { asUrlPath } from "../syntax/paths.js";
import { type BuildFlags, type Job, planJobs } from "./build-plan.js";
import type { Code } from "./bundle.js";
import { bundleLinking, linkingFor, runtimeCopies } from "./linking.js";
import { formatAt } from "./placement.js";
import { complain } from "./user-errors.js";
import { Dependencies } from "./watch.js";
import { type OutputFile, writeTogether } from "./writing.js";

interface Built {
  readonly files: OutputFile[];
  readonly note?: string;
}

function withMap(output: string, { code, map }: Code, isInline: boolean): OutputFile[] {
  if (!map) return [{ path: output, content: code }];
  const named = { ...map, file: output === "-" ? undefined : basename(output), sources: map.sources.map(asUrlPath) };
  if (isInline) return [{ path: output, content: withMapUrl(code, inlineMapUrl(named)) }];
  return [
    { path: output, content: withMapUrl(code, `${encodeURIComponent(basename(output))}.map`) },
    { path: `${output}.map`, content: `${JSON.stringify(named)}\n` },
  ];
}

async function buildOne(
  { input, output }: Job,
  flags: BuildFlags,
  dependencies: Dependencies,
): Promise<Built | undefined> {
  const { sourceMap = output === "-" ? "inline" : "external", format = output === "-" ? "esm" : formatAt(output) } =
    flags;
  const isBundled = flags.bundle || format === "iife";
  const linking = isBundled ? bundleLinking(input, format) : linkingFor(output, format);
  const outfile = realPath(output);
  dependencies.add(input);
  const manifest = manifestOf(input);
  if (manifest) dependencies.add(manifest.path);
  const {
    code,
    map,
    dts,
    diagnostics,
    usesEvaluator = false,
  } = compileLinked(
    readInput(input),
    {
      ...optionsFor(input, flags),
      filename: inputName(input),
      format: isBundled ? "esm" : format,
      sourceMap: sourceMap !== "none",
      relativePath: (path) => pathFrom(dirname(outfile), realPath(path)),
      realPath: followLinks,
      readFile(path) {
        dependencies.add(path);
        return readIfPresent(path);
      },
    },
    linking,
  );
  printDiagnostics(diagnostics);
  if (code === undefined) return undefined;
  const whole = isBundled
    ? await (await import("./bundle.js")).bundle({ code, map }, { outfile, format, globalName: flags.globalName })
    : { code, map };
  const files = withMap(output, whole, sourceMap === "inline");
  if (flags.dts) files.push({ path: output.replace(/(\.([cm]?)js)?$/, ".d.$2ts"), content: dts as string });
  if (isBundled || linking === PACKAGE_LINKING) return { files };
  if (output === "-")
    return {
      files,
      note: "bcl-js is not installed here, so the output imports the runtime by its full path; --bundle needs none",
    };
  const copies = runtimeCopies(dirname(output), format, code, usesEvaluator);
  return {
    files: [...files, ...copies],
    note: `bcl-js is not installed there, so the runtime is beside the output: ${copies.map(({ path }) => path).join(", ")}`,
  };
}

/** Writes nothing unless every program compiles. */
async function buildAll(jobs: readonly Job[], flags: BuildFlags, dependencies: Dependencies): Promise<boolean> {
  const results: (Built | undefined)[] = [];
  for (const job of jobs) results.push(await buildOne(job, flags, dependencies).catch(complain));
  const built = results.filter((result) => result !== undefined);
  if (built.length < jobs.length) return false;
  const files = built.flatMap((result) => result.files);
  try {
    if (jobs[0].output === "-") printOutput(files[0].content);
    else writeTogether(files, dependencies.paths);
  } catch (error) {
    return complain(error) ?? false;
  }
  for (const note of new Set(built.map((result) => result.note))) if (note) printError(`bcl: ${note}`);
  return true;
}

export async function build(inputs: readonly string[], flags: BuildFlags): Promise<void> {
  const jobs = planJobs(inputs, flags);
  for (;;) {
    const dependencies = new Dependencies();
    const succeeded = await buildAll(jobs, flags, dependencies);
    if (!flags.watch) {
      process.exitCode = succeeded ? 0 : 1;
      return;
    }
    printError(
      `bcl: ${succeeded ? `built ${jobs.map(({ output }) => output).join(", ")}` : "the build failed"}; watching for changes`,
    );
    await dependencies.change();
  }
}
