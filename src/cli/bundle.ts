// `--bundle`: one file that holds a program, the modules that it LOADs and the runtime that it uses.
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { type InputOptions, type OutputOptions, type Plugin, rolldown } from "rolldown";
import { parseSync } from "rolldown/utils";
import type { SourceMap } from "../emit/source-map.js";
import { UserError } from "../node/files.js";
import { bundledRuntimePath, RUNTIME_IMPORT } from "../node/package.js";
import { withInnermostMappings, withRuntimeNamed } from "./bundle-maps.js";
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

/** Bundles modules that exist only here, of which the first is the entry. Their paths lie beside the output. */
async function joined(modules: ReadonlyMap<string, Code>, input: InputOptions, output: OutputOptions): Promise<Code> {
  const [entry] = modules.keys();
  const plugin: Plugin = {
    name: "bcl-js",
    resolveId(specifier, importer) {
      if (modules.has(specifier)) return specifier;
      if (RUNTIME_IMPORT.test(specifier)) return bundledRuntimePath(specifier);
      // The program's own imports are URLs.
      return importer === entry ? fileURLToPath(new URL(specifier, pathToFileURL(entry))) : undefined;
    },
    load: (id) => modules.get(id),
  };
  const bundler = await rolldown({
    ...input,
    input: entry,
    plugins: [plugin],
    tsconfig: false,
    // These are comments that give each module's path.
    experimental: { attachDebugInfo: "none" },
    onLog(_, { code, message }) {
      if (code === "UNRESOLVED_IMPORT") throw new Error(message);
    },
  });
  try {
    const [{ code, map }] = (await bundler.generate({ ...output, codeSplitting: false, minify: false })).output;
    return { code: `${code.trimEnd()}\n`, map: map ? JSON.parse(map.toString()) : undefined };
  } finally {
    await bundler.close();
  }
}

/** Tree shaking also merges statements and drops variables, so only what the program imports goes through it. */
async function inTwoSteps(program: Code, { outfile, format, globalName }: BundleOptions): Promise<Code> {
  const [programId, importsId] = ["program", "imports"].map((name) => join(dirname(outfile), `bcl-${name}.mjs`));
  const imports = parseSync(programId, program.code).program.body.filter((node) => node.type === "ImportDeclaration");
  const names = imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)).join(", ");
  const head = program.code.slice(0, imports.at(-1)?.end ?? 0);
  const platform = format === "iife" ? "browser" : "node";
  const output = { file: outfile, sourcemap: program.map ? "hidden" : false } as const;
  const shaken = await joined(new Map([[importsId, { code: `${head}\nexport { ${names} };` }]]), { platform }, output);
  // The lines stay where the map has them.
  const code = `import { ${names} } from ${JSON.stringify(importsId)};${head.replace(/.+/g, "")}${program.code.slice(head.length)}`;
  const location = { "import.meta.url": 'typeof __filename === "string" ? __filename : ""' };
  return joined(
    new Map([
      [programId, { code, map: program.map && withInnermostMappings(program.map) }],
      [importsId, shaken],
    ]),
    {
      // For Node, an ES module that is not shaken would get an import that no browser can follow.
      platform: format === "cjs" ? "node" : "neutral",
      external: (specifier) => isBuiltin(specifier),
      treeshake: false,
      transform: { define: format === "iife" ? location : {} },
    },
    {
      ...output,
      format,
      name: globalName,
      exports: "named",
      plugins: [{ name: "markup", renderChunk: withoutMarkup }],
    },
  );
}

/** `program` is an ES module that imports the package's runtime. In both maps, sources are paths from the output. */
export async function bundle(program: Code, options: BundleOptions): Promise<Code> {
  const { code, map } = await inTwoSteps(program, options).catch((failure: Error & { errors?: Error[] }) => {
    const { message } = failure.errors?.[0] ?? failure;
    throw new UserError(`cannot bundle: ${stripVTControlCharacters(message).trimEnd()}`);
  });
  return { code, map: map && withRuntimeNamed(map, dirname(options.outfile)) };
}
