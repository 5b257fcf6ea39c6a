// Globals that the top level holds in local variables, which engines keep in registers.
import { mayReachGlobals } from "../analysis/effects.js";
import type { Binding } from "../analysis/model.js";
import { eachPlace, isWrite } from "../analysis/places.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Statement } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import type { Plan } from "./plan.js";

/** Locals take stack, which recursion needs too. */
const MOST_LOCALS = 2000;

function isTopLevelScalar(variable: Binding): boolean {
  return variable.isGlobal && variable.storage === "scalar" && !variable.isUsedInProcs;
}

/** Whether a global is a local of `main` for the whole run. Nothing else can look at it until `main` ends. */
export function livesInMain({ analysis: { top }, isOptimized }: Plan, variable: Binding): boolean {
  const hasRoom = isOptimized && top.variables.size <= MOST_LOCALS && !top.exposesGlobals;
  return hasRoom && isTopLevelScalar(variable) && !variable.isUsedInSourcedFiles;
}

/** Where the top level also evaluates code, an outermost loop that does not may still borrow what it writes. */
export function borrowedBy({ analysis, isOptimized }: Plan, loop: Statement): Binding[] {
  const { top } = analysis;
  if (!isOptimized || !top.exposesGlobals || contains(loop, (node) => mayReachGlobals(analysis, top, node))) return [];
  const written = new Set<Binding>();
  walk([loop], (node) =>
    eachPlace(node, (place, use) => {
      if (place.type === "named" && isWrite(use)) written.add(top.variableOf(place));
    }),
  );
  const borrowed = [...written].filter(
    (each) => isTopLevelScalar(each) && !each.mayBeUnset && each.key !== COUNTER_KEY,
  );
  return borrowed.length > MOST_LOCALS ? [] : borrowed;
}
