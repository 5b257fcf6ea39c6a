// V8 optimises a long loop while it runs, and then takes a sum that came from outside it for a value of any type, which
// it allocates anew on every pass. `total = +total` before an inner loop tells it that the sum is a number.
import type * as ES from "estree";
import { isWithin, NUMBER, SMALL, type Variable } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import type { NamedPlace, Statement, TreeNode } from "../syntax/tree.js";
import { contains, isLoop, walk } from "../syntax/walk.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";
import { withComments } from "./origins.js";

function addsTo(node: TreeNode, { key }: NamedPlace): boolean {
  if (node.type !== "set") return node.type === "incr";
  return (
    node.value.type === "arithmetic" && contains(node.value, (inner) => inner.type === "named" && inner.key === key)
  );
}

/** The numbers that exist before a loop, and that it only ever builds on. */
function accumulatorsOf(g: Context, loop: Statement): Set<Variable> {
  const found = new Set<Variable>();
  const ruledOut = new Set<Variable>();
  walk([loop], (node) =>
    eachPlace(node, (place, use) => {
      if (place.type !== "named" || place.index) return;
      const variable = g.scope.variableOf(place);
      const kind = g.kinds.ofPlace(place);
      if (g.scope.unproven.has(place) || !isWithin(kind, NUMBER) || isWithin(kind, SMALL)) ruledOut.add(variable);
      else if (use !== "read") (addsTo(node, place) ? found : ruledOut).add(variable);
    }),
  );
  for (const variable of ruledOut) found.delete(variable);
  return found;
}

export function accumulatorHints(g: Context, loop: Statement): ES.Statement[] {
  const outer = g.outermostLoop;
  if (!outer || outer === loop || contains(loop, (node) => node !== loop && isLoop(node))) return [];
  if (g.accumulators?.loop !== outer) g.accumulators = { loop: outer, variables: accumulatorsOf(g, outer) };
  const carried = [...accumulatorsOf(g, loop)].filter((variable) => g.accumulators?.variables.has(variable));
  if (carried.length === 0) return [];
  const hints = carried.map((variable) =>
    js.assign(g.variable(loop, variable), js.unary("+", js.id(g.module.names.of(variable)))),
  );
  return [withComments(g.at(loop, js.statement(js.sequence(hints))), ["Lets the engine keep this in a register."])];
}
