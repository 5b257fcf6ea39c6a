// `--bundle`: one file that holds a program, the modules that it LOADs and the runtime that it uses.
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { type OutputChunk, type Plugin, rolldown } from "rolldown";
import type { SourceMap } from "../emit/source-map.js";
import { UserError } from "../node/files.js";
import { bundledRuntimePath, RUNTIME_IMPORT, runtimePath } from "../node/package.js";
import { withoutMarkup } from "./inline-script.js";

export interface Code {
  readonly code: string;
  readonly map?: SourceMap;
}

export interface BundleOptions {
  /** An absolute path, in a directory that may not exist yet. */
  readonly outfile: string;
  readonly format: "esm" | "cjs" | "iife";
  readonly globalName?: string;
}

function programPlugin(entry: string, program: Code): Plugin {
  return {
    name: "bcl-js",
    resolveId(specifier, importer) {
      if (specifier === entry) return entry;
      if (RUNTIME_IMPORT.test(specifier)) return bundledRuntimePath(specifier);
      // The program's own imports are URLs.
      return importer === entry ? fileURLToPath(new URL(specifier, pathToFileURL(entry))) : undefined;
    },
    load: (id) => (id === entry ? program : undefined),
    renderChunk: withoutMarkup,
  };
}

async function chunkOf(program: Code, { outfile, format, globalName }: BundleOptions): Promise<OutputChunk> {
  const entry = `${outfile}.program.mjs`;
  const bundler = await rolldown({
    input: entry,
    platform: format === "iife" ? "browser" : "node",
    tsconfig: false,
    plugins: [programPlugin(entry, program)],
    transform: {
      define: format === "iife" ? { "import.meta.url": 'typeof __filename === "string" ? __filename : ""' } : {},
    },
    // These are comments that give each module's path.
    experimental: { attachDebugInfo: "none" },
    onLog(_, { code, message }) {
      if (code === "UNRESOLVED_IMPORT") throw new Error(message);
    },
  });
  try {
    const { output } = await bundler.generate({
      file: outfile,
      format,
      name: globalName,
      exports: "named",
      codeSplitting: false,
      minify: false,
      sourcemap: program.map ? "hidden" : false,
    });
    return output[0];
  } finally {
    await bundler.close();
  }
}

/** Names the runtime without the path at which it happens to be installed, and has debuggers step over it. */
function withRuntimeNamed(map: SourceMap, directory: string): SourceMap {
  const home = dirname(runtimePath("core", "bundler"));
  const isOurs = (source: string): boolean => dirname(resolve(directory, source)) === home;
  return {
    ...map,
    sources: map.sources.map((source) => (isOurs(source) ? `bcl-js/${basename(source)}` : source)),
    ignoreList: map.sources.flatMap((source, at) => (isOurs(source) ? [at] : [])),
  };
}

/** `program` is an ES module that imports the package's runtime. In both maps, sources are paths from the output. */
export async function bundle(program: Code, options: BundleOptions): Promise<Code> {
  const { code, map } = await chunkOf(program, options).catch((failure: Error & { errors?: Error[] }) => {
    const { message } = failure.errors?.[0] ?? failure;
    throw new UserError(`cannot bundle: ${stripVTControlCharacters(message).trimEnd()}`);
  });
  if (!map) return { code };
  const { x_google_ignoreList: _, ...whole } = JSON.parse(map.toString());
  return { code, map: withRuntimeNamed(whole, dirname(options.outfile)) };
}
