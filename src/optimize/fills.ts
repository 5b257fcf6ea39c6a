// Engines make a vector that is filled downwards, or in strides, a hash table or copy it again and again. A loop that
// does so tells them its size first.
import { constantOf } from "../analysis/constants.js";
import type { Binding, Scope } from "../analysis/model.js";
import type { Expression, Statement } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import { isWithin, NUMBER } from "./kind.js";
import type { Kinds } from "./kinds.js";
import { provenRead, scalarRead } from "./operands.js";
import type { Plan } from "./plan.js";

export interface Fill {
  readonly vector: Binding;
  /** The first index, the last and the step. They can be evaluated again, and cannot fail. */
  readonly bounds: readonly Expression[];
}

interface Count {
  readonly counter: Binding;
  readonly bounds: readonly Expression[];
  readonly commands: readonly Expression[];
}

/** A FOR with a STEP, or a WHILE that compares a variable with a limit and ends by INCR of it. */
function countOf(scope: Scope, loop: Statement): Count | undefined {
  if (loop.type !== "for" && loop.type !== "while") return undefined;
  const commands = loop.body.flatMap((node) => (node.type === "command" ? node.command : []));
  if (loop.type === "for")
    return loop.step && { counter: scope.variableOf(loop.counter), bounds: [loop.from, loop.to, loop.step], commands };
  const { test, setup } = loop;
  const last = commands.at(-1);
  if (setup || test.type !== "comparison" || !/[<>]/.test(test.operator) || last?.type !== "incr") return undefined;
  const counter = scalarRead(scope, test.left);
  const isStepped = last.place.type === "named" && !last.place.index && last.place.key === counter?.key;
  return isStepped ? { counter, bounds: [test.left, test.right, last.amount], commands } : undefined;
}

function isHarmless(kinds: Kinds, word: Expression): boolean {
  if (word.type !== "arithmetic") return constantOf(word) !== undefined || !!provenRead(kinds.version.scope, word);
  const isNumber = (side: Expression): boolean => isHarmless(kinds, side) && isWithin(kinds.of(side), NUMBER);
  return (
    /^[-+*]$/.test(word.operator) && word.left.type !== "arithmetic" && isNumber(word.left) && isNumber(word.right)
  );
}

export function fillsIn(plan: Plan, kinds: Kinds, loop: Statement): Fill[] {
  const { scope } = kinds.version;
  const count = plan.layouts.size > 0 ? countOf(scope, loop) : undefined;
  if (!count || constantOf(count.bounds[2]) === 1) return [];
  const { counter, bounds, commands } = count;
  const filled = commands.flatMap((command) => {
    const place = command.type === "set" && command.place.type === "named" ? command.place : undefined;
    return place?.index && scalarRead(scope, place.index) === counter ? scope.variableOf(place) : [];
  });
  const vectors = [...new Set(filled)].filter((array) => plan.layouts.get(array)?.type === "vector");
  if (vectors.length === 0 || !bounds.every((bound) => isHarmless(kinds, bound))) return [];
  const mayEndEarly = contains(loop, ({ type }) => type === "break" || type === "continue" || type === "return");
  return mayEndEarly ? [] : vectors.map((vector) => ({ vector, bounds }));
}
