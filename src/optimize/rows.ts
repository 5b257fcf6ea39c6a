// The rows of tables that an innermost loop keeps to, so that it can find each once, before it starts.
import { constantOf } from "../analysis/constants.js";
import { mayChange } from "../analysis/effects.js";
import type { Binding } from "../analysis/model.js";
import type { Expression, NamedPlace, Statement } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { isWithin, NUMBER } from "./kind.js";
import type { Kinds } from "./kinds.js";
import type { PlannedView } from "./layouts.js";
import { provenRead } from "./operands.js";
import type { Plan } from "./plan.js";

const MOST_PER_LOOP = 8;

export interface SteadyRow {
  readonly array: Binding;
  readonly view: PlannedView;
  /** All of a key's indexes but the last. */
  readonly indexes: readonly Expression[];
  /** Words that say which row it is, such as `before y`. */
  readonly label: string;
  readonly places: NamedPlace[];
}

interface SteadyIndex {
  readonly identity: string;
  readonly label: string;
}

/** Takes a word, a variable that the loop leaves alone, or such a number moved by a constant. None of them can fail. */
function steadyIndex(plan: Plan, kinds: Kinds, loop: Statement, index: Expression): SteadyIndex | undefined {
  if (index.type === "literal") return { identity: JSON.stringify(index.text), label: `at ${index.text}` };
  const isMoved = index.type === "arithmetic" && (index.operator === "+" || index.operator === "-");
  const [base, offset] = isMoved ? [index.left, constantOf(index.right)] : [index, 0];
  const { scope } = kinds.version;
  const variable = provenRead(scope, base);
  if (!variable || offset === undefined || (isMoved && !isWithin(kinds.of(base), NUMBER))) return undefined;
  if (mayChange(plan.analysis, scope, loop, variable)) return undefined;
  const side = !isMoved ? "at" : index.operator === "+" ? "after" : "before";
  return { identity: `${side} ${variable.key} ${offset}`, label: `${side} ${variable.name}` };
}

export function steadyRowsIn(plan: Plan, kinds: Kinds, loop: Statement): SteadyRow[] {
  const { scope } = kinds.version;
  const rows = new Map<string, SteadyRow>();
  walk([loop], (place) => {
    if (place.type !== "named" || !place.index) return;
    const array = scope.variableOf(place);
    const access = plan.accessOf(array, place);
    if (!access || access.indexes.length < 2 || array.storage !== "array") return;
    const indexes = access.indexes.slice(0, -1);
    const steady = indexes.flatMap((index) => steadyIndex(plan, kinds, loop, index) ?? []);
    if (steady.length < indexes.length) return;
    const identity = JSON.stringify([array.key, access.view.pattern, ...steady.map((each) => each.identity)]);
    const label = steady.map((each) => each.label).join(" ");
    if (!rows.has(identity) && rows.size < MOST_PER_LOOP)
      rows.set(identity, { array, view: access.view, indexes, label, places: [] });
    rows.get(identity)?.places.push(place);
  });
  return [...rows.values()];
}
