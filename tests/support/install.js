// Vitest's global set-up: packs the package once, and installs it into an empty project outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const TOOLS = ["vite", "rollup", "webpack", "typescript"];

export default function setup({ provide }) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "bcl-installed-")));
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });
  const tarball = npm(".", "pack", "--ignore-scripts", "--pack-destination", project).trim().split("\n").at(-1);
  writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
  npm(
    project,
    "install",
    "--prefer-offline",
    `./${tarball}`,
    ...TOOLS.map((name) => `${name}@${packages[`node_modules/${name}`].version}`),
  );
  provide("installed", project);
  return () => rmSync(project, { recursive: true, force: true });
}
