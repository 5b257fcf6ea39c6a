// INCR, APPEND and LAPPEND.
import type * as ES from "estree";
import { mayChange } from "../analysis/effects.js";
import { constantOf } from "../analysis/kinds.js";
import { isWithin, NUMBER, TEXT } from "../analysis/model.js";
import type { Append, Expression, Incr, Lappend } from "../syntax/tree.js";
import type { Context } from "./context.js";
import { number, numberOf, numberReader, text, textOf } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import { orElse, type Scalar, storeScalar, targetOf } from "./variables.js";

/** BCL reads the variable after the other words. Where they may change it, their values are held first. */
function afterWords(
  g: Context,
  scalar: Scalar,
  words: readonly Expression[],
  values: ES.Expression[],
  update: (values: ES.Expression[]) => ES.Expression,
): ES.Expression {
  const { variable } = scalar;
  const watched = variable.fallback && !scalar.isProven ? [variable, variable.fallback] : [variable];
  const isChanged = words.some((word) => watched.some((each) => mayChange(g.analysis, g.scope, word, each)));
  return isChanged ? g.holding(values, update) : update(values);
}

export function incr(g: Context, node: Incr, isResultUsed: boolean): ES.Expression {
  const target = targetOf(g, node.place);
  const amount = number(g, node.amount);
  const reader = g.compat && target.held !== "scalar" ? [g.module.runtime(numberReader(g))] : [];
  if (target.held === "element") return g.run(node, "incrElement", target.array, target.key, amount, ...reader);
  if (target.held === "place") return g.method(node, target.place, "incr", amount, ...reader);
  const scalar = target as Scalar;
  const kind = g.kinds.ofPlace(node.place);
  const step = constantOf(node.amount);
  if (scalar.isProven && isWithin(kind, NUMBER)) {
    const variable = g.variable(scalar.place, scalar.variable);
    if (step === 1 || step === -1) return js.update(variable, step > 0 ? "++" : "--", isResultUsed);
    return afterWords(g, scalar, [node.amount], [amount], ([added]) => js.assign(variable, added, "+="));
  }
  const before = numberOf(
    g,
    node,
    orElse(g, scalar, () => js.number(0)),
    kind,
  );
  // With the amount first, it runs before the variable is read, as BCL has it.
  return storeScalar(
    g,
    node,
    scalar,
    step === undefined ? js.binary(amount, "+", before) : js.binary(before, "+", amount),
  );
}

export function append(g: Context, node: Append): ES.Expression {
  const target = targetOf(g, node.place);
  const suffix = text(g, node.suffix);
  if (target.held === "element") return g.run(node, "appendElement", target.array, target.key, suffix);
  if (target.held === "place") return g.run(node, "appendPlace", target.place, suffix);
  const scalar = target as Scalar;
  const kind = g.kinds.ofPlace(node.place);
  return afterWords(g, scalar, [node.suffix], [suffix], ([added]) => {
    const isMeasured = g.outermostLoop && scalar.variable.measuredIn?.has(g.outermostLoop);
    if (scalar.isProven && isWithin(kind, TEXT) && !isMeasured)
      return js.assign(g.variable(scalar.place, scalar.variable), added, "+=");
    const before = textOf(
      g,
      orElse(g, scalar, () => js.string("")),
      kind,
    );
    return storeScalar(
      g,
      node,
      scalar,
      isMeasured ? g.module.helper("extended", before, added) : js.binary(before, "+", added),
    );
  });
}

export function lappend(g: Context, node: Lappend): ES.Expression {
  const target = targetOf(g, node.place);
  const items = node.items.map((item) => value(g, item));
  if (target.held === "element") return g.run(node, "lappendElement", target.array, target.key, ...items);
  if (target.held === "place") return g.run(node, "lappendPlace", target.place, ...items);
  const scalar = target as Scalar;
  return afterWords(g, scalar, node.items, items, (added) =>
    storeScalar(
      g,
      node,
      scalar,
      g.run(
        node,
        "listAppend",
        orElse(g, scalar, () => js.string("")),
        ...added,
      ),
    ),
  );
}
