// Times whole processes.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import plugin from "../dist/esbuild.js";

export const scratch = mkdtempSync(join(tmpdir(), "bcl-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const node = process.execPath;
export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const cli = here("../dist/bcl.cjs");
export const hasTcl = !spawnSync("tclsh", { input: "" }).error;

// Settings such as extra certificates slow every start of Node, which would flatter every ratio.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

/** Those of the names that the command line asks for, or all if it asks for none of them. */
export function pick(names) {
  const chosen = names.filter((name) => process.argv.includes(name));
  return chosen.length > 0 ? chosen : names;
}

function runOnce([program, ...args]) {
  const path = join(scratch, "output.txt");
  const output = openSync(path, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd: scratch, env, stdio: ["ignore", output, "pipe"] });
  const time = performance.now() - start;
  closeSync(output);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  return { time, stderr: `${stderr}`, digest: createHash("sha1").update(readFileSync(path)).digest("hex") };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs named commands in turns, and returns each one's median milliseconds. Their outputs must be the same. */
export function race(commands, rounds, comparesOutput = true) {
  const entries = Object.entries(commands).filter(([, command]) => command);
  const runs = Array.from({ length: rounds }, () => entries.map(([, command]) => runOnce(command)));
  if (comparesOutput && new Set(runs.flat().map(({ digest }) => digest)).size > 1) {
    throw new Error(`the outputs differ: ${entries.map(([, command]) => command.join(" ")).join(" | ")}`);
  }
  return Object.fromEntries(entries.map(([name], at) => [name, median(runs.map((round) => round[at].time))]));
}

/** The median peak resident memory of a Node command, in megabytes. */
export function peakMemory([, ...args], rounds = 3) {
  const probe = join(scratch, "peak.cjs");
  // On Linux, maxRSS starts at the size of the parent process.
  writeFileSync(
    probe,
    `const fs = require("node:fs");
     const peak = () => fs.existsSync("/proc/self/status") ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1] : process.resourceUsage().maxRSS;
     process.on("exit", () => fs.writeSync(2, String(peak())));`,
  );
  return median(
    Array.from({ length: rounds }, () => Number(runOnce([node, "--require", probe, ...args]).stderr) / 1024),
  );
}

/** Builds a program as a user would, and returns the path of the result. */
export function built(name, source, ...flags) {
  writeFileSync(join(scratch, `${name}.bcl`), source);
  runOnce([process.execPath, cli, "build", ...flags, `${name}.bcl`]);
  return join(scratch, `${name}.js`);
}

/** The bytes that esbuild makes of `entry`, which imports the source as ./module.bcl. */
export async function bundle(source, entry, options) {
  writeFileSync(join(scratch, "module.bcl"), source);
  const settings = { bundle: true, format: "esm", write: false, logLevel: "error", plugins: [plugin({ dts: false })] };
  const { outputFiles } = await build({ ...settings, ...options, stdin: { contents: entry, resolveDir: scratch } });
  return outputFiles[0].contents;
}

/** The path of an application that only imports the source. */
export async function bundled(source) {
  const path = join(scratch, "bundled.mjs");
  writeFileSync(path, await bundle(source, 'import "./module.bcl";', { platform: "node" }));
  return path;
}
