// Builds the runtime and the evaluator. Each is one file, because each further module costs a program start-up time.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const requiringEngine = (require) => `export function linearEngine() {
  try {
    return ${require}("re2js").RE2JS;
  } catch {
    return undefined;
  }
}`;

/**
 * The flavours, as src/node/package.ts names them. They differ in their format, and in how they reach re2js, which
 * takes longer to parse than the runtime itself: Node fetches it at its first use, and bundlers drop it if it has none.
 */
export const FLAVOURS = {
  node: {
    directory: "dist",
    format: "esm",
    extension: "js",
    engine: requiringEngine('process.getBuiltinModule("node:module").createRequire(import.meta.url)'),
  },
  commonjs: { directory: "dist/commonjs", format: "cjs", extension: "cjs", engine: requiringEngine("require") },
  bundler: {
    directory: "dist/bundler",
    format: "esm",
    extension: "js",
    engine: 'export { linearEngine } from "./re2.js";',
  },
};

export const enginePlugin = ({ engine }) => ({
  name: "linear engine",
  setup(bundler) {
    bundler.onLoad({ filter: /runtime[\\/]patterns[\\/]engine\.ts$/ }, () => ({ contents: engine }));
    bundler.onResolve({ filter: /^\.\/re2\.js$/ }, () => ({ external: true }));
  },
});

/** re2js has effects at its top level, so it goes inside a function that a bundler can drop. */
function wrapEngine() {
  const [licence, code] = ["LICENSE", "build/index.cjs"].map((name) =>
    readFileSync(`node_modules/re2js/${name}`, "utf8").replace(/^\/\/# source.*/m, ""),
  );
  writeFileSync(
    "dist/bundler/re2.js",
    `function load(exports) {\n/*! This function holds re2js:\n${licence}*/\n${code}\nreturn exports.RE2JS;\n}
let engine;
export function linearEngine() {\n  return (engine ??= load({}));\n}\n`,
  );
}

/** Debuggers step over whatever a map's ignore list names. */
function ignoreSources(path) {
  const map = JSON.parse(readFileSync(path, "utf8"));
  const ignoreList = map.sources.map((_, at) => at);
  writeFileSync(path, JSON.stringify({ ...map, ignoreList, x_google_ignoreList: ignoreList }));
}

// core also exports the internals that the evaluator shares with the runtime. runtime shows only the public ones.
async function buildFlavour(common, flavour, publicNames) {
  const { directory, format, extension } = flavour;
  const core = `./core.${extension}`;
  const contents = readdirSync("runtime", { recursive: true })
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .sort()
    .map((file) => `export * from ${JSON.stringify(`./runtime/${file}`)};`)
    .join("\n");
  const sharedRuntime = {
    name: "shared runtime",
    setup: (bundler) => bundler.onResolve({ filter: /\/runtime\// }, () => ({ path: core, external: true })),
  };
  const parts = {
    core: { stdin: { contents, resolveDir: "." }, plugins: [enginePlugin(flavour)] },
    evaluator: { entryPoints: ["src/eval/index.ts"], plugins: [sharedRuntime] },
  };
  for (const [name, input] of Object.entries(parts)) {
    const outfile = `${directory}/${name}.${extension}`;
    await build({ ...common, ...input, format, outfile, sourcemap: true });
    ignoreSources(`${outfile}.map`);
  }
  writeFileSync(
    `${directory}/runtime.${extension}`,
    format === "esm"
      ? `export { ${publicNames.join(", ")} } from "${core}";\n`
      : `const core = require("${core}");\n${publicNames.map((name) => `exports.${name} = core.${name};\n`).join("")}`,
  );
}

export async function buildRuntime(common) {
  const { metafile } = await build({ ...common, entryPoints: ["runtime/index.ts"], write: false, metafile: true });
  const [{ exports }] = Object.values(metafile.outputs);
  await Promise.all(Object.values(FLAVOURS).map((flavour) => buildFlavour(common, flavour, exports)));
  wrapEngine();
}
