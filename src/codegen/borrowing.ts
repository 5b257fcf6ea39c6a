// Globals that the top level holds in local variables, which engines keep in registers.
import type * as ES from "estree";
import { mayReachGlobals } from "../analysis/effects.js";
import type { Analysis, Binding } from "../analysis/model.js";
import { eachPlace, isWrite } from "../analysis/places.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Statement } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./writers.js";

/** Locals take stack, which recursion needs too. */
const MOST_LOCALS = 2000;

function isTopLevelScalar(variable: Binding): boolean {
  return variable.isGlobal && variable.storage === "scalar" && !variable.isUsedInProcs;
}

/** Whether a global is a local of `main` for the whole run. Nothing else can look at it until `main` ends. */
export function livesInMain({ top }: Analysis, variable: Binding): boolean {
  return (
    top.variables.size <= MOST_LOCALS &&
    isTopLevelScalar(variable) &&
    !variable.isUsedInSourcedFiles &&
    !top.exposesGlobals
  );
}

/** Runs `body`, then stores the variables where the rest of the program and JavaScript find them. */
export function keeping(writer: FunctionWriter, variables: readonly Binding[], body: ES.Statement[]): ES.Statement[] {
  if (variables.length === 0) return body;
  const values = js.object(variables.map((variable) => [variable.name, js.id(writer.module.names.of(variable))]));
  return [js.tryFinally(body, [js.statement(writer.module.helper("keepGlobals", writer.module.bcl, values))])];
}

/** Where the top level also evaluates code, an outermost loop that does not may still borrow what it writes. */
export function borrowing(writer: FunctionWriter, node: Statement, loop: ES.Statement[]): ES.Statement[] {
  const { analysis, scope } = writer;
  if (scope.proc || writer.loopDepth > 0 || !scope.exposesGlobals) return loop;
  if (contains(node, (inner) => mayReachGlobals(analysis, scope, inner))) return loop;
  const written = new Set<Binding>();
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
    elements: borrowed.map((variable) => js.id(writer.module.names.of(variable))),
  };
  const taken = writer.module.helper("takeGlobals", writer.module.bcl, ...borrowed.map(({ name }) => js.string(name)));
  return [js.block([writer.at(node, js.declare("let", [[pattern, taken]])), ...keeping(writer, borrowed, loop)])];
}
