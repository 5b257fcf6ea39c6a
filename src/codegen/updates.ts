// INCR, APPEND and LAPPEND.
import type * as ES from "estree";
import { constantOf } from "../analysis/constants.js";
import { mayChange, mayWrite } from "../analysis/effects.js";
import { isWithin, NUMBER, TEXT } from "../optimize/kind.js";
import { readsTarget } from "../optimize/operands.js";
import { isExaminedAsItGrows } from "../optimize/texts.js";
import type { Append, Assignment, Expression, Incr, Lappend, Place } from "../syntax/tree.js";
import { number, numberOf, numberReader, text, textOf } from "./conversions.js";
import { type Property, updateProperty } from "./elements.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { orElse, type Scalar, storeScalar, targetOf } from "./variables.js";

/** Makes the new value from the values of the words and the value before. */
type Update = (values: ES.Expression[], before: ES.Expression) => ES.Expression;

/** BCL reads the variable after the other words. Where they may change it, their values are held first. */
function afterWords(
  writer: FunctionWriter,
  { variable, isProven }: Scalar,
  words: readonly Expression[],
  values: ES.Expression[],
  update: (values: ES.Expression[]) => ES.Expression,
): ES.Expression {
  const watched = variable.fallback && !isProven ? [variable, variable.fallback] : [variable];
  const isChanged = words.some((word) => watched.some((each) => mayChange(writer.analysis, writer.scope, word, each)));
  return isChanged ? writer.holding(values, update) : update(values);
}

function updated(
  writer: FunctionWriter,
  node: Incr | Append | Lappend,
  target: Scalar | Property,
  words: readonly Expression[],
  values: ES.Expression[],
  update: Update,
): ES.Expression {
  const initial = node.type === "incr" ? js.number(0) : js.string("");
  if (target.held === "scalar") {
    const before = orElse(writer, target, () => initial);
    return afterWords(writer, target, words, values, (held) => storeScalar(writer, node, target, update(held, before)));
  }
  const writes = mayWrite(writer.analysis, words);
  return updateProperty(writer, target, writes, initial, (before) =>
    writes ? writer.holding(values, (held) => update(held, before)) : update(values, before),
  );
}

export function incr(writer: FunctionWriter, node: Incr, isResultUsed: boolean): ES.Expression {
  const target = targetOf(writer, node.place);
  const amount = number(writer, node.amount);
  const reader = (): ES.Expression[] => (writer.compat ? [writer.module.runtime(numberReader(writer))] : []);
  if (target.held === "element") {
    if (target.isColumn) return writer.method(node, target.array, "incr", target.key, amount);
    return writer.run(node, "incrElement", target.array, target.key, amount, ...reader());
  }
  if (target.held === "place") return writer.method(node, target.place, "incr", amount, ...reader());
  const kind = writer.kinds.ofPlace(node.place);
  const step = constantOf(node.amount);
  if (target.held === "scalar" && target.isProven && isWithin(kind, NUMBER)) {
    const variable = writer.variable(target.place, target.variable);
    if (step === 1 || step === -1) return js.update(variable, step > 0 ? "++" : "--", isResultUsed);
    return afterWords(writer, target, [node.amount], [amount], ([added]) => js.assign(variable, added, "+="));
  }
  return updated(writer, node, target as Scalar, [node.amount], [amount], ([added], held) => {
    const before = numberOf(writer, node, held, kind);
    // With the amount first, a wrong one is reported before a wrong variable, as BCL has it.
    if (step === undefined) return js.binary(added, "+", before);
    return step < 0 ? js.binary(before, "-", js.number(-step)) : js.binary(before, "+", added);
  });
}

function isExamined({ plan, scope, outermostLoop }: FunctionWriter, place: Place): boolean {
  return place.type === "named" && isExaminedAsItGrows(plan, scope, scope.variableOf(place), outermostLoop);
}

export function append(writer: FunctionWriter, node: Append): ES.Expression {
  const target = targetOf(writer, node.place);
  const suffix = text(writer, node.suffix);
  if (target.held === "element") return writer.run(node, "appendElement", target.array, target.key, suffix);
  if (target.held === "place") return writer.run(node, "appendPlace", target.place, suffix);
  const kind = writer.kinds.ofPlace(node.place);
  const isPlain = !isExamined(writer, node.place);
  if (target.held === "scalar" && target.isProven && isWithin(kind, TEXT) && isPlain) {
    const variable = writer.variable(target.place, target.variable);
    return afterWords(writer, target, [node.suffix], [suffix], ([added]) => js.assign(variable, added, "+="));
  }
  return updated(writer, node, target as Scalar, [node.suffix], [suffix], ([added], held) => {
    const before = textOf(writer, held, kind);
    return isPlain ? js.binary(before, "+", added) : writer.module.helper("extended", before, added);
  });
}

/** The value of `SET v "$v…"` or `SET v "…$v"`, where that grows a text that is also examined. */
export function regrown(writer: FunctionWriter, node: Assignment): ES.Expression | undefined {
  const { value: whole } = node;
  if (whole.type !== "join" || whole.parts.length < 2) return undefined;
  const cut = readsTarget(node, whole.parts[0]) ? 1 : readsTarget(node, whole.parts.at(-1)) ? -1 : 0;
  if (cut === 0 || !isExamined(writer, node.place)) return undefined;
  const halves = [whole.parts.slice(0, cut), whole.parts.slice(cut)];
  return writer.module.helper("extended", ...halves.map((parts) => text(writer, { ...whole, parts })));
}

export function lappend(writer: FunctionWriter, node: Lappend): ES.Expression {
  const target = targetOf(writer, node.place);
  const items = node.items.map((item) => value(writer, item));
  if (target.held === "element") return writer.run(node, "lappendElement", target.array, target.key, ...items);
  if (target.held === "place") return writer.run(node, "lappendPlace", target.place, ...items);
  return updated(writer, node, target as Scalar, node.items, items, (added, before) =>
    writer.run(node, added.length > 0 ? "listAppend" : "checkedList", before, ...added),
  );
}
