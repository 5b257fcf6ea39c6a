// `--bundle`: one file that holds a program, the modules that it LOADs and the runtime that it uses.
import { basename, dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type BuildFailure, build, type Plugin } from "esbuild";
import type { SourceMap } from "../emit/source-map.js";
import { inlineMapUrl, UserError, withMapUrl } from "../node/files.js";
import { BESIDE, runtimeText } from "./linking.js";

const ENTRY = "bcl-program";
const NAMESPACE = "bcl-js";

/** Names the runtime without the path at which it happens to be installed. */
const runtimePlugin: Plugin = {
  name: "bcl-js runtime",
  setup(bundler) {
    bundler.onResolve(
      { filter: /^(\.\/bcl-(runtime|evaluator)\.mjs|bcl-js\/runtime|\.\/core\.js)$/ },
      ({ path, namespace }) => {
        if (path === "./core.js" && namespace !== NAMESPACE) return undefined;
        return { path: path === BESIDE.evaluator ? "evaluator.js" : "core.js", namespace: NAMESPACE };
      },
    );
    bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({ contents: runtimeText(path as "core.js") }));
  },
};

/** The program's imports are URLs from the output's directory, which may not exist yet. */
function loadedModulesPlugin(outfile: string): Plugin {
  return {
    name: "LOADed modules",
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\./ }, ({ path, importer }) =>
        basename(importer) === ENTRY ? { path: fileURLToPath(new URL(path, pathToFileURL(outfile))) } : undefined,
      ),
  };
}

/** `code` is an ES module that imports the runtime from beside it. `outfile` is absolute. */
export async function bundle(
  code: string,
  map: SourceMap | undefined,
  outfile: string,
  format: "esm" | "cjs",
): Promise<{ code: string; map?: SourceMap }> {
  const { outputFiles, errors } = await build({
    stdin: {
      contents: map ? withMapUrl(code, inlineMapUrl(map)) : code,
      resolveDir: dirname(outfile),
      sourcefile: ENTRY,
    },
    absWorkingDir: process.cwd(),
    outfile,
    format,
    bundle: true,
    write: false,
    platform: "node",
    charset: "utf8",
    sourcemap: map ? "external" : false,
    define: format === "cjs" ? { "import.meta.url": "__filename" } : {},
    plugins: [runtimePlugin, loadedModulesPlugin(outfile)],
    logLevel: "silent",
  }).catch((failure: BuildFailure) => ({
    outputFiles: undefined,
    errors: failure.errors ?? [{ text: failure.message }],
  }));
  if (!outputFiles)
    throw new UserError(`cannot bundle: ${errors[0].location ? `${errors[0].location.file}: ` : ""}${errors[0].text}`);
  const bundled = (outputFiles.at(-1) as { text: string }).text;
  if (!map) return { code: bundled };
  const whole: SourceMap = JSON.parse(outputFiles[0].text);
  const ignoreList = whole.sources.flatMap((source, at) => (source.startsWith(`${NAMESPACE}:`) ? [at] : []));
  return {
    code: bundled,
    map: {
      ...whole,
      sources: whole.sources.map((source) => source.replace(`${NAMESPACE}:`, `${NAMESPACE}/`)),
      ignoreList,
    },
  };
}
