// An object from JavaScript, checked by field. Fields that its type does not name stay behind.
import { fail } from "../errors.js";
import { List } from "../values/list.js";
import { toText, type Value } from "../values/value.js";
import { fromJs, kindOf, plain } from "./conversions.js";
import type { Shape } from "./record-types.js";
import { describe, fitsScalar, scalarResult } from "./scalars.js";

/** A getter of its class counts, but not what every object inherits. */
function fieldOf(data: object, name: string): unknown {
  return Object.hasOwn(data, name) || !(name in {}) ? (data as Record<string, unknown>)[name] : undefined;
}

export function recordArgument(
  input: unknown,
  shape: Shape,
  what: string,
  path: string,
  parents: readonly unknown[],
): Value {
  const data = plain(input);
  const refuse = (expected: string, found: string): never =>
    fail(`${what}: expected ${expected} but got ${found} at ${path.slice(0, 200)}`);
  if (shape.is === "scalar")
    return fitsScalar(data, shape.name) ? fromJs(data, what) : refuse(shape.name, describe(data));
  const kind = kindOf(input, parents);
  if (shape.is === "list" ? kind !== "array" : kind !== "object" && kind !== "map")
    refuse(shape.name, kind === kindOf(input) ? describe(data) : kind);
  const around = [...parents, input];
  const convert = (part: unknown, type: Shape, step: string): Value =>
    recordArgument(part, type, what, path + step, around);
  if (shape.is === "list")
    return new List(Array.from(data as unknown[], (item, at) => convert(item, shape.element, `[${at}]`)));
  const items: Value[] = [];
  if (shape.is === "array") {
    for (const [given, item] of kind === "map" ? (data as Map<unknown, unknown>) : Object.entries(data as object)) {
      if (plain(item) == null) continue;
      // An object's keys are all text, so they are judged by their spelling.
      const key = fromJs(given, what, path);
      if (typeof key === "object" || scalarResult(key, shape.key) === undefined)
        refuse(`a key of type ${shape.key}`, describe(given));
      items.push(key, convert(item, shape.element, `.${toText(key)}`));
    }
  } else {
    for (const [name, { type, isOptional }] of shape.fields) {
      const item = kind === "map" ? (data as Map<string, unknown>).get(name) : fieldOf(data as object, name);
      if (!isOptional || plain(item) != null) items.push(name, convert(item, type, `.${name}`));
    }
  }
  return new List(items);
}
