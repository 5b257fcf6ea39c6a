// Elements that are reached through the views of their array: its columns, and the rows of its tables.
import type * as ES from "estree";
import { mayWrite } from "../analysis/effects.js";
import { isWithin, NUMBER } from "../optimize/kind.js";
import type { PlannedView, ViewAccess } from "../optimize/layouts.js";
import { steadyRowsIn } from "../optimize/rows.js";
import type { Span } from "../syntax/source.js";
import type { Expression, NamedPlace, Statement } from "../syntax/tree.js";
import { isInnermost } from "../syntax/walk.js";
import { viewName, wholeArray } from "./arrays.js";
import { type Keyed, keyOf } from "./elements.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import { capitalized } from "./names.js";

/** The way to an element: a view, or a row that a loop has at hand, and the indexes that lead on from it. */
export interface Route extends ViewAccess {
  readonly start: () => ES.Expression;
  /** The view was declared, so that its class is known. */
  readonly isDeclared: boolean;
}

function viewOf(writer: FunctionWriter, place: NamedPlace, view: PlannedView): ES.Expression {
  const { module } = writer;
  const variable = writer.scope.variableOf(place);
  const held = writer.variable(place, variable);
  // Which array a cell has is known only as it runs.
  return variable.storage === "cell"
    ? module.helper("view", wholeArray(module, variable, held), js.string(view.pattern))
    : { ...held, name: viewName(module, variable, view) };
}

export function routeTo(writer: FunctionWriter, place: NamedPlace): Route | undefined {
  const variable = writer.scope.variableOf(place);
  const access = writer.plan.accessOf(variable, place);
  if (!access) return undefined;
  const { view, wasRead } = access;
  const row = writer.rows.get(place);
  const start = (): ES.Expression => (row ? js.id(row) : viewOf(writer, place, view));
  const indexes = row ? access.indexes.slice(-1) : access.indexes;
  return { view, wasRead, indexes, start, isDeclared: variable.storage === "array" };
}

function rowOf(table: ES.Expression, indexes: readonly ES.Expression[]): ES.Expression {
  return indexes.reduce((outer, index) => js.methodCall(outer, "row", index), table);
}

export function inColumn(writer: FunctionWriter, { start, indexes, wasRead }: Route): Keyed {
  const keys = indexes.map((index) => keyOf(writer, index));
  const key = keys.pop() as ES.Expression;
  return { held: "element", array: rowOf(start(), keys), key, isColumn: true, wasRead };
}

/** The indexes as they are first evaluated, and as they are given again. */
function indexesTwice(writer: FunctionWriter, { indexes }: Route): [ES.Expression[], ES.Expression[]] {
  const mayChange = mayWrite(writer.analysis, indexes.slice(1));
  const pairs = indexes.map((index) => writer.twice(keyOf(writer, index), mayChange));
  return [pairs.map(([first]) => first), pairs.map(([, again]) => again())];
}

function isNumber(writer: FunctionWriter, index: Expression): boolean {
  return isWithin(writer.kinds.of(index), NUMBER);
}

/** Zero and whatever else JavaScript finds false is asked of the column. `number` is where a wrong one is reported. */
export function readFraction(writer: FunctionWriter, place: NamedPlace, route: Route, number?: Span): ES.Expression {
  const [firsts, agains] = indexesTwice(writer, route);
  const [first, again] = [firsts.pop() as ES.Expression, agains.pop() as ES.Expression];
  const lastRow = firsts.pop();
  const table = rowOf(route.start(), firsts);
  const numbers = js.member(lastRow ? js.methodCall(table, "held", lastRow) : table, "numbers");
  const asked = writer.method(number ?? place, rowOf(route.start(), agains), number ? "number" : "get", again);
  const isPosition = isNumber(writer, route.indexes[route.indexes.length - 1]);
  const held = js.index(numbers, isPosition ? first : writer.module.helper("position", first));
  return js.logical(held, "||", number ? js.unary("+", asked) : asked);
}

/** Engines learn the types of each place in the code, so a read in place is quicker than a shared method. */
function readCell(writer: FunctionWriter, place: NamedPlace, route: Route): ES.Expression {
  const [[first, second], agains] = indexesTwice(writer, route);
  const outer = js.index(js.member(route.start(), "cells"), first);
  let held: ES.Expression = outer;
  // Where the row is missing, `?.` would skip an index that has still to be worked out.
  if (second && js.isPlain(second)) held = js.optionalIndex(outer, second);
  else if (second) held = js.index(js.member(js.methodCall(route.start(), "held", first), "cells"), second);
  return js.logical(held, "??", writer.method(place, route.start(), "get", ...agains));
}

export function readInView(writer: FunctionWriter, place: NamedPlace, route: Route): ES.Expression {
  const { indexes, view, isDeclared } = route;
  if (isDeclared && view.holdsFractions)
    return readFraction(writer, place, route, isWithin(writer.kinds.ofPlace(place), NUMBER) ? place : undefined);
  if (isDeclared && indexes.length <= 2 && indexes.every((index) => isNumber(writer, index)))
    return readCell(writer, place, route);
  const keys = indexes.map((index) => keyOf(writer, index));
  return writer.method(place, rowOf(route.start(), keys.slice(0, -2)), "get", ...keys.slice(-2));
}

/** Finds, before a loop, the rows that it keeps to. */
export function withRows(writer: FunctionWriter, loop: Statement, generate: () => ES.Statement[]): ES.Statement[] {
  const { module, plan } = writer;
  const rows = plan.hasTables && isInnermost(loop) ? steadyRowsIn(plan, writer.kinds, loop) : [];
  if (rows.length === 0) return generate();
  const declarators = rows.map(({ array, view, indexes, label, places }, at): js.Declarator => {
    const table = viewName(module, array, view);
    const twins = rows.slice(0, at).filter((other) => other.view === view && other.label === label);
    const name = module.names.own(
      table + label.split(" ").map(capitalized).join(""),
      `row ${table} ${label} ${twins.length}`,
    );
    for (const place of places) writer.rows.set(place, name);
    const keys = indexes.map((index) => keyOf(writer, index));
    return [writer.declaredOwn(loop, js.id(name)), rowOf(js.id(table), keys)];
  });
  const made = generate();
  writer.rows.clear();
  return writer.withConstants(loop, declarators, made);
}
