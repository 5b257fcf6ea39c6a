// Lets built files find the runtime wherever they are written.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Linking, PACKAGE_LINKING } from "../compile.js";
import { UserError } from "../node/files.js";
import { distPath } from "../node/package.js";
import { findsPackage } from "./placement.js";
import type { OutputFile } from "./writing.js";

export const BESIDE: Linking = { runtime: "./bcl-runtime.mjs", evaluator: "./bcl-evaluator.mjs" };
const HEADER = "// Part of the bcl-js runtime. `bcl build` replaces this file.\n";

export function linkingFor(output: string, format: "esm" | "cjs"): Linking {
  if (findsPackage(output)) return PACKAGE_LINKING;
  if (output !== "-") return BESIDE;
  const specifier = (path: string): string => (format === "esm" ? pathToFileURL(path).href : path);
  return { runtime: specifier(distPath("runtime.js")), evaluator: specifier(distPath("evaluator.js")) };
}

/** A built part of the runtime, without the link to its map. */
export function runtimeText(name: "core.js" | "evaluator.js"): string {
  return readFileSync(distPath(name), "utf8").replace(/\/\/# source\w+=\S+\s*$/, "");
}

/** The two files must come from one release, so an evaluator that lies there is renewed with the runtime. */
export function runtimeCopies(directory: string, usesEvaluator: boolean): OutputFile[] {
  const [runtime, evaluator] = [join(directory, BESIDE.runtime), join(directory, BESIDE.evaluator)];
  const copies = [{ path: runtime, content: HEADER + runtimeText("core.js") }];
  if (usesEvaluator || existsSync(evaluator)) {
    copies.push({
      path: evaluator,
      content: HEADER + runtimeText("evaluator.js").replaceAll('"./core.js"', `"${BESIDE.runtime}"`),
    });
  }
  for (const { path } of copies) {
    if (existsSync(path) && !readFileSync(path, "utf8").startsWith(HEADER.slice(0, 29))) {
      throw new UserError(`will not replace ${path} with the runtime: bcl did not write it`);
    }
  }
  return copies;
}
