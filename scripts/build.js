// Builds dist/. The runtime is one file, because each further module costs a program start-up time.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const common = {
  bundle: true,
  format: "esm",
  target: "node20",
  platform: "node",
  packages: "external",
  charset: "utf8",
};

/** Debuggers step over whatever a map's ignore list names. */
function ignoreSources(path) {
  const map = JSON.parse(readFileSync(path, "utf8"));
  const ignoreList = map.sources.map((_, at) => at);
  writeFileSync(path, JSON.stringify({ ...map, ignoreList, x_google_ignoreList: ignoreList }));
}

// core.js also exports the internals that the evaluator shares with the runtime. runtime.js shows only the public ones.
async function buildRuntime() {
  const files = readdirSync("runtime", { recursive: true }).filter(
    (file) => file.endsWith(".ts") && file !== "index.ts",
  );
  const contents = files
    .sort()
    .map((file) => `export * from ${JSON.stringify(`./runtime/${file}`)};`)
    .join("\n");
  await build({ ...common, stdin: { contents, resolveDir: "." }, outfile: "dist/core.js", sourcemap: true });
  const { metafile } = await build({ ...common, entryPoints: ["runtime/index.ts"], write: false, metafile: true });
  const [{ exports }] = Object.values(metafile.outputs);
  writeFileSync("dist/runtime.js", `export { ${exports.join(", ")} } from "./core.js";\n`);
  const sharedRuntime = {
    name: "shared runtime",
    setup: (bundler) => bundler.onResolve({ filter: /\/runtime\// }, () => ({ path: "./core.js", external: true })),
  };
  await build({
    ...common,
    entryPoints: ["src/eval/index.ts"],
    outfile: "dist/evaluator.js",
    sourcemap: true,
    plugins: [sharedRuntime],
  });
  for (const name of ["core", "evaluator"]) ignoreSources(`dist/${name}.js.map`);
}

async function buildLibrary() {
  const plugins = ["vite", "rollup", "esbuild", "webpack", "register", "loader"].map(
    (name) => `src/plugins/${name}.ts`,
  );
  await build({
    ...common,
    entryPoints: ["src/index.ts", ...plugins],
    splitting: true,
    outdir: "dist",
    entryNames: "[name]",
    chunkNames: "lib-[hash]",
    define: { DIST_DIRECTORY: "import.meta.dirname" },
  });
}

// One script for the code cache, see src/cli/bcl.ts. Every run needs astring, so it is inside; the rest load on demand.
async function buildCommandLine() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const licence = readFileSync(join(dirname(require.resolve("astring")), "../LICENSE"), "utf8");
  await build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    format: "cjs",
    charset: "ascii",
    packages: "bundle",
    external: Object.keys(dependencies).filter((name) => name !== "astring"),
    define: { DIST_DIRECTORY: "__dirname" },
    banner: { js: `/* This file includes astring:\n${licence}*/\n(function (module, require, __dirname) {` },
    footer: { js: "})" },
  });
  // It is read as Latin-1, which is quickest, but esbuild leaves the characters of regular expressions as they are.
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const bundle = readFileSync("dist/cli.cjs", "utf8").replace(/[^\0-\x7f]/g, escaped);
  writeFileSync("dist/cli.cjs", bundle);
  const BUNDLE_HASH = JSON.stringify(createHash("sha256").update(bundle).digest("hex").slice(0, 12));
  await build({
    ...common,
    entryPoints: ["src/cli/bcl.ts"],
    outfile: "dist/bcl.cjs",
    format: "cjs",
    define: { BUNDLE_HASH },
  });
  chmodSync("dist/bcl.cjs", 0o755);
  // This first run makes the cache.
  execFileSync(process.execPath, ["dist/bcl.cjs", "scripts/warm-up.bcl"]);
}

await Promise.all([buildRuntime(), buildLibrary(), buildCommandLine()]);
const tsc = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--stripInternal"], { stdio: "inherit" });
