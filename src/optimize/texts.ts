// Decisions about texts that are walked, grown or used as numbers.
import { constantOf, literalNumber } from "../analysis/constants.js";
import { isPrivateTo, mayChange } from "../analysis/effects.js";
import type { Binding, Scope } from "../analysis/model.js";
import { type Comparison, type Expression, operandValues, type Statement, type TreeNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { provenRead } from "./operands.js";
import type { Plan } from "./plan.js";

const MOST_PER_LOOP = 8;

/** The variable that a node gives to this STRING subcommand. */
export function subjectOf(scope: Scope, node: TreeNode, command: string): Binding | undefined {
  return node.type === "builtin" && node.row.name === command ? provenRead(scope, operandValues(node)[0]) : undefined;
}

/** The texts that a loop walks by STRING INDEX and leaves alone. It finds out once how they count their characters. */
export function indexedIn({ analysis, survey }: Plan, scope: Scope, loop: Statement): Binding[] {
  if (!survey?.builtins.has("STRING INDEX")) return [];
  const indexed = new Set<Binding>();
  walk([loop], (node) => {
    const variable = subjectOf(scope, node, "STRING INDEX");
    if (variable && indexed.size < MOST_PER_LOOP) indexed.add(variable);
  });
  return [...indexed].filter((variable) => !mayChange(analysis, scope, loop, variable));
}

const EXAMINERS = ["STRING LENGTH", "STRING INDEX", "STRING RANGE"];

/** Whether a text may be examined between the steps that grow it, so that what is known of it should carry over. */
export function isExaminedAsItGrows(plan: Plan, scope: Scope, variable: Binding, loop: Statement | undefined): boolean {
  const { survey, analysis } = plan;
  if (!survey) return true;
  if (!analysis.program.evaluates && !EXAMINERS.some((name) => survey.builtins.has(name))) return false;
  if (variable.isUsedInProcs || (variable.isGlobal && scope.exposesGlobals)) return loop !== undefined || !!scope.proc;
  return loop
    ? survey.usageOf(variable).readIn?.has(loop) === true
    : !!variable.parameter && survey.repeated.has(scope);
}

/** The number of a variable that only ever holds one spelling such as `9.80`, which then need not be parsed. */
export function speltNumber(plan: Plan, scope: Scope, word: Expression): number | undefined {
  const variable = provenRead(scope, word);
  if (!variable || variable.parameter || !isPrivateTo(scope, variable)) return undefined;
  const stores = plan.usageOf(variable)?.stores;
  const only = stores?.length === 1 && stores[0].node.type === "set" ? stores[0].node.value : undefined;
  return only?.type === "literal" && literalNumber(only) === undefined ? constantOf(only) : undefined;
}

/** Two characters are equal as numbers only if they are equal as texts. */
export function comparesCharacters({ isOptimized }: Plan, { operator, left, right }: Comparison): boolean {
  const isCharacter = (word: Expression): boolean => word.type === "builtin" && word.row.name === "STRING INDEX";
  return isOptimized && (operator === "==" || operator === "!=") && isCharacter(left) && isCharacter(right);
}
