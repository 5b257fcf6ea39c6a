import type { Analysis } from "../analysis/model.js";
import { lintCommands } from "./lint-commands.js";
import { lintTraps } from "./lint-traps.js";
import { lintVariables } from "./lint-variables.js";
import type { Reporter } from "./reporter.js";
import { lintFalseWords } from "./traps/false-words.js";
import { lintQuotedCommands } from "./traps/quoted-commands.js";
import { gatherVariables } from "./variables.js";

/** Every warning that needs no declaration. */
export function lint(analysis: Analysis, reporter: Reporter, readsFiles: boolean): void {
  const variables = gatherVariables(analysis);
  lintCommands(analysis, reporter);
  lintVariables(analysis, variables, reporter);
  lintTraps(variables, reporter, readsFiles);
  lintFalseWords(analysis, variables, reporter);
  lintQuotedCommands(analysis, reporter);
}
