import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "./folders.js";

export const cli = join(root, "dist/bcl.cjs");

const env = {
  ...process.env,
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  NODE_ENV: undefined,
  NEXT_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  npm_config_update_notifier: "false",
  pnpm_config_update_notifier: "false",
  NODE: process.execPath,
  BCL: cli,
};

export function execute(cwd, program, args, input = "") {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 240_000,
  });
  return { status, out: stdout, err: stderr };
}

export const node = (cwd, args, input) => execute(cwd, process.execPath, args, input);
export const bcl = (cwd, args, input) => node(cwd, [cli, ...args], input);

/** A shell line in which `bcl` and `node` are the ones under test. */
export function shell(cwd, line) {
  return execute(cwd, "bash", [
    "-c",
    `node() { "$NODE" "$@"; }; bcl() { node "$BCL" "$@"; }; set -o pipefail; ${line}`,
  ]);
}

/** A process that runs beside a test. `text()` is all that it has printed. */
export function background(cwd, program, args, extraEnv = {}) {
  const child = spawn(program, args, { cwd, env: { ...env, ...extraEnv }, detached: true });
  let text = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      text += chunk;
    });
  }
  const ended = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
    await ended;
  });
  return { child, ended, text: () => text };
}

export const PATIENTLY = { timeout: 40_000, interval: 25 };
