// Reading and writing variables, in each of the three ways that one can be held.

import type * as ES from "estree";
import { seesOpenGlobals } from "../analysis/effects.js";
import type { Binding } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { computedElement } from "../optimize/key-forms.js";
import { isWithin, type Kind, NUMBER } from "../optimize/kind.js";
import { provenRead, scalarRead } from "../optimize/operands.js";
import type { Span } from "../syntax/source.js";
import type { ComputedPlace, Exists, Global, NamedPlace, Place, Read, Unset } from "../syntax/tree.js";
import { wholeArray } from "./arrays.js";
import { inlinedRead } from "./by-name.js";
import { text } from "./conversions.js";
import { cellOf, shown, unshown } from "./debug.js";
import { elementOf, hasProperty, type Keyed, keyed, type Property, property, readElement } from "./elements.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { isOnlyFallback } from "./names.js";

export interface Scalar {
  readonly held: "scalar";
  readonly place: NamedPlace;
  readonly variable: Binding;
  readonly isProven: boolean;
}

type Target =
  | Scalar
  | Keyed
  | Property
  | { readonly held: "array"; readonly array: ES.Expression }
  /** A run-time `Place`. */
  | { readonly held: "place"; readonly place: ES.Expression };

export function arrayOf(writer: FunctionWriter, place: Place): ES.Expression {
  if (place.type === "computed") return js.methodCall(writer.frame, "array", text(writer, place.name));
  const variable = writer.scope.variableOf(place);
  return wholeArray(writer.module, variable, writer.variable(place, variable));
}

function computedPlace(writer: FunctionWriter, { name }: ComputedPlace): ES.Expression {
  const parts = computedElement(writer.plan, name);
  if (!parts) return js.methodCall(writer.frame, "place", text(writer, name));
  const { module, prelude, frame } = writer;
  const [array, pattern] = [text(writer, parts.array), js.string(parts.pattern)];
  const indexes = parts.holes.map((hole) => value(writer, hole));
  if (writer.loopDepth === 0 || indexes.length === 0 || indexes.length > 2)
    return module.helper("elementIn", frame, array, pattern, ...indexes);
  const label = scalarRead(writer.scope, parts.array)?.name ?? "named";
  const elements = module.ownLocal(`${label}Elements`, `elements ${label} ${parts.pattern}`);
  prelude.set(elements, js.construct(module.runtime("NamedElements"), [frame, pattern]));
  return js.methodCall(js.id(elements), "at", array, ...indexes);
}

export function targetOf(writer: FunctionWriter, place: Place): Target {
  if (place.type === "computed") return { held: "place", place: computedPlace(writer, place) };
  if (place.index) return elementOf(writer, place);
  const variable = writer.scope.variableOf(place);
  if (variable.storage === "cell") {
    const cell = cellOf(writer.module, variable, writer.variable(place, variable));
    return {
      held: "place",
      place: place.name === variable.name ? cell : js.methodCall(cell, "spelt", js.string(place.name)),
    };
  }
  if (variable.storage === "array") return { held: "array", array: arrayOf(writer, place) };
  return { held: "scalar", place, variable, isProven: !writer.scope.unproven.has(place) };
}

/** Code that the compiler has not seen may have given this global the other shape. */
function isOpen(writer: FunctionWriter, place: Place): place is NamedPlace {
  if (place.type !== "named" || place.index) return false;
  const { isGlobal, isByName } = writer.scope.variableOf(place);
  return isGlobal && !isByName && seesOpenGlobals(writer.analysis, writer.scope);
}

function checkedGlobal(writer: FunctionWriter, place: NamedPlace): ES.Expression {
  return writer.module.helper("globalVariable", writer.module.bcl, js.string(place.name));
}

/** A scalar's value, or undefined. */
function peek(writer: FunctionWriter, { place, variable, isProven }: Scalar): ES.Expression {
  const { module } = writer;
  const own = unshown(module, writer.variable(place, variable));
  const { fallback } = variable;
  if (isProven || !fallback) return own;
  const global = writer.variable(place, fallback);
  const fallen =
    fallback.storage === "cell" ? js.methodCall(cellOf(module, fallback, global), "peek") : unshown(module, global);
  return isOnlyFallback(variable) ? fallen : js.logical(own, "??", fallen);
}

export function orElse(writer: FunctionWriter, scalar: Scalar, otherwise: () => ES.Expression): ES.Expression {
  return scalar.isProven ? peek(writer, scalar) : js.logical(peek(writer, scalar), "??", otherwise());
}

export function read(writer: FunctionWriter, { place }: Read): ES.Expression {
  if (place.type === "named" && place.index) return inlinedRead(writer, place) ?? readElement(writer, place);
  if (place.type === "named" && place.key === COUNTER_KEY && writer.scope.hasLexicalCounter) {
    return writer.at(place, js.id(writer.counters[writer.counters.length - 1]), place.name);
  }
  const target = targetOf(writer, place);
  if (target.held === "place") return writer.method(place, target.place, "get");
  const scalar = target as Scalar;
  const name = js.string(scalar.place.name);
  return orElse(writer, scalar, () => {
    if (writer.compat) return js.string("");
    return isOpen(writer, place)
      ? writer.run(place, "missingGlobal", writer.module.bcl, name)
      : writer.run(place, "noSuchVariable", name);
  });
}

function needsShapeCheck(writer: FunctionWriter, scalar: Scalar): boolean {
  return !scalar.isProven && !writer.compat && isOpen(writer, scalar.place);
}

