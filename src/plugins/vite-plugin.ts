// What Vite needs beyond Rollup's hooks.
import type { Connect, DepOptimizationOptions, Plugin } from "vite";
import { withSlashes } from "../node/files.js";
import type { Compiled, PluginOptions, Tool } from "./compile-import.js";
import { esbuildLoading } from "./esbuild-plugin.js";
import { isIgnored, rollupPlugin } from "./rollup-plugin.js";

function commonHooks(...settings: Parameters<typeof rollupPlugin>): Plugin {
  return { ...(rollupPlugin(...settings) as Plugin), enforce: "pre" };
}

/** Dependencies are bundled apart, without the page's plugins. They must leave the runtime to the page. */
function prebundling(given: PluginOptions, usesRolldown: boolean): DepOptimizationOptions {
  const options = { ...given, dts: false };
  // Vite keeps the bundles for as long as the names of the plugins stay the same.
  const name = `bcl-js ${JSON.stringify(given)}`;
  return usesRolldown
    ? { rolldownOptions: { plugins: [{ name, load: commonHooks(options, {}).load }] } }
    : { esbuildOptions: { plugins: [{ name, setup: esbuildLoading(options, {}) }] } };
}

/** The server compiles a file of a kind that it does not know only if the request is marked as an import. */
const markWorkers: Connect.NextHandleFunction = (request, _, next) => {
  request.url = request.url?.replace(/(\.(?:bcl|blb)\?)(?=(.*&)?worker_file\b)(?!(.*&)?import\b)/i, "$1import&");
  next();
};

export function vitePlugin(options: PluginOptions): Plugin {
  const compiled = new Map<string, { readonly files: ReadonlySet<string>; readonly hasFailed: boolean }>();
  const remember = (id: string, { files, error }: Compiled): void =>
    void compiled.set(id, { files: new Set([...files.keys()].map(withSlashes)), hasFailed: error !== undefined });
  const tool: Tool = {};
  return {
    ...commonHooks(options, tool, remember),
    config({ server }, { command }) {
      Object.assign(tool, { isBundled: command === "build", isForDebugging: command === "serve" });
      return {
        optimizeDeps: {
          // Vite does not scan .bcl files, so it would find the runtime late and reload the page.
          exclude: ["bcl-js/runtime", "bcl-js/evaluator"],
          ...prebundling(options, this?.meta?.rolldownVersion !== undefined),
        },
        worker: { plugins: () => [commonHooks(options, { isBundled: true })] },
        server: server?.sourcemapIgnoreList === undefined ? { sourcemapIgnoreList: isIgnored } : {},
      };
    },
    configureServer: ({ middlewares }) => void middlewares.use(markWorkers),
    hotUpdate({ file, modules }) {
      const { moduleGraph, hot } = this.environment;
      const affected = [...compiled].filter(([, { files }]) => files.has(file));
      const importers = affected.flatMap(([id]) => moduleGraph.getModuleById(id) ?? []);
      if (!affected.some(([, { hasFailed }]) => hasFailed)) return [...new Set([...modules, ...importers])];
      // A module that failed has no imports on record, so nothing would tell the page that it is mended.
      for (const importer of importers) moduleGraph.invalidateModule(importer);
      hot.send({ type: "full-reload" });
      return [];
    },
  };
}
