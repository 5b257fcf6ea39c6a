// Infers one kind for each variable and each PROC's result: the union of all that is stored there.

import { ANY, type Analysis, type Binding, type Kind, Scope, TEXT } from "../analysis/model.js";
import { bodiesOf, eachPlace, isWrite } from "../analysis/places.js";
import type { Place, TreeNode } from "../syntax/tree.js";
import { mayComplete, walk } from "../syntax/walk.js";
import { Kinds } from "./kinds.js";

/** One way in which a value reaches a variable or a result. */
interface Flow {
  readonly target: Binding | Scope;
  readonly kind: () => Kind;
}

function storedKind(kinds: Kinds, node: TreeNode): () => Kind {
  switch (node.type) {
    case "set":
    case "incr":
    case "append":
    case "lappend":
      return () => kinds.of(node);
    case "for":
      return () => kinds.ofCounter(node);
    default:
      return () => ANY;
  }
}

export function inferKinds(analysis: Analysis, scopes: readonly Scope[]): void {
  // A flow is worked out again only when something that it rests on has grown, which happens at most five times.
  const dependents = new Map<Binding | Scope, Set<Flow>>();
  const pending = new Set<Flow>();
  let current: Flow;
  const depend = (source: Binding | Scope): void => {
    if (!dependents.get(source)?.add(current)) dependents.set(source, new Set([current]));
  };
  for (const scope of scopes) {
    const kinds = new Kinds(analysis, scope, depend);
    const addStore = (node: TreeNode, place: Place): void => {
      if (place.type === "named" && !place.index)
        pending.add({ target: scope.variableOf(place), kind: storedKind(kinds, node) });
    };
    for (const { body, isSourced } of bodiesOf(scope)) {
      walk(body, (node) => {
        if (node.type === "return" && !isSourced) pending.add({ target: scope, kind: () => kinds.of(node.value) });
        eachPlace(node, (place, use) => isWrite(use) && addStore(node, place));
      });
    }
    if (scope.proc && mayComplete(scope.proc.body)) scope.result = TEXT;
  }
  for (current of pending) {
    pending.delete(current);
    const { target } = current;
    const before = target instanceof Scope ? target.result : target.kind;
    const after = before | current.kind();
    if (after === before) continue;
    if (target instanceof Scope) target.result = after;
    else target.kind = after;
    for (const flow of dependents.get(target) ?? []) pending.add(flow);
  }
  for (const scope of scopes) scope.kinds = new Map();
}