export function storeScalar(writer: FunctionWriter, span: Span, scalar: Scalar, stored: ES.Expression): ES.Expression {
  const { place, variable } = scalar;
  const name = (): ES.Identifier => js.id(writer.module.names.of(variable));
  const checked = needsShapeCheck(writer, scalar)
    ? writer.run(span, "scalarFor", stored, name(), writer.module.bcl, js.string(place.name))
    : stored;
  return unshown(writer.module, js.assign(writer.variable(place, variable), shown(writer.module, checked)));
}

export function store(
  writer: FunctionWriter,
  span: Span,
  place: Place,
  stored: ES.Expression,
  kind: Kind,
): ES.Expression {
  const target = targetOf(writer, place);
  const isUsedDeeper = writer.kinds.numericDepth(place) > writer.loopDepth;
  const settled =
    isUsedDeeper && !isWithin(kind, NUMBER) && stored.type !== "Literal"
      ? writer.module.helper("preferNumber", stored)
      : stored;
  if (target.held === "element")
    return writer.method(span, target.array, target.wasRead ? "replace" : "set", target.key, settled);
  if (target.held === "property") return js.assign(property(writer, target), settled);
  if (target.held === "place") return writer.method(span, target.place, "set", settled);
  return storeScalar(writer, span, target as Scalar, settled);
}

/** For the rarer uses, which reach even a plain array's element by methods. */
function keyedTarget(writer: FunctionWriter, place: Place): Exclude<Target, Property> {
  return place.type === "named" && place.index ? keyed(writer, place) : (targetOf(writer, place) as Scalar);
}

/** A function that stores its argument, for commands such as SCAN. */
export function output(writer: FunctionWriter, place: Place): ES.Expression {
  const target = keyedTarget(writer, place);
  const { module } = writer;
  if (target.held === "element")
    return module.helper("outputTo", js.construct(module.runtime("Element"), [target.array, target.key]));
  if (target.held === "place") return module.helper("outputTo", target.place);
  const scalar = target as Scalar;
  const [given, variable] = [js.id(module.names.own("value")), js.id(module.names.of(scalar.variable))];
  const stored = needsShapeCheck(writer, scalar)
    ? module.helper("scalarFor", given, variable, module.bcl, js.string(scalar.place.name))
    : given;
  return js.arrow([given], js.assign(variable, shown(module, stored)));
}

export function exists(writer: FunctionWriter, { place }: Exists): ES.Expression {
  const target = targetOf(writer, place);
  if (target.held === "element") return js.methodCall(target.array, "has", target.key);
  if (target.held === "property") return hasProperty(writer, target);
  if (target.held === "place") return js.methodCall(target.place, "exists");
  if (target.held === "array")
    return js.methodCall(isOpen(writer, place) ? checkedGlobal(writer, place) : target.array, "exists");
  const { variable, isProven } = target;
  const isSet = (each: Binding): ES.Expression => js.binary(writer.variable(place, each), "!==", js.id("undefined"));
  const { fallback } = variable;
  if (isProven || !(fallback || isOpen(writer, place))) return isSet(variable);
  let other: ES.Expression;
  if (!fallback || writer.analysis.hasOpenGlobals) other = js.methodCall(checkedGlobal(writer, target.place), "exists");
  else
    other =
      fallback.storage === "cell"
        ? js.methodCall(cellOf(writer.module, fallback, writer.variable(place, fallback)), "exists")
        : isSet(fallback);
  return isOnlyFallback(variable) ? other : js.logical(isSet(variable), "||", other);
}

/** Commands with several names evaluate them all before they act on any. */
export function unset(writer: FunctionWriter, { places }: Unset): ES.Expression[] {
  const isFixed = (place: Place): boolean => place.type === "named" && (place.index?.type ?? "literal") === "literal";
  // Removing an element changes no plain variable.
  const isByVariable = (place: Place): boolean => place.type === "named" && !!provenRead(writer.scope, place.index);
  const holds = places.length > 1 && !places.every(isFixed) && !places.every(isByVariable);
  const evaluations: ES.Expression[] = [];
  const hold = (evaluated: ES.Expression): ES.Expression => {
    if (!holds) return evaluated;
    const temporary = writer.temporary();
    evaluations.push(js.assign(temporary, evaluated));
    return js.id(temporary.name);
  };
  const actions = places.map((place) => {
    if (isOpen(writer, place)) return js.methodCall(checkedGlobal(writer, place), "unset");
    const target = keyedTarget(writer, place);
    if (target.held === "element")
      return js.methodCall(target.isColumn ? hold(target.array) : target.array, "delete", hold(target.key));
    if (target.held === "place") return js.methodCall(hold(target.place), "unset");
    return target.held === "array"
      ? js.methodCall(target.array, "clear")
      : js.assign(writer.variable(place, target.variable), js.id("undefined"));
  });
  return [...evaluations, ...actions];
}

export function link(writer: FunctionWriter, node: Global): ES.Expression[] {
  if (node.places.some((place) => place.type === "computed")) {
    const names = node.places.map((place) =>
      place.type === "computed" ? text(writer, place.name) : js.string(place.name),
    );
    return [writer.method(node, writer.frame, "link", ...names)];
  }
  return (node.places as readonly NamedPlace[]).flatMap((place) => {
    const variable = writer.scope.variableOf(place);
    return variable.isGlobal
      ? []
      : [writer.method(node, cellOf(writer.module, variable, writer.variable(place, variable)), "link")];
  });
}
