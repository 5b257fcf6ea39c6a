// Reading and writing the elements of arrays, in each layout.
import type * as ES from "estree";
import { toKey } from "../../runtime/arrays/keys.js";
import { mayWrite } from "../analysis/effects.js";
import type { Binding } from "../analysis/model.js";
import { isWhole, isWithin, NUMBER } from "../optimize/kind.js";
import type { ViewAccess } from "../optimize/layouts.js";
import type { Span } from "../syntax/source.js";
import type { Expression, NamedPlace } from "../syntax/tree.js";
import { arrayBehind, viewName, wholeArray } from "./arrays.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";

/** An element that is reached by the methods of a `BclArray` or of one of its columns. */
export interface Keyed {
  readonly held: "element";
  readonly array: ES.Expression;
  readonly key: ES.Expression;
  readonly isColumn: boolean;
  readonly wasRead?: boolean;
}

/** An element that is a property of a JavaScript array or object. */
export interface Property {
  readonly held: "property";
  readonly place: NamedPlace;
  readonly variable: Binding;
}

function keyOf(writer: FunctionWriter, index: Expression): ES.Expression {
  return index.type === "literal" ? writer.substitution(index, js.constant(toKey(index.text))) : value(writer, index);
}

function accessOf({ plan, scope }: FunctionWriter, place: NamedPlace): ViewAccess | undefined {
  const layout = plan.layouts.get(scope.variableOf(place));
  return layout?.type === "views" ? layout.accesses.get(place) : undefined;
}

function columnOf(
  writer: FunctionWriter,
  place: NamedPlace,
  { view }: ViewAccess,
  rows: ES.Expression[],
): ES.Expression {
  const { module } = writer;
  const variable = writer.scope.variableOf(place);
  const held = writer.variable(place, variable);
  // Which array a cell has is known only as it runs.
  const whole =
    variable.storage === "cell"
      ? module.helper("view", wholeArray(module, variable, held), js.string(view.pattern))
      : { ...held, name: viewName(module, variable, view) };
  return rows.reduce((table, row) => js.methodCall(table, "row", row), whole);
}

export function keyed(writer: FunctionWriter, place: NamedPlace): Keyed {
  const access = accessOf(writer, place);
  if (access) {
    const indexes = access.indexes.map((index) => keyOf(writer, index));
    const key = indexes.pop() as ES.Expression;
    return {
      held: "element",
      array: columnOf(writer, place, access, indexes),
      key,
      isColumn: true,
      wasRead: access.wasRead,
    };
  }
  const variable = writer.scope.variableOf(place);
  const array = wholeArray(writer.module, variable, writer.variable(place, variable));
  return { held: "element", array, key: keyOf(writer, place.index as Expression), isColumn: false };
}

export function elementOf(writer: FunctionWriter, place: NamedPlace): Keyed | Property {
  const variable = writer.scope.variableOf(place);
  const type = writer.plan.layouts.get(variable)?.type;
  return type === "vector" || type === "record" ? { held: "property", place, variable } : keyed(writer, place);
}

function propertyAt(writer: FunctionWriter, { place, variable }: Property, key: ES.Expression): ES.MemberExpression {
  const index = place.index as Expression;
  const held = writer.variable(place, variable);
  if (key.type === "Literal" && typeof key.value === "string") return js.member(held, key.value);
  if (index.type === "literal" || isWhole(writer.kinds.of(index))) return js.index(held, key);
  return js.index(held, writer.module.helper(writer.compat ? "caselessSlot" : "slot", key));
}

export function property(writer: FunctionWriter, target: Property): ES.MemberExpression {
  return propertyAt(writer, target, keyOf(writer, target.place.index as Expression));
}

/** The property, and a maker of `key` for the code that runs when it is undefined. */
function propertyAndKey(
  writer: FunctionWriter,
  target: Property,
  mayChange = false,
): [ES.MemberExpression, () => ES.Expression] {
  const [first, again] = writer.twice(keyOf(writer, target.place.index as Expression), mayChange);
  return [propertyAt(writer, target, first), again];
}

