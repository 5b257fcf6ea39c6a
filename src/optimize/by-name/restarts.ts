// The statements after which a call can still start again, since nothing outside it has changed.
import type { Scope } from "../../analysis/model.js";
import { eachPlace } from "../../analysis/places.js";
import { LOOKING } from "../../syntax/templates.js";
import type { Block, TreeNode } from "../../syntax/tree.js";
import { contains, walk } from "../../syntax/walk.js";

function hasEffect(scope: Scope, node: TreeNode): boolean {
  // A TRY would catch the errors of the second start.
  if (node.type === "call" || node.type === "built" || node.type === "try") return true;
  if (node.type === "function") return node.definition.takesContext === true;
  if (node.type === "builtin" && (LOOKING.test(node.row.name) || node.implementation.takes))
    return node.implementation.takes !== undefined;
  let found = false;
  eachPlace(node, (place, use) => {
    if (place.type !== "named" || use === "read" || use === "exists" || use === "link") return;
    const variable = scope.variableOf(place);
    found ||= variable.isGlobal || variable.storage === "cell" || variable.parameter !== undefined;
  });
  return found;
}

export function restartable(scope: Scope, body: Block, found = new Set<TreeNode>()): Set<TreeNode> {
  const isHarmless = (root: TreeNode): boolean => !contains(root, (node) => hasEffect(scope, node));
  for (const statement of body) {
    if (isHarmless(statement)) {
      walk([statement], (node) => found.add(node));
      continue;
    }
    if (statement.type === "if" && statement.branches.every(({ test }) => isHarmless(test))) {
      for (const branch of [...statement.branches.map((each) => each.body), statement.otherwise ?? []])
        restartable(scope, branch, found);
    }
    break;
  }
  return found;
}
