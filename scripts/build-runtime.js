// Builds the runtime and the evaluator. Each is one file, because each further module costs a program start-up time.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "acorn";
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
    // Every built program parses all of it. Bundlers need the comments that this drops.
    minifyWhitespace: true,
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

/** The module "everything" exports all that the runtime's files do. */
const everything = {
  name: "everything",
  setup(bundler) {
    const contents = readdirSync("runtime", { recursive: true })
      .filter((file) => file.endsWith(".ts") && file !== "index.ts")
      .sort()
      .map((file) => `export * from ${JSON.stringify(`./runtime/${file}`)};`)
      .join("\n");
    bundler.onResolve({ filter: /^everything$/ }, ({ path }) => ({ path, namespace: "runtime" }));
    bundler.onLoad({ filter: /./, namespace: "runtime" }, () => ({ contents, resolveDir: "." }));
  },
};

function evaluatorInput(core) {
  const sharedRuntime = {
    name: "shared runtime",
    setup: (bundler) => bundler.onResolve({ filter: /\/runtime\// }, () => ({ path: core, external: true })),
  };
  return { entryPoints: ["src/eval/index.ts"], plugins: [sharedRuntime] };
}

/** The names that the evaluator imports from the runtime, internal ones among them. */
async function sharedNames(common) {
  const { outputFiles } = await build({ ...common, ...evaluatorInput("./core.js"), write: false });
  return parse(outputFiles[0].text, { ecmaVersion: "latest", sourceType: "module" })
    .body.flatMap((node) => (node.type === "ImportDeclaration" ? node.specifiers : []))
    .flatMap(({ imported }) => imported?.name ?? []);
}

// core also exports what the evaluator shares with the runtime. runtime shows only the public names.
async function buildFlavour(common, flavour, publicNames, coreNames) {
  const { directory, format, extension, minifyWhitespace } = flavour;
  const core = `./core.${extension}`;
  const contents = `export { ${coreNames.join(", ")} } from "everything";`;
  const parts = {
    core: { stdin: { contents }, plugins: [everything, enginePlugin(flavour)] },
    evaluator: evaluatorInput(core),
  };
  const layout = minifyWhitespace && { minifyWhitespace, lineLimit: 200 };
  for (const [name, input] of Object.entries(parts)) {
    const outfile = `${directory}/${name}.${extension}`;
    await build({ ...common, ...input, ...layout, format, outfile, sourcemap: true });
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
  const coreNames = [...new Set([...exports, ...(await sharedNames(common))])];
  await Promise.all(Object.values(FLAVOURS).map((flavour) => buildFlavour(common, flavour, exports, coreNames)));
  wrapEngine();
}