export function hasProperty(writer: FunctionWriter, target: Property): ES.Expression {
  const isSet = (held: ES.Expression): ES.Expression => js.binary(held, "!==", js.id("undefined"));
  if (!writer.compat) return isSet(property(writer, target));
  const [held, key] = propertyAndKey(writer, target);
  return js.logical(isSet(held), "||", js.methodCall(arrayBehind(writer.module, target.variable), "has", key()));
}

/** Stores what `update` makes of the value, which is `initial` if there is none. */
export function updateProperty(
  writer: FunctionWriter,
  target: Property,
  keyMayChange: boolean,
  initial: ES.Expression,
  update: (before: ES.Expression) => ES.Expression,
): ES.Expression {
  const [held, key] = propertyAndKey(writer, target, keyMayChange);
  const own = { ...propertyAt(writer, target, key()), object: js.id(writer.module.names.of(target.variable)) };
  const behind = (): ES.Expression => js.methodCall(arrayBehind(writer.module, target.variable), "peek", key());
  return js.assign(held, update(js.logical(writer.compat ? js.logical(own, "??", behind()) : own, "??", initial)));
}

function readProperty(writer: FunctionWriter, target: Property): ES.Expression {
  const { place, variable } = target;
  const [held, key] = propertyAndKey(writer, target);
  const otherwise = writer.compat
    ? js.methodCall(arrayBehind(writer.module, variable), "get", key())
    : writer.run(place, "missing", js.string(place.name), js.id(writer.module.names.of(variable)), key());
  return js.logical(held, "??", otherwise);
}

/** Zero and whatever else JavaScript finds false is asked of the column. */
function readInPlace(
  writer: FunctionWriter,
  place: NamedPlace,
  access: ViewAccess,
  number: Span | undefined,
): ES.Expression {
  const mayChange = mayWrite(writer.analysis, access.indexes.slice(1));
  const pairs = access.indexes.map((index) => writer.twice(keyOf(writer, index), mayChange));
  const [firsts, agains] = [pairs.map(([first]) => first), pairs.map(([, again]) => again())];
  const [first, again] = [firsts.pop() as ES.Expression, agains.pop() as ES.Expression];
  const isNumber = isWithin(writer.kinds.of(access.indexes[access.indexes.length - 1]), NUMBER);
  const lastRow = firsts.pop();
  const table = columnOf(writer, place, access, firsts);
  const numbers = js.member(lastRow ? js.methodCall(table, "held", lastRow) : table, "numbers");
  const asked = writer.method(
    number ?? place,
    columnOf(writer, place, access, agains),
    number ? "number" : "get",
    again,
  );
  const held = js.index(numbers, isNumber ? first : writer.module.helper("position", first));
  return js.logical(held, "||", number ? js.unary("+", asked) : asked);
}

function inPlace(writer: FunctionWriter, place: NamedPlace): ViewAccess | undefined {
  const access = accessOf(writer, place);
  return access?.view.holdsFractions && writer.scope.variableOf(place).storage === "array" ? access : undefined;
}

/** An element as a number, if its layout has a way of its own for that. */
export function readNumber(writer: FunctionWriter, node: Expression): ES.Expression | undefined {
  if (node.type !== "read" || node.place.type !== "named") return undefined;
  const access = inPlace(writer, node.place);
  // `[SET a(k)]` reports a missing element and a wrong one at different places.
  return access && node.start === node.place.start ? readInPlace(writer, node.place, access, node) : undefined;
}

export function readElement(writer: FunctionWriter, place: NamedPlace): ES.Expression {
  const access = inPlace(writer, place);
  if (access)
    return readInPlace(writer, place, access, isWithin(writer.kinds.ofPlace(place), NUMBER) ? place : undefined);
  const inTable = accessOf(writer, place);
  if (inTable && inTable.indexes.length > 1) {
    const indexes = inTable.indexes.map((index) => keyOf(writer, index));
    return writer.method(place, columnOf(writer, place, inTable, indexes.slice(0, -2)), "get", ...indexes.slice(-2));
  }
  const target = elementOf(writer, place);
  if (target.held === "property") return readProperty(writer, target);
  const spelling = place.name === writer.scope.variableOf(place).name ? [] : [js.string(place.name)];
  return writer.method(place, target.array, "get", target.key, ...spelling);
}
