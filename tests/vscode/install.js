// Vitest's global set-up: installs a real VS Code, as code-server, into a cache folder. It takes some minutes, once.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The last release that runs on Node 20. */
const VERSION = "4.100.3";

const cache = fileURLToPath(new URL(`../../node_modules/.cache/code-server-${VERSION}`, import.meta.url));
const home = join(cache, "node_modules/code-server");
const vscode = join(home, "lib/vscode");

export const CODE_SERVER = join(home, "out/node/entry.js");

/** Native modules build against this Node's own headers, so nothing is downloaded for them. */
const env = { ...process.env, npm_config_nodedir: dirname(dirname(process.execPath)) };

function install(cwd, ...packages) {
  const flags = ["--ignore-scripts", "--omit=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  execFileSync("npm", ["install", ...flags, ...packages], { cwd, env, stdio: "inherit" });
}

/** The status says little, since node-pty fails in a step after its binary is built. */
function rebuild(cwd, name) {
  const { stderr } = spawnSync("npm", ["rebuild", name], { cwd, env, encoding: "utf8" });
  if (spawnSync(process.execPath, ["-e", `require("${name}")`], { cwd }).status !== 0)
    throw new Error(`${name} did not build:\n${stderr}`);
}

export function setup() {
  const done = join(cache, "installed");
  if (existsSync(done)) return;
  rmSync(cache, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, "package.json"), '{ "private": true }');
  install(cache, `code-server@${VERSION}`);
  install(vscode);
  rebuild(cache, "argon2");
  for (const name of ["@vscode/spdlog", "native-watchdog", "node-pty"]) rebuild(vscode, name);
  writeFileSync(done, "");
}
