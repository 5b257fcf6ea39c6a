// V8 optimises a long loop while it runs, and then takes a sum that came from outside it for a value of any type, which
// it allocates anew on every pass. `total = +total` before an inner loop tells it that the sum is a number.
import type { Binding } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import type { NamedPlace, Statement, TreeNode } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import { isWithin, NUMBER, SMALL } from "./kind.js";
import type { Kinds } from "./kinds.js";

function addsTo(node: TreeNode, { key }: NamedPlace): boolean {
  if (node.type !== "set") return node.type === "incr";
  return (
    node.value.type === "arithmetic" && contains(node.value, (inner) => inner.type === "named" && inner.key === key)
  );
}

/** The numbers that exist before a loop, and that it only ever builds on. */
export function accumulatorsOf(kinds: Kinds, loop: Statement): Set<Binding> {
  const { scope } = kinds.version;
  const found = new Set<Binding>();
  const ruledOut = new Set<Binding>();
  walk([loop], (node) =>
    eachPlace(node, (place, use) => {
      if (place.type !== "named" || place.index) return;
      const variable = scope.variableOf(place);
      const kind = kinds.ofPlace(place);
      if (scope.unproven.has(place) || !isWithin(kind, NUMBER) || isWithin(kind, SMALL)) ruledOut.add(variable);
      else if (use !== "read") (addsTo(node, place) && variable.storage === "scalar" ? found : ruledOut).add(variable);
    }),
  );
  for (const variable of ruledOut) found.delete(variable);
  return found;
}
