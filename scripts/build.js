// Builds dist/.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildRuntime, enginePlugin, FLAVOURS } from "./build-runtime.js";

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

// The compiler matches no patterns, and also runs in browsers.
const NO_ENGINE = { engine: "export function linearEngine() {}" };

async function buildLibrary() {
  const plugins = ["vite", "rollup", "esbuild", "webpack", "loader", "jest", "bun", "register", "node-hooks"].map(
    (name) => `src/plugins/${name}.ts`,
  );
  await build({
    ...common,
    entryPoints: ["src/index.ts", "src/service/service.ts", "src/lsp/lsp.ts", ...plugins],
    splitting: true,
    outdir: "dist",
    entryNames: "[name]",
    chunkNames: "lib-[hash]",
    plugins: [enginePlugin(NO_ENGINE)],
    define: { DIST_DIRECTORY: "import.meta.dirname" },
  });
}

// One script for the code cache, see src/cli/bcl.ts. Every run needs astring, so it is inside; the rest load on demand.
async function buildScript(entry, outfile) {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const licence = readFileSync(join(dirname(require.resolve("astring")), "../LICENSE"), "utf8");
  await build({
    ...common,
    entryPoints: [entry],
    outfile,
    format: "cjs",
    charset: "ascii",
    minifyWhitespace: true,
    lineLimit: 200,
    packages: "bundle",
    external: Object.keys(dependencies).filter((name) => name !== "astring"),
    define: { DIST_DIRECTORY: "__dirname" },
    plugins: [enginePlugin(FLAVOURS.commonjs)],
    banner: { js: `/* This file includes astring:\n${licence}*/\n(function (module, require, __dirname) {` },
    footer: { js: "})" },
  });
  // It is read as Latin-1, which is quickest, but esbuild leaves the characters of regular expressions as they are.
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const bundle = readFileSync(outfile, "utf8").replace(/[^\0-\x7f]/g, escaped);
  writeFileSync(outfile, bundle);
  return bundle;
}

async function buildCommandLine() {
  const scripts = await Promise.all([
    buildScript("src/cli/main.ts", "dist/cli.cjs"),
    buildScript("src/cli/plain-run.ts", "dist/run.cjs"),
  ]);
  const BUNDLE_HASH = JSON.stringify(createHash("sha256").update(scripts.join("")).digest("hex").slice(0, 12));
  await build({
    ...common,
    entryPoints: ["src/cli/bcl.ts"],
    outfile: "dist/bcl.cjs",
    format: "cjs",
    define: { BUNDLE_HASH },
  });
  chmodSync("dist/bcl.cjs", 0o755);
  // The first run of each script makes its cache.
  execFileSync(process.execPath, ["dist/bcl.cjs", "scripts/warm-up.bcl"]);
  execFileSync(process.execPath, ["dist/bcl.cjs", "build", "scripts/warm-up.bcl", "-o", "-"], { stdio: "pipe" });
}

await Promise.all([buildRuntime(common), buildLibrary(), buildCommandLine()]);
const tsc = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--stripInternal"], { stdio: "inherit" });
