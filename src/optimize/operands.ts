// How a node uses the words that it is given.
import type { Binding, Scope } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { type Assignment, type Expression, operandValues, type TreeNode } from "../syntax/tree.js";
import { partsOfWord } from "../syntax/word.js";

/** The built-ins whose words after the first are positions. */
const POSITIONAL: ReadonlySet<string> = new Set(["LINDEX", "LRANGE", "STRING INDEX", "STRING RANGE"]);

/** The variable that a word reads, if that is all it does. */
export function scalarRead(scope: Scope, node: Expression): Binding | undefined {
  return node.type === "read" && node.place.type === "named" && !node.place.index
    ? scope.variableOf(node.place)
    : undefined;
}

/** The plain variable, known to exist, that a word reads. */
export function provenRead(scope: Scope, word: Expression | undefined): Binding | undefined {
  if (word?.type !== "read" || word.place.type !== "named" || scope.unproven.has(word.place)) return undefined;
  const variable = scalarRead(scope, word);
  return variable?.storage === "scalar" && variable.key !== COUNTER_KEY ? variable : undefined;
}

/** Visits the words of a node that must be numbers, and those for which a number is merely quicker. */
export function eachOperand(node: TreeNode, visit: (operand: Expression, mustBeNumber: boolean) => void): void {
  switch (node.type) {
    case "arithmetic":
    case "comparison": {
      if (node.type === "comparison" && node.asText) break;
      const mustBeNumber = node.operator !== "==" && node.operator !== "!=";
      visit(node.left, mustBeNumber);
      visit(node.right, mustBeNumber);
      break;
    }
    case "unary":
      visit(node.operand, true);
      break;
    case "incr":
      visit(node.amount, true);
      break;
    case "for":
      for (const bound of [node.from, node.to, node.step]) if (bound) visit(bound, true);
      break;
    case "function":
    case "call":
      for (const arg of node.args) visit(arg, node.type === "function");
      break;
    case "builtin":
      if (POSITIONAL.has(node.row.name)) for (const index of operandValues(node).slice(1)) visit(index, false);
      break;
    case "set":
      visit(node.value, false);
      break;
    case "named":
      if (node.index) for (const part of partsOfWord(node.index)) visit(part, false);
      break;
  }
}

/** Whether a word reads the variable, or an element of the array, that a SET writes. */
export function readsTarget({ place }: Assignment, word: Expression | undefined): boolean {
  return word?.type === "read" && word.place.type === "named" && place.type === "named" && word.place.key === place.key;
}

/** `SET v [LREPLACE $v …]`, or the same with another command that edits a list. */
export function selfEdit(node: Assignment): boolean {
  const { value } = node;
  const isEdit = value.type === "builtin" && /^(LAPPEND|LRANGE|LREPLACE|LINSERT)$/.test(value.row.name);
  return isEdit && readsTarget(node, operandValues(value)[0]);
}

/** The word whose elements a node uses, and not its text. */
export function listOperand(node: TreeNode): Expression | undefined {
  if (node.type === "foreach") return node.list;
  return node.type === "builtin" && /^(LINDEX|LLENGTH|LRANGE|LSEARCH)$/.test(node.row.name)
    ? operandValues(node)[0]
    : undefined;
}
