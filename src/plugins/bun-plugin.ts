// One plugin for Bun's runtime and its bundler.
import { isDebugged } from "../../runtime/hosts/node/system.js";
import { runtimePath } from "../node/package.js";
import { compileImport, type PluginOptions, withInlineMap } from "./compile-import.js";
import { outputOrThrow } from "./direct-import.js";
import { BCL_ID, splitId } from "./ids.js";

interface Builder {
  /** Only the bundler has one. */
  readonly config?: object;
  onLoad(options: { filter: RegExp }, load: (args: { path: string }) => { contents: string; loader: "js" }): void;
}

export function bunPlugin(options: PluginOptions): { name: string; setup(builder: Builder): void } {
  return {
    name: "bcl-js",
    setup(builder) {
      const isBundled = builder.config !== undefined;
      builder.onLoad({ filter: BCL_ID }, ({ path }) => {
        const compiled = compileImport(
          splitId(path) ?? { path, query: "" },
          { dts: isBundled, ...options },
          {
            runtime: isBundled ? "bcl-js/runtime" : runtimePath("runtime", "bundler"),
            evaluator: isBundled ? "bcl-js/evaluator" : runtimePath("evaluator", "bundler"),
            isBundled,
            isForDebugging: !isBundled && isDebugged(),
          },
        );
        return { contents: withInlineMap(outputOrThrow(compiled)), loader: "js" };
      });
    },
  };
}
