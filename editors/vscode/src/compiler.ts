// The copy of bcl-js that the extension carries, and the Node that runs it.
import { execFile } from "node:child_process";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

export const COMPILER_FOLDER = dirname(require.resolve("bcl-js/package.json"));
export const COMMAND_LINE = join(COMPILER_FOLDER, "dist/bcl.cjs");

export interface Runtime {
  readonly runtimeExecutable: string;
  readonly env: Readonly<Record<string, string>>;
}

/** On the desktop this is Electron, which acts as Node when told to. VS Code 1.100 is the first whose Node will do. */
const EDITORS_NODE: Runtime = {
  runtimeExecutable: join(__dirname, "../bin", process.platform === "win32" ? "editor-node.cmd" : "editor-node"),
  env: { BCL_EDITOR_PROGRAM: process.execPath },
};

/** The Node on the PATH, unless there is none or it is too old for bcl-js, whose newest need is `require` of ESM. */
export async function findNode(): Promise<Runtime> {
  const probe = 'process.features.require_module ? process.execPath : ""';
  try {
    const { stdout } = await promisify(execFile)("node", ["--print", probe], { timeout: 5000 });
    return stdout.trim() ? { runtimeExecutable: stdout.trim(), env: {} } : EDITORS_NODE;
  } catch {
    return EDITORS_NODE;
  }
}
