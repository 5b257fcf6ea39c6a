// The command line of the packed package.
import { background, shell } from "./cli.js";
import { tool } from "./project.js";

/** A shell line in which `bcl` is the installed one. */
export const packedShell = (cwd, line) => shell(cwd, `BCL='${tool("bcl")}'; ${line}`);

export const packedInBackground = (cwd, ...args) => background(cwd, process.execPath, [tool("bcl"), ...args]);
