import { UserError } from "../node/files.js";
import { printError } from "../node/terminal.js";
import { splitArguments } from "./arguments.js";
import { type Importer, runFile } from "./run.js";

export async function main(args: readonly string[], importer: Importer): Promise<void> {
  const { own, scriptArguments: argv, plainFile } = splitArguments(args);
  try {
    // Scripts start often and are short, so the plainest call does not load the option parser.
    if (plainFile !== undefined) await runFile(plainFile, { argv, importer });
    else await (await import("./verbs.js")).runVerb(own, { argv, importer });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    printError(`bcl: ${error.message}`);
    process.exitCode = 1;
  }
}
