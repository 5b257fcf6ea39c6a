// The entry for `bcl FILE`. Scripts start often and are short, so it loads neither the option parser nor the other verbs.
import type { SplitArguments } from "./arguments.js";
import { type Importer, runFile } from "./run.js";
import { reportingUserErrors } from "./user-errors.js";

export function main({ plainFile, scriptArguments: argv }: SplitArguments, importer: Importer): Promise<void> {
  return reportingUserErrors(() => runFile(plainFile as string, { argv, importer }));
}
