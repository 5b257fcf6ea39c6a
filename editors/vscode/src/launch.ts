// Turns F5, or a launch configuration of the type "bcl", into one for VS Code's own JavaScript debugger.
import { dirname } from "node:path";
import { type DebugConfigurationProvider, window } from "vscode";
import { COMMAND_LINE, COMPILER_FOLDER, findNode } from "./compiler.js";

/** The file in the editor, saved. An untitled one has no path for breakpoints to refer to. */
async function activeProgram(): Promise<string | undefined> {
  const document = window.activeTextEditor?.document;
  if (document?.languageId === "bcl" && !document.isUntitled) return document.fileName;
  void window.showErrorMessage(document?.isUntitled ? "Save this file to run it." : "Open a BCL file to run it.");
  return undefined;
}

export const launcher: DebugConfigurationProvider = {
  async resolveDebugConfiguration(folder, { program, args = [], compat, env, ...given }) {
    program ??= await activeProgram();
    if (program === undefined) return undefined;
    const node = await findNode();
    return {
      cwd: folder?.uri.fsPath ?? dirname(program),
      runtimeExecutable: node.runtimeExecutable,
      // A terminal, so that GETS has something to read.
      console: "integratedTerminal",
      ...given,
      type: "pwa-node",
      request: "launch",
      name: given.name ?? "BCL",
      program: COMMAND_LINE,
      args: ["run", ...(compat ? ["--compat"] : []), program, ...args],
      env: { ...node.env, ...env },
      // The program is compiled in memory, so its breakpoints can be set only as its script loads.
      pauseForSourceMap: true,
      resolveSourceMapLocations: null,
      outFiles: [],
      showAsyncStacks: false,
      // A plain --inspect-brk on a free port. The debugger's usual way needs NODE_OPTIONS, which Electron may ignore.
      attachSimplePort: 0,
      // The wait for that port includes the start of the terminal's shell.
      timeout: 60_000,
      skipFiles: ["<node_internals>/**", `${dirname(COMPILER_FOLDER).replaceAll("\\", "/")}/**`],
    };
  },
};
