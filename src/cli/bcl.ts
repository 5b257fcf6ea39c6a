#!/usr/bin/env node
import { UserError } from "../node/files.js";
import { printError } from "../node/terminal.js";
import { splitArguments } from "./arguments.js";

async function main(): Promise<void> {
  const { own, scriptArguments, plainFile } = splitArguments(process.argv.slice(2));
  // Scripts start often and are short, so the plainest call does not load the option parser.
  if (plainFile !== undefined) await (await import("./run.js")).runFile(plainFile, scriptArguments, {});
  else await (await import("./verbs.js")).runVerb(own, scriptArguments);
}

main().catch((error: unknown) => {
  if (!(error instanceof UserError)) throw error;
  printError(`bcl: ${error.message}`);
  process.exitCode = 1;
});
