import { fileURLToPath } from "node:url";

/** A file of the built package. Every bundle lies directly in `dist`. */
export function distPath(name: "runtime.js" | "core.js" | "evaluator.js" | "loader.js"): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
