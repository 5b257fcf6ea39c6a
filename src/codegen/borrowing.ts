// Globals that the top level holds in local variables, which engines keep in registers.
import type * as ES from "estree";
import { mayReachGlobals } from "../analysis/effects.js";
import type { Analysis, Variable } from "../analysis/model.js";
import { eachPlace, isWrite } from "../analysis/places.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Statement } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";

/** Locals take stack, which recursion needs too. */
const MOST_LOCALS = 2000;

function isTopLevelScalar(variable: Variable): boolean {
  return variable.isGlobal && variable.storage === "scalar" && !variable.isUsedInProcs;
}

/** Whether a global is a local of `main` for the whole run. Nothing else can look at it until `main` ends. */
export function livesInMain({ top }: Analysis, variable: Variable): boolean {
  return (
    top.variables.size <= MOST_LOCALS &&
    isTopLevelScalar(variable) &&
    !variable.isUsedInSourcedFiles &&
    !top.exposesGlobals
  );
}

/** Runs `body`, then stores the variables where the rest of the program and JavaScript find them. */
export function keeping(g: Context, variables: readonly Variable[], body: ES.Statement[]): ES.Statement[] {
  if (variables.length === 0) return body;
  const values = js.object(variables.map((variable) => [variable.name, js.id(g.module.names.of(variable))]));
  return [js.tryFinally(body, [js.statement(g.module.helper("keepGlobals", g.module.bcl, values))])];
}

/** Where the top level also evaluates code, an outermost loop that does not may still borrow what it writes. */
export function borrowing(g: Context, node: Statement, loop: ES.Statement[]): ES.Statement[] {
  const { analysis, scope } = g;
  if (scope.proc || g.loopDepth > 0 || !scope.exposesGlobals) return loop;
  if (contains(node, (inner) => mayReachGlobals(analysis, scope, inner))) return loop;
  const written = new Set<Variable>();
  walk([node], (inner) =>
    eachPlace(inner, (place, use) => {
      if (place.type === "named" && isWrite(use)) written.add(scope.variableOf(place));
    }),
  );
  const borrowed = [...written].filter(
    (each) => isTopLevelScalar(each) && !each.mayBeUnset && each.key !== COUNTER_KEY,
  );
  if (borrowed.length === 0 || borrowed.length > MOST_LOCALS) return loop;
  const pattern: ES.Pattern = {
    type: "ArrayPattern",
    elements: borrowed.map((variable) => js.id(g.module.names.of(variable))),
  };
  const taken = g.module.helper("takeGlobals", g.module.bcl, ...borrowed.map(({ name }) => js.string(name)));
  return [js.block([g.at(node, js.declare("let", [[pattern, taken]])), ...keeping(g, borrowed, loop)])];
}
