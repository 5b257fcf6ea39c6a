// The lists that a loop may edit in place, because it only replaces their elements and looks at them.

import { addTo } from "../../runtime/groups.js";
import type { Binding, Scope } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import { type BuiltinCall, type Expression, operandValues, type Statement, type TreeNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { livesInMain } from "./main-locals.js";
import { scalarRead } from "./operands.js";
import type { Plan } from "./plan.js";

/** The LREPLACE of a statement `SET v [LREPLACE $v …]`. */
function selfReplacement(scope: Scope, node: TreeNode): BuiltinCall | undefined {
  if (node.type !== "command" || node.command.type !== "set") return undefined;
  const { place, value } = node.command;
  if (place.type !== "named" || place.index || value.type !== "builtin" || value.row.name !== "LREPLACE")
    return undefined;
  return scalarRead(scope, operandValues(value)[0]) === scope.variableOf(place) ? value : undefined;
}

/** The word of which a node takes an element or the length. */
function lookedAt(node: TreeNode): Expression | undefined {
  if (node.type !== "builtin") return undefined;
  const words = operandValues(node);
  return node.row.name === "LLENGTH" || (node.row.name === "LINDEX" && words.length > 1) ? words[0] : undefined;
}

/** Those statements' LREPLACEs, by their variable. */
export function editsIn(plan: Plan, scope: Scope, loop: Statement): [Binding, BuiltinCall[]][] {
  if (!plan.survey?.builtins.has("LREPLACE") || scope.sourcedFiles.size > 0) return [];
  const edits = new Map<Binding, BuiltinCall[]>();
  const harmless = new Set<TreeNode>();
  const shown = new Set<Binding>();
  walk([loop], (node) => {
    const edit = selfReplacement(scope, node);
    const list = edit ? operandValues(edit)[0] : lookedAt(node);
    if (list) harmless.add(list);
    if (edit && list) addTo(edits, scalarRead(scope, list) as Binding, edit);
    eachPlace(node, (place, use) => {
      if (place.type === "named" && use !== "write" && !harmless.has(node)) shown.add(scope.variableOf(place));
    });
  });
  const isLocal = (variable: Binding): boolean =>
    variable.isGlobal ? livesInMain(plan, variable) : variable.storage === "scalar";
  return [...edits].filter(([variable]) => isLocal(variable) && !shown.has(variable));
}
