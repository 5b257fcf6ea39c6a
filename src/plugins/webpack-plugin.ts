import type { Compiler } from "webpack";
import { BCL_FILE } from "../node/files.js";
import { bundledRuntimePath, distPath, RUNTIME_IMPORT } from "../node/package.js";
import type { PluginOptions } from "./compile-import.js";
import { FOREIGN_QUERY } from "./ids.js";

export function webpackPlugin(options: PluginOptions): { apply(compiler: Compiler): void } {
  return {
    apply(compiler) {
      compiler.options.module.rules.unshift({
        test: BCL_FILE,
        resourceQuery: { not: FOREIGN_QUERY },
        enforce: "pre",
        type: "javascript/auto",
        use: [{ loader: distPath("loader.js"), options }],
      });
      new compiler.webpack.NormalModuleReplacementPlugin(RUNTIME_IMPORT, (data) => {
        data.request = bundledRuntimePath(data.request);
      }).apply(compiler);
    },
  };
}
