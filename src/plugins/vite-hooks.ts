// What Vite and Rollup need beyond the common hooks.
import { dirname, resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import { withSlashes } from "../node/files.js";
import { distPath } from "../node/package.js";

export interface Compiled {
  /** Every file that it read or looked for. */
  readonly dependencies: ReadonlySet<string>;
  readonly hasFailed: boolean;
}

const packageRoot = (): string => withSlashes(dirname(dirname(distPath("runtime.js"))));

/** The default list, and the runtime even where the package is linked from outside `node_modules`. */
function isIgnored(source: string, mapPath: string): boolean {
  const path = withSlashes(resolve(dirname(mapPath), source));
  return (
    path.includes("node_modules") ||
    ["dist", "runtime", "src"].some((folder) => path.startsWith(`${packageRoot()}/${folder}/`))
  );
}

export const rollupHooks = {
  outputOptions<Options extends { sourcemapIgnoreList?: unknown }>(options: Options): Options {
    return { ...options, sourcemapIgnoreList: options.sourcemapIgnoreList ?? isIgnored };
  },
};

export function viteHooks(compiled: ReadonlyMap<string, Compiled>): UnpluginOptions["vite"] {
  return {
    ...rollupHooks,
    config: ({ server }) => ({
      // Vite does not scan .bcl files, so it would find the runtime late and reload the page.
      optimizeDeps: { exclude: ["bcl-js/runtime", "bcl-js/evaluator"] },
      server: server?.sourcemapIgnoreList === undefined ? { sourcemapIgnoreList: isIgnored } : {},
    }),
    hotUpdate({ file, modules }) {
      const { moduleGraph, hot } = this.environment;
      const affected = [...compiled].filter(([, { dependencies }]) => dependencies.has(file));
      const importers = affected.flatMap(([id]) => moduleGraph.getModuleById(id) ?? []);
      if (!affected.some(([, { hasFailed }]) => hasFailed)) return [...new Set([...modules, ...importers])];
      // A module that failed has no imports on record, so nothing would tell the page that it is mended.
      for (const importer of importers) moduleGraph.invalidateModule(importer);
      hot.send({ type: "full-reload" });
      return [];
    },
  };
}
