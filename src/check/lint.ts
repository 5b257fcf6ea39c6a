import type { Analysis } from "../analysis/model.js";
import { lintCommands } from "./lint-commands.js";
import { lintVariables } from "./lint-variables.js";
import type { Reporter } from "./reporter.js";

/** Every warning that needs no declaration. */
export function lint(analysis: Analysis, reporter: Reporter): void {
  lintCommands(analysis, reporter);
  lintVariables(analysis, reporter);
}
