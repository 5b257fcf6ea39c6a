import { join } from "node:path";

/** Set by the build, for CommonJS and ES modules alike. */
declare const DIST_DIRECTORY: string;

export function distPath(name: "runtime.js" | "core.js" | "evaluator.js" | "loader.js"): string {
  return join(DIST_DIRECTORY, name);
}
