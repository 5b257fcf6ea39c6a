// For the tools that run a module at once, and have no channel of their own for messages.
import { printError } from "../node/terminal.js";
import { type Compiled, type Output, plainError } from "./compile-import.js";

export function outputOrThrow({ output, error, warnings }: Compiled): Output {
  for (const { text } of warnings) printError(text);
  if (error) throw plainError(error);
  return output;
}
