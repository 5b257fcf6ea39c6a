import type { PartialMessage, Plugin } from "esbuild";
import { bundledRuntimePath, RUNTIME_IMPORT } from "../node/package.js";
import { compileImport, type Message, type PluginOptions, type Tool, withInlineMap } from "./compile-import.js";
import { FOREIGN_QUERY } from "./ids.js";

const messageOf = ({ text, place }: Message): PartialMessage => ({ text, location: place });

export function esbuildLoading(options: PluginOptions, tool: Tool): Plugin["setup"] {
  return (build) =>
    build.onLoad({ filter: /\.[bB]([cC][lL]|[lL][bB])$/, namespace: "file" }, ({ path, suffix }) => {
      if (FOREIGN_QUERY.test(suffix)) return undefined;
      const { output, error, warnings, files } = compileImport({ path, query: suffix }, options, tool);
      return {
        contents: output && withInlineMap(output),
        errors: error && [messageOf(error)],
        warnings: warnings.map(messageOf),
        watchFiles: [...files.keys()],
      };
    });
}

export function esbuildPlugin(options: PluginOptions): Plugin {
  return {
    name: "bcl-js",
    setup(build) {
      build.onResolve({ filter: RUNTIME_IMPORT }, ({ path }) => ({ path: bundledRuntimePath(path) }));
      return esbuildLoading(options, { isBundled: true })(build);
    },
  };
}
