// Lets built files find the runtime wherever they are written.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Linking, PACKAGE_LINKING } from "../compile.js";
import { pathFrom, UserError } from "../node/files.js";
import { distPath, type Flavour, runtimePath } from "../node/package.js";
import { findsPackage } from "./placement.js";
import type { OutputFile } from "./writing.js";

type Format = "esm" | "cjs";

const FLAVOURS: Record<Format, Flavour> = { esm: "node", cjs: "commonjs" };
const BESIDE: Record<Format, Linking> = {
  esm: { runtime: "./bcl-runtime.mjs", evaluator: "./bcl-evaluator.mjs" },
  cjs: { runtime: "./bcl-runtime.cjs", evaluator: "./bcl-evaluator.cjs" },
};
const ENGINE_BESIDE = "./bcl-patterns.cjs";
const HEADER = "// Part of the bcl-js runtime. `bcl build` replaces this file.\n";

export function linkingFor(output: string, format: Format): Linking {
  if (findsPackage(output)) return PACKAGE_LINKING;
  if (output !== "-") return { ...BESIDE[format], isStandalone: true };
  const [runtime, evaluator] = (["runtime", "evaluator"] as const)
    .map((part) => runtimePath(part, FLAVOURS[format]))
    .map((path) => (format === "esm" ? pathToFileURL(path).href : path));
  return { runtime, evaluator, isStandalone: true };
}

/** A bundle may run in a browser, so it notes its positions, under names that give away none of this machine's paths. */
export function bundleLinking(input: string, format: Format | "iife"): Linking {
  const base = pathFrom(".", input).startsWith("../") ? dirname(input) : ".";
  return {
    ...PACKAGE_LINKING,
    isBundled: true,
    isStandalone: true,
    awaitsTopLevel: format === "esm",
    positionName: (path) => pathFrom(base, path),
  };
}

/** A built file, without the link to its map. */
function builtText(path: string): string {
  return readFileSync(path, "utf8").replace(/\/\/# source\w+=\S+\s*$/, "");
}

function engineText(): string {
  const path = createRequire(distPath("cli.cjs")).resolve("re2js");
  return `/* This file is re2js:\n${readFileSync(join(dirname(path), "../LICENSE"), "utf8")}*/\n${builtText(path)}`;
}

/** The files that `code` needs beside it. They must come from one release, so those that lie there are renewed too. */
export function runtimeCopies(directory: string, format: Format, code: string, usesEvaluator: boolean): OutputFile[] {
  const { runtime, evaluator } = BESIDE[format];
  const renamed = new Map([
    ["./core.js", runtime],
    ["./core.cjs", runtime],
    ["re2js", ENGINE_BESIDE],
  ]);
  // The build may have continued a string on the next line.
  const part = (name: "core" | "evaluator"): string =>
    builtText(runtimePath(name, FLAVOURS[format])).replace(/"((?:[\w./]|\\\n)+)"/g, (whole, text: string) => {
      const specifier = renamed.get(text.replaceAll("\\\n", ""));
      return specifier ? `"${specifier}"` : whole;
    });
  const candidates: [name: string, isNeeded: boolean, text: () => string][] = [
    [runtime, true, () => part("core")],
    [evaluator, usesEvaluator, () => part("evaluator")],
    [ENGINE_BESIDE, usesEvaluator || code.includes("guardedPattern"), engineText],
  ];
  return candidates.flatMap(([name, isNeeded, text]) => {
    const path = join(directory, name);
    const isThere = existsSync(path);
    if (isThere && !readFileSync(path, "utf8").startsWith(HEADER.slice(0, 29)))
      throw new UserError(`will not replace ${path} with the runtime: bcl did not write it`);
    return isNeeded || isThere ? [{ path, content: HEADER + text() }] : [];
  });
}
