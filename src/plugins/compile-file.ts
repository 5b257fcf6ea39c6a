// Compiles one imported file, for the bundler plugin and the Node loader.
import { dirname, resolve } from "node:path";
import { type CompileResult, compileLinked, type Linking } from "../compile.js";
import { pathFrom, readIfPresent, readSource } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";
import { optionsFor } from "../node/project.js";

/** `onRead` is told the absolute path of each other file that is looked for, and whether it exists. */
export function compileFile(
  path: string,
  options: ModuleOptions,
  linking: Linking,
  onRead?: (path: string, exists: boolean) => void,
): CompileResult {
  return compileLinked(
    readSource(path),
    {
      ...optionsFor(path, options),
      target: "bundler",
      // Positions are written into the bundle, which must not give away the paths of the machine that built it.
      filename: pathFrom(".", path),
      relativePath: (source) => pathFrom(dirname(path), source),
      readFile(other) {
        const content = readIfPresent(other);
        onRead?.(resolve(other), content !== undefined);
        return content;
      },
    },
    linking,
  );
}
