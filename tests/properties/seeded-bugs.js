// Usage: node tests/properties/seeded-bugs.js [PATTERN]. Builds the package once for each bug below, and expects the
// generated programs to find it. A bug that survives is an optimisation, or a way back from one, that they do not reach.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { agree, comparer } from "./agreement.js";
import { ARRAY_BUGS } from "./array-bugs.js";
import { NAME_BUGS } from "./name-bugs.js";

const MOST_PROGRAMS = 6000;

/** For each: the file, then one or more pairs of a text in it and what replaces that. */
const BUGS = { ...ARRAY_BUGS, ...NAME_BUGS };

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "bcl-seeded-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const ENTRY = `export { compile } from "./src/compile.ts";
export * as runtime from "./runtime/index.ts";
export * as evaluator from "./src/eval/index.ts";`;

async function buildWith([file, ...edits], outfile) {
  let contents = readFileSync(join(root, file), "utf8");
  for (let at = 0; at < edits.length; at += 2) {
    if (!contents.includes(edits[at])) throw new Error(`${file} no longer holds: ${edits[at]}`);
    contents = contents.replace(edits[at], () => edits[at + 1]);
  }
  const seed = ({ path }) => (path === join(root, file) ? { contents, loader: "ts" } : undefined);
  const plugins = [{ name: "bug", setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, seed) }];
  await build({ stdin: { contents: ENTRY, resolveDir: root }, outfile, bundle: true, platform: "node", plugins });
  return (await import(pathToFileURL(outfile))).default;
}

const sound = comparer(await buildWith(["src/compile.ts"], join(scratch, "sound.cjs")));

let survivors = 0;
const chosen = Object.entries(BUGS).filter(([name]) => new RegExp(process.argv[2] ?? "").test(name));
for (const [at, [name, bug]] of chosen.entries()) {
  const compare = comparer(await buildWith(bug, join(scratch, `${at}.cjs`)));
  const generatorOf = (seed) => (name in NAME_BUGS ? "names" : seed % 4 ? "arrays" : "general");
  let seed = 0;
  while (seed < MOST_PROGRAMS && (await compare(generatorOf(seed), seed).then(agree, () => false))) seed++;
  // A program that fails by itself would seem to catch every bug.
  if (!agree(await sound(generatorOf(seed), seed))) throw new Error(`program ${seed + 1} fails without the bug`);
  survivors += seed === MOST_PROGRAMS ? 1 : 0;
  console.log(`${name}: ${seed === MOST_PROGRAMS ? "SURVIVED" : `caught by program ${seed + 1}`}`);
}
console.log(`${chosen.length - survivors} caught, ${survivors} survived`);
process.exitCode = survivors > 0 ? 1 : 0;
