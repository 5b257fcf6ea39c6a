// Reading and writing the elements of arrays, in each layout.
import type * as ES from "estree";
import { toKey } from "../../runtime/arrays/keys.js";
import type { Binding } from "../analysis/model.js";
import { isWhole } from "../optimize/kind.js";
import type { Expression, NamedPlace } from "../syntax/tree.js";
import { arrayBehind, wholeArray } from "./arrays.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { inColumn, readFraction, readInView, routeTo } from "./views.js";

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

export function keyOf(writer: FunctionWriter, index: Expression): ES.Expression {
  return index.type === "literal" ? writer.substitution(index, js.constant(toKey(index.text))) : value(writer, index);
}

export function keyed(writer: FunctionWriter, place: NamedPlace): Keyed {
  const route = routeTo(writer, place);
  if (route) return inColumn(writer, route);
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

/** An element as a number, if its layout has a way of its own for that. */
export function readNumber(writer: FunctionWriter, node: Expression): ES.Expression | undefined {
  // `[SET a(k)]` reports a missing element and a wrong one at different places.
  if (node.type !== "read" || node.place.type !== "named" || node.start !== node.place.start) return undefined;
  const route = node.place.index && routeTo(writer, node.place);
  return route?.isDeclared && route.view.holdsFractions ? readFraction(writer, node.place, route, node) : undefined;
}

export function readElement(writer: FunctionWriter, place: NamedPlace): ES.Expression {
  const route = routeTo(writer, place);
  if (route) return readInView(writer, place, route);
  const target = elementOf(writer, place);
  if (target.held === "property") return readProperty(writer, target);
  const spelling = place.name === writer.scope.variableOf(place).name ? [] : [js.string(place.name)];
  return writer.method(place, target.array, "get", target.key, ...spelling);
}
