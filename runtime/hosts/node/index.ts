import type { Host } from "../host.js";
import { nodeFiles, nodePaths } from "./files.js";
import { nodeEnvironment, nodeExec, nodeLoader, nodeSleep } from "./process.js";
import { nodeSockets } from "./sockets.js";
import { nodeInput } from "./stdio.js";

export { nodeEnvironment, nodeExec, nodeFiles, nodeInput, nodeLoader, nodePaths, nodeSleep, nodeSockets };

/** Everything that Node can give a program. Elsewhere it is empty. */
export function nodeHost(): Host {
  return {
    ...nodeInput(),
    ...nodeFiles(),
    ...nodeEnvironment(),
    ...nodeExec(),
    ...nodeLoader(),
    ...nodeSleep(),
    ...nodeSockets(),
  };
}
