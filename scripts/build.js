// Builds dist/. The runtime is one file, because each further module costs a program start-up time.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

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

async function buildTools() {
  const plugins = ["vite", "rollup", "esbuild", "webpack", "register", "loader"].map(
    (name) => `src/plugins/${name}.ts`,
  );
  const split = { ...common, splitting: true, outdir: "dist", entryNames: "[name]" };
  await build({ ...split, entryPoints: ["src/index.ts", ...plugins], chunkNames: "lib-[hash]" });
  await build({ ...split, entryPoints: ["src/cli/bcl.ts"], chunkNames: "cli-[name]-[hash]" });
  chmodSync("dist/bcl.js", 0o755);
}

await Promise.all([buildRuntime(), buildTools()]);
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--stripInternal"], { stdio: "inherit" });
