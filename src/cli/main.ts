// The entry for every call but the plainest, which has plain-run.ts.
import type { SplitArguments } from "./arguments.js";
import type { Importer } from "./run.js";
import { reportingUserErrors } from "./user-errors.js";
import { runVerb } from "./verbs.js";

export function main({ own, scriptArguments: argv }: SplitArguments, importer: Importer): Promise<void> {
  return reportingUserErrors(() => runVerb(own, { argv, importer }));
}
