// Vitest's global set-up: packs the package once, and installs it into an empty project outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A tool at the version that the checkout has. */
function locked(name) {
  return `${name}@${JSON.parse(readFileSync("package-lock.json", "utf8")).packages[`node_modules/${name}`].version}`;
}

export function installWith(tools, provide) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "bcl-installed-")));
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });
  const tarball = npm(".", "pack", "--ignore-scripts", "--pack-destination", project).trim().split("\n").at(-1);
  writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
  npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`, ...tools);
  provide("installed", project);
  provide("tarball", join(project, tarball));
  return () => rmSync(project, { recursive: true, force: true });
}

export default function setup({ provide }) {
  return installWith(["vite", "rollup", "esbuild", "webpack", "typescript"].map(locked), provide);
}
