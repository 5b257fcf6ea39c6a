// A tight loop that indexes a vector by values of unknown kind gets a second version, for when they are small integers.
// Engines do not inline the helpers of a loop that was idle when they compiled it, and that version needs none.
import type { Binding } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import type { Statement, TreeNode } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import { isWithin, SMALL } from "./kind.js";
import type { Kinds } from "./kinds.js";
import { provenRead } from "./operands.js";
import type { Plan } from "./plan.js";

export interface LoopVersion {
  /** They stay small integers if they are that when the loop starts. */
  readonly checked: readonly Binding[];
  readonly kinds: Kinds;
}

/** None of these runs other code, which could change a variable. */
const PLAIN =
  /^(command|if|break|continue|return|set|incr|read|exists|named|join|literal|number|normalize|unary|arithmetic|function|comparison|logical|not|conditional)$/;
const MOST_NODES = 100;

/** What is inside a loop, if that is little and plain. */
function tightNodes(loop: Statement): TreeNode[] | undefined {
  const nodes: TreeNode[] = [];
  const isLoose = contains(loop, (node) => node !== loop && (nodes.push(node) > MOST_NODES || !PLAIN.test(node.type)));
  return isLoose ? undefined : nodes;
}

export function integerVersionOf(plan: Plan, kinds: Kinds, loop: Statement): LoopVersion | undefined {
  const { scope } = kinds.version;
  const nodes = kinds.version === plan.usual(scope) && loop.type !== "foreach" ? tightNodes(loop) : undefined;
  if (!nodes) return undefined;
  const keys: TreeNode[] = [];
  const writes: { readonly variable: Binding; readonly node: TreeNode }[] = [];
  for (const node of nodes) {
    if (node.type === "named" && node.index && !isWithin(kinds.of(node.index), SMALL)) {
      if (plan.layouts.get(scope.variableOf(node))?.type === "vector") keys.push(node.index);
    }
    // An outer counter's kind is worked out from its loop's bounds, for which the check says nothing.
    if (node.type === "named" && (plan.survey?.counters.get(node) ?? loop) !== loop) return undefined;
    eachPlace(node, (place, use) => {
      if (place.type === "named" && use !== "read") writes.push({ variable: scope.variableOf(place), node });
    });
  }
  const indexes = new Set<Binding>();
  walk(keys, (node) => {
    if (node.type !== "read") return;
    const variable = provenRead(scope, node);
    if (variable && !isWithin(kinds.of(node), SMALL)) indexes.add(variable);
  });
  if (indexes.size === 0) return undefined;
  const narrowed = kinds.withSmall(indexes);
  const staysSmall = (node: TreeNode): boolean =>
    (node.type === "set" || node.type === "incr") && isWithin(narrowed.of(node), SMALL);
  const holds = writes.every(({ variable, node }) => !indexes.has(variable) || staysSmall(node));
  return holds ? { checked: [...indexes], kinds: narrowed } : undefined;
}
