import { decodeBytes } from "../../bytes.js";
import type { Host } from "../host.js";
import { isNode, reasonOf } from "./system.js";

function exec([program, ...args]: readonly string[]): string {
  const { stdout, error } = process.getBuiltinModule("node:child_process").spawnSync(program, args, {
    shell: args.length === 0,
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
