// Reading and writing variables, in each of the three ways that one can be held.
import type * as ES from "estree";
import { seesOpenGlobals } from "../analysis/effects.js";
import { isWithin, type Kind, NUMBER, type Variable } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Span } from "../syntax/source.js";
import type { Exists, Global, NamedPlace, Place, Read, Unset } from "../syntax/tree.js";
import type { Context } from "./context.js";
import { key, text } from "./conversions.js";
import * as js from "./estree.js";
import { isOnlyFallback } from "./names.js";

export interface Scalar {
  readonly held: "scalar";
  readonly place: NamedPlace;
  readonly variable: Variable;
  readonly isProven: boolean;
}

type Target =
  | Scalar
  | { readonly held: "element"; readonly array: ES.Expression; readonly key: ES.Expression }
  | { readonly held: "array"; readonly array: ES.Expression }
  /** A run-time `Place`. */
  | { readonly held: "place"; readonly place: ES.Expression };

export function arrayOf(g: Context, place: Place): ES.Expression {
  if (place.type === "computed") return js.call(js.member(g.frame, "array"), [text(g, place.name)]);
  const variable = g.scope.variableOf(place);
  const held = g.variable(place, variable);
  return variable.storage === "cell" ? js.member(held, "elements") : held;
}

export function targetOf(g: Context, place: Place): Target {
  if (place.type === "computed")
    return { held: "place", place: js.call(js.member(g.frame, "place"), [text(g, place.name)]) };
  if (place.index) return { held: "element", array: arrayOf(g, place), key: key(g, place.index) };
  const variable = g.scope.variableOf(place);
  if (variable.storage === "cell") {
    const cell = g.variable(place, variable);
    return {
      held: "place",
      place: place.name === variable.name ? cell : methodCall(cell, "spelt", js.string(place.name)),
    };
  }
  if (variable.storage === "array") return { held: "array", array: g.variable(place, variable) };
  return { held: "scalar", place, variable, isProven: !g.scope.unproven.has(place) };
}

/** Code that the compiler has not seen may have given this global the other shape. */
function isOpen(g: Context, place: Place): place is NamedPlace {
  if (place.type !== "named" || place.index) return false;
  return g.scope.variableOf(place).isGlobal && seesOpenGlobals(g.analysis, g.scope);
}

function checkedGlobal(g: Context, place: NamedPlace): ES.Expression {
  return g.module.helper("globalVariable", g.module.bcl, js.string(place.name));
}

/** A scalar's value, or undefined. */
function peek(g: Context, { place, variable, isProven }: Scalar): ES.Expression {
  const own = g.variable(place, variable);
  const { fallback } = variable;
  if (isProven || !fallback) return own;
  const global = g.variable(place, fallback);
  const fallen = fallback.storage === "cell" ? js.call(js.member(global, "peek"), []) : global;
  return isOnlyFallback(variable) ? fallen : js.logical(own, "??", fallen);
}

export function orElse(g: Context, scalar: Scalar, otherwise: () => ES.Expression): ES.Expression {
  return scalar.isProven ? peek(g, scalar) : js.logical(peek(g, scalar), "??", otherwise());
}

export function plainRead(g: Context, { place }: Read): ES.Expression {
  if (place.type === "computed") return g.method(place, g.frame, "read", text(g, place.name));
  if (place.key === COUNTER_KEY && g.scope.hasLexicalCounter) {
    return g.at(place, js.id(g.counters[g.counters.length - 1]), place.name);
  }
  const target = targetOf(g, place);
  const spelling = place.name === g.scope.variableOf(place).name ? [] : [js.string(place.name)];
  if (target.held === "element") return g.method(place, target.array, "get", target.key, ...spelling);
  if (target.held === "place") return g.method(place, target.place, "get");
  const scalar = target as Scalar;
  const name = js.string(scalar.place.name);
  return orElse(g, scalar, () => {
    if (g.compat) return js.string("");
    return isOpen(g, place) ? g.run(place, "missingGlobal", g.module.bcl, name) : g.run(place, "noSuchVariable", name);
  });
}

function needsShapeCheck(g: Context, scalar: Scalar): boolean {
  return !scalar.isProven && !g.compat && isOpen(g, scalar.place);
}

