// Where a hole can be checked only after the call has had effects. If the check fails, the written PROC goes on from there.
import type { Binding, Scope } from "../../analysis/model.js";
import { eachPlace } from "../../analysis/places.js";
import type { Statement, TreeNode } from "../../syntax/tree.js";
import { unsuited } from "../../syntax/unsuited.js";
import { eachChild, isStatement } from "../../syntax/walk.js";
import { type ByName, type Check, Checks, type ScalarRead } from "./rewritten.js";

/** The holes among a statement's own words, and the keys of the variables that those words write. */
function survey(
  statement: Statement,
  holes: ReadonlyMap<TreeNode, Check>,
): { found: ScalarRead[]; written: Set<string> } {
  const found: ScalarRead[] = [];
  const written = new Set<string>();
  const visit = (node: TreeNode): void => {
    if (isStatement(node)) return;
    if (holes.has(node)) found.push(node as ScalarRead);
    if (statement.type !== "command" || node !== statement.command)
      eachPlace(node, (place, use) => use !== "read" && place.type === "named" && written.add(place.key));
    eachChild(node, visit);
  };
  eachChild(statement, visit);
  return { found, written };
}

/** It throws `UNSUITED` where the written PROC could not go on. */
export function planPauses(scope: Scope, result: ByName, holes: ReadonlyMap<ScalarRead, Check>): void {
  const isLost = ({ isGlobal, storage, parameter, mayBeUnset }: Binding): boolean =>
    !isGlobal && (storage === "cell" || (mayBeUnset && parameter !== undefined));
  if (holes.size > 0 && [...scope.variables.values()].some(isLost)) unsuited();
  const around: Statement[] = [];
  const visit = (node: TreeNode): void => {
    if (!isStatement(node)) return;
    const { found, written } = survey(node, holes);
    const checks = found.reduce((all, hole) => all.add(hole.place.key, holes.get(hole) as Check), new Checks());
    around.push(node);
    if (checks.size > 0) {
      const isShut = around.slice(0, -1).some(({ type }) => type === "try" || type === "switch");
      if (isShut || node.type === "while" || [...checks.keys()].some((key) => written.has(key))) unsuited();
      const at = result.pauses.size + 1;
      result.pauses.set(node, { at, checks });
      result.resumptions.set(result.originals.get(node) ?? unsuited(), at);
      for (const each of around) result.lastPause.set(each, at).set(result.originals.get(each) as Statement, at);
      result.showsOldCounter ||= !around.slice(0, -1).some(({ type }) => type === "for");
    }
    eachChild(node, visit);
    around.pop();
  };
  result.proc.body.forEach(visit);
}
