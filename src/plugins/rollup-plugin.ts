// The plugin for Rollup, on which Vite's builds.
import { dirname, resolve } from "node:path";
import type { OutputOptions, Plugin, RollupLog } from "rollup";
import { withSlashes } from "../node/files.js";
import { bundledRuntimePath, distPath, RUNTIME_IMPORT } from "../node/package.js";
import {
  type Compiled,
  compileImport,
  type Message,
  type PluginOptions,
  presentFiles,
  type Tool,
} from "./compile-import.js";
import { BCL_ID, FOREIGN_QUERY, splitId } from "./ids.js";

/** The default list, and the runtime even where the package is linked from outside `node_modules`. */
export function isIgnored(source: string, mapPath: string): boolean {
  const path = withSlashes(resolve(dirname(mapPath), source));
  const root = withSlashes(distPath(".."));
  return (
    path.includes("node_modules") || ["dist", "runtime", "src"].some((folder) => path.startsWith(`${root}/${folder}/`))
  );
}

const logOf = ({ text, place }: Message): RollupLog => ({ message: text, id: place?.file, loc: place });

/** `onCompiled` is told each id that is loaded, and its result. */
export function rollupPlugin(
  options: PluginOptions,
  tool: Tool,
  onCompiled?: (id: string, compiled: Compiled) => void,
): Plugin {
  return {
    name: "bcl-js",
    // Plain Rollup resolves neither packages nor queries.
    resolveId: {
      filter: { id: [RUNTIME_IMPORT, BCL_ID] },
      async handler(specifier, importer, context) {
        if (RUNTIME_IMPORT.test(specifier)) return bundledRuntimePath(specifier);
        const wanted = splitId(specifier);
        if (!wanted?.query || FOREIGN_QUERY.test(wanted.query)) return undefined;
        const whole = await this.resolve(specifier, importer, { ...context, skipSelf: true });
        if (whole) return whole;
        const file = await this.resolve(wanted.path, importer, { ...context, skipSelf: true });
        return file && { ...file, id: file.id + wanted.query };
      },
    },
    // Rollup keeps a map of several sources only from `load`, not from `transform`.
    load: {
      filter: { id: BCL_ID },
      handler(id) {
        const wanted = splitId(id);
        if (!wanted || id.startsWith("\0") || FOREIGN_QUERY.test(wanted.query)) return undefined;
        const compiled = compileImport(wanted, options, tool);
        onCompiled?.(id, compiled);
        for (const path of presentFiles(compiled)) this.addWatchFile(path);
        for (const warning of compiled.warnings) this.warn(logOf(warning));
        return compiled.error ? this.error(logOf(compiled.error)) : compiled.output;
      },
    },
    outputOptions: (given: OutputOptions) => ({
      ...given,
      sourcemapIgnoreList: given.sourcemapIgnoreList ?? isIgnored,
    }),
  };
}
