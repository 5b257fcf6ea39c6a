// INCR, APPEND and LAPPEND.
import type * as ES from "estree";
import { constantOf } from "../analysis/constants.js";
import { mayChange } from "../analysis/effects.js";
import { isWithin, NUMBER, TEXT } from "../analysis/model.js";
import type { Append, Expression, Incr, Lappend } from "../syntax/tree.js";
import { number, numberOf, numberReader, text, textOf } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import { orElse, type Scalar, storeScalar, targetOf } from "./variables.js";
import type { FunctionWriter } from "./writers.js";

/** BCL reads the variable after the other words. Where they may change it, their values are held first. */
function afterWords(
  writer: FunctionWriter,
  scalar: Scalar,
  words: readonly Expression[],
  values: ES.Expression[],
  update: (values: ES.Expression[]) => ES.Expression,
): ES.Expression {
  const { variable } = scalar;
  const watched = variable.fallback && !scalar.isProven ? [variable, variable.fallback] : [variable];
  const isChanged = words.some((word) => watched.some((each) => mayChange(writer.analysis, writer.scope, word, each)));
  return isChanged ? writer.holding(values, update) : update(values);
}

export function incr(writer: FunctionWriter, node: Incr, isResultUsed: boolean): ES.Expression {
  const target = targetOf(writer, node.place);
  const amount = number(writer, node.amount);
  const reader = writer.compat && target.held !== "scalar" ? [writer.module.runtime(numberReader(writer))] : [];
  if (target.held === "element") return writer.run(node, "incrElement", target.array, target.key, amount, ...reader);
  if (target.held === "place") return writer.method(node, target.place, "incr", amount, ...reader);
  const scalar = target as Scalar;
  const kind = writer.kinds.ofPlace(node.place);
  const step = constantOf(node.amount);
  if (scalar.isProven && isWithin(kind, NUMBER)) {
    const variable = writer.variable(scalar.place, scalar.variable);
    if (step === 1 || step === -1) return js.update(variable, step > 0 ? "++" : "--", isResultUsed);
    return afterWords(writer, scalar, [node.amount], [amount], ([added]) => js.assign(variable, added, "+="));
  }
  const before = numberOf(
    writer,
    node,
    orElse(writer, scalar, () => js.number(0)),
    kind,
  );
  // With the amount first, it runs before the variable is read, as BCL has it.
  return storeScalar(
    writer,
    node,
    scalar,
    step === undefined ? js.binary(amount, "+", before) : js.binary(before, "+", amount),
  );
}

export function append(writer: FunctionWriter, node: Append): ES.Expression {
  const target = targetOf(writer, node.place);
  const suffix = text(writer, node.suffix);
  if (target.held === "element") return writer.run(node, "appendElement", target.array, target.key, suffix);
  if (target.held === "place") return writer.run(node, "appendPlace", target.place, suffix);
  const scalar = target as Scalar;
  const kind = writer.kinds.ofPlace(node.place);
  return afterWords(writer, scalar, [node.suffix], [suffix], ([added]) => {
    const isMeasured = writer.outermostLoop && scalar.variable.measuredIn?.has(writer.outermostLoop);
    if (scalar.isProven && isWithin(kind, TEXT) && !isMeasured)
      return js.assign(writer.variable(scalar.place, scalar.variable), added, "+=");
    const before = textOf(
      writer,
      orElse(writer, scalar, () => js.string("")),
      kind,
    );
    return storeScalar(
      writer,
      node,
      scalar,
      isMeasured ? writer.module.helper("extended", before, added) : js.binary(before, "+", added),
    );
  });
}

export function lappend(writer: FunctionWriter, node: Lappend): ES.Expression {
  const target = targetOf(writer, node.place);
  const items = node.items.map((item) => value(writer, item));
  if (target.held === "element") return writer.run(node, "lappendElement", target.array, target.key, ...items);
  if (target.held === "place") return writer.run(node, "lappendPlace", target.place, ...items);
  const scalar = target as Scalar;
  return afterWords(writer, scalar, node.items, items, (added) =>
    storeScalar(
      writer,
      node,
      scalar,
      writer.run(
        node,
        "listAppend",
        orElse(writer, scalar, () => js.string("")),
        ...added,
      ),
    ),
  );
}
