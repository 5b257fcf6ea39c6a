// Packs the extension, with the built compiler inside, into bcl.vsix. `npm run vsix` prepares for it and runs it.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const here = import.meta.dirname;
const root = join(here, "../..");
const dist = join(here, "dist");
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The editor never bundles. */
const BUNDLER = "rolldown";
const UNUSED = /\.(map|cache|[cm]?ts)$/;

/** Copies what a package depends on, as it is installed under `project`, so the lock files decide the versions. */
function carryDependencies(folder, project, target) {
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {}).filter((each) => each !== BUNDLER)) {
    let home = folder;
    while (home !== project && !existsSync(join(home, "node_modules", name))) home = dirname(home);
    const installed = join(home, "node_modules", name);
    copy(installed, join(target, relative(project, installed)));
    carryDependencies(installed, project, target);
  }
}

function copy(from, to) {
  cpSync(from, to, { recursive: true, filter: (path) => !UNUSED.test(path) });
}

async function writeGrammar() {
  const outfile = join(dist, "grammar.mjs");
  await build({ entryPoints: [join(here, "grammar.ts")], bundle: true, format: "esm", platform: "node", outfile });
  const { grammar } = await import(pathToFileURL(outfile));
  writeFileSync(join(dist, "bcl.tmLanguage.json"), JSON.stringify(grammar, null, 2));
  rmSync(outfile);
}

execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", here], { stdio: "inherit" });
rmSync(dist, { recursive: true, force: true });
await writeGrammar();
await build({
  entryPoints: [join(here, "src/extension.ts")],
  outfile: join(dist, "extension.cjs"),
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
});
carryDependencies(here, here, dist);

const compiler = join(dist, "node_modules/bcl-js");
for (const part of ["package.json", "dist"]) copy(join(root, part), join(compiler, part));
carryDependencies(root, root, compiler);

await createVSIX({
  cwd: here,
  packagePath: join(root, "bcl.vsix"),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