export function storeScalar(g: Context, span: Span, scalar: Scalar, stored: ES.Expression): ES.Expression {
  const { place, variable } = scalar;
  const name = (): ES.Identifier => js.id(g.module.names.of(variable));
  const checked = needsShapeCheck(g, scalar)
    ? g.run(span, "scalarFor", stored, name(), g.module.bcl, js.string(place.name))
    : stored;
  return js.assign(g.variable(place, variable), checked);
}

export function store(g: Context, span: Span, place: Place, stored: ES.Expression, kind: Kind): ES.Expression {
  const target = targetOf(g, place);
  const isUsedDeeper = place.type === "named" && !place.index && g.scope.variableOf(place).numericDepth > g.loopDepth;
  const settled =
    isUsedDeeper && !isWithin(kind, NUMBER) && stored.type !== "Literal"
      ? g.module.helper("preferNumber", stored)
      : stored;
  if (target.held === "element") return g.method(span, target.array, "set", target.key, settled);
  if (target.held === "place") return g.method(span, target.place, "set", settled);
  return storeScalar(g, span, target as Scalar, settled);
}

/** A function that stores its argument, for commands such as SCAN. */
export function output(g: Context, place: Place): ES.Expression {
  const target = targetOf(g, place);
  const { module } = g;
  if (target.held === "element")
    return module.helper("outputTo", js.construct(module.runtime("Element"), [target.array, target.key]));
  if (target.held === "place") return module.helper("outputTo", target.place);
  const scalar = target as Scalar;
  const [given, variable] = [js.id(module.names.own("value")), js.id(module.names.of(scalar.variable))];
  const stored = needsShapeCheck(g, scalar)
    ? module.helper("scalarFor", given, variable, module.bcl, js.string(scalar.place.name))
    : given;
  return js.arrow([given], js.assign(variable, stored));
}

function methodCall(object: ES.Expression, name: string, ...args: ES.Expression[]): ES.Expression {
  return js.call(js.member(object, name), args);
}

export function exists(g: Context, { place }: Exists): ES.Expression {
  const target = targetOf(g, place);
  if (target.held === "element") return methodCall(target.array, "has", target.key);
  if (target.held === "place") return methodCall(target.place, "exists");
  if (target.held === "array") return methodCall(isOpen(g, place) ? checkedGlobal(g, place) : target.array, "exists");
  const { variable, isProven } = target;
  const isSet = (each: Variable): ES.Expression => js.binary(g.variable(place, each), "!==", js.id("undefined"));
  const { fallback } = variable;
  if (isProven || !(fallback || isOpen(g, place))) return isSet(variable);
  let other: ES.Expression;
  if (!fallback || g.analysis.hasOpenGlobals) other = methodCall(checkedGlobal(g, target.place), "exists");
  else other = fallback.storage === "cell" ? methodCall(g.variable(place, fallback), "exists") : isSet(fallback);
  return isOnlyFallback(variable) ? other : js.logical(isSet(variable), "||", other);
}

/** Commands with several names evaluate them all before they act on any. */
export function unset(g: Context, { places }: Unset): ES.Expression[] {
  const holds =
    places.length > 1 &&
    places.some((place) => place.type === "computed" || (place.index && place.index.type !== "literal"));
  const evaluations: ES.Expression[] = [];
  const hold = (evaluated: ES.Expression): ES.Expression => {
    if (!holds) return evaluated;
    const temporary = g.temporary();
    evaluations.push(js.assign(temporary, evaluated));
    return js.id(temporary.name);
  };
  const actions = places.map((place) => {
    if (isOpen(g, place)) return methodCall(checkedGlobal(g, place), "unset");
    const target = targetOf(g, place);
    if (target.held === "element") return methodCall(target.array, "delete", hold(target.key));
    if (target.held === "place") return methodCall(hold(target.place), "unset");
    return target.held === "array"
      ? methodCall(target.array, "clear")
      : js.assign(g.variable(place, target.variable), js.id("undefined"));
  });
  return [...evaluations, ...actions];
}

export function link(g: Context, node: Global): ES.Expression[] {
  if (node.places.some((place) => place.type === "computed")) {
    const names = node.places.map((place) => (place.type === "computed" ? text(g, place.name) : js.string(place.name)));
    return [g.method(node, g.frame, "link", ...names)];
  }
  return (node.places as readonly NamedPlace[]).flatMap((place) => {
    const variable = g.scope.variableOf(place);
    return variable.isGlobal ? [] : [g.method(node, g.variable(place, variable), "link")];
  });
}
