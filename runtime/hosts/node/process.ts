import { decodeBytes } from "../../values/bytes.js";
import type { Host } from "../host.js";
import { fileModule, isNode, isWindows, reasonOf, sleep } from "./system.js";
import { batchCommand } from "./windows-command.js";

function exec(words: readonly string[]): string {
  const batch = isWindows() && words.length > 1 ? batchCommand(words, process.env, fileModule().existsSync) : undefined;
  const [program, ...args] = batch ?? words;
  const { stdout, error } = process.getBuiltinModule("node:child_process").spawnSync(program, args, {
    shell: args.length === 0,
    windowsVerbatimArguments: batch !== undefined,
    stdio: ["inherit", "pipe", "inherit"],
    maxBuffer: 2 ** 29,
  });
  if (error) throw new Error(reasonOf(error));
  return decodeBytes(stdout);
}

function load(path: string): object {
  const absolute = process.getBuiltinModule("node:path").resolve(path);
  return process.getBuiltinModule("node:module").createRequire(absolute)(absolute);
}

export function nodeExec(): Host {
  return isNode() ? { exec } : {};
}

export function nodeLoader(): Host {
  return isNode() ? { load } : {};
}

export function nodeSleep(): Host {
  return isNode() ? { sleep } : {};
}

export function nodeEnvironment(): Host {
  if (!isNode()) return {};
  return {
    env: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
    argv: process.argv.slice(2),
  };
}
