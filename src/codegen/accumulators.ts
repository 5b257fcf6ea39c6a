// V8 optimises a long loop while it runs, and then takes a sum that came from outside it for a value of any type, which
// it allocates anew on every pass. `total = +total` before an inner loop tells it that the sum is a number.
import type * as ES from "estree";
import { type Binding, isWithin, NUMBER, SMALL } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import type { NamedPlace, Statement, TreeNode } from "../syntax/tree.js";
import { contains, isLoop, walk } from "../syntax/walk.js";
import * as js from "./estree.js";
import { withComments } from "./origins.js";
import type { FunctionWriter } from "./writers.js";

function addsTo(node: TreeNode, { key }: NamedPlace): boolean {
  if (node.type !== "set") return node.type === "incr";
  return (
    node.value.type === "arithmetic" && contains(node.value, (inner) => inner.type === "named" && inner.key === key)
  );
}

/** The numbers that exist before a loop, and that it only ever builds on. */
function accumulatorsOf(writer: FunctionWriter, loop: Statement): Set<Binding> {
  const found = new Set<Binding>();
  const ruledOut = new Set<Binding>();
  walk([loop], (node) =>
    eachPlace(node, (place, use) => {
      if (place.type !== "named" || place.index) return;
      const variable = writer.scope.variableOf(place);
      const kind = writer.kinds.ofPlace(place);
      if (writer.scope.unproven.has(place) || !isWithin(kind, NUMBER) || isWithin(kind, SMALL)) ruledOut.add(variable);
      else if (use !== "read") (addsTo(node, place) ? found : ruledOut).add(variable);
    }),
  );
  for (const variable of ruledOut) found.delete(variable);
  return found;
}

export function accumulatorHints(writer: FunctionWriter, loop: Statement): ES.Statement[] {
  const outer = writer.outermostLoop;
  if (!outer || outer === loop || contains(loop, (node) => node !== loop && isLoop(node))) return [];
  if (writer.accumulators?.loop !== outer)
    writer.accumulators = { loop: outer, variables: accumulatorsOf(writer, outer) };
  const carried = [...accumulatorsOf(writer, loop)].filter((variable) => writer.accumulators?.variables.has(variable));
  if (carried.length === 0) return [];
  const hints = carried.map((variable) =>
    js.assign(writer.variable(loop, variable), js.unary("+", js.id(writer.module.names.of(variable)))),
  );
  return [
    withComments(writer.at(loop, js.statement(js.sequence(hints))), ["Lets the engine keep this in a register."]),
  ];
}
