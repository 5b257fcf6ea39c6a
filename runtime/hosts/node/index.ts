import type { Host } from "../host.js";
import { nodeFiles } from "./files.js";
import { nodeEnvironment, nodeExec, nodeLoader, nodeSleep } from "./process.js";
import { nodeInput } from "./stdio.js";

export { nodeEnvironment, nodeExec, nodeFiles, nodeInput, nodeLoader, nodeSleep };

/** Everything that Node can give a program. Elsewhere it is empty. */
export function nodeHost(): Host {
  return { ...nodeInput(), ...nodeFiles(), ...nodeEnvironment(), ...nodeExec(), ...nodeLoader(), ...nodeSleep() };
}
