// The files of the installed package.
import { join } from "node:path";

/** Set by the build, for CommonJS and ES modules alike. */
declare const DIST_DIRECTORY: string;

/** The builds of the runtime, see scripts/build-runtime.js. */
export type Flavour = "node" | "commonjs" | "bundler";

export function distPath(name: string): string {
  return join(DIST_DIRECTORY, name);
}

export function runtimePath(part: "runtime" | "core" | "evaluator", flavour: Flavour): string {
  return distPath(join(flavour === "node" ? "" : flavour, `${part}.${flavour === "commonjs" ? "cjs" : "js"}`));
}

export const RUNTIME_IMPORT = /^bcl-js\/(runtime|evaluator)$/;

/** What a bundler takes for such an import: output must meet the runtime of the compiler that made it. */
export function bundledRuntimePath(specifier: string): string {
  return runtimePath(specifier.endsWith("runtime") ? "runtime" : "evaluator", "bundler");
}
