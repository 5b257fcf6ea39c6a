import type { BclArray } from "../arrays/array.js";
import type { Column } from "../arrays/column.js";
import { keyShape } from "../arrays/key-shape.js";
import { isIndex } from "../arrays/keys.js";
import { view } from "../arrays/layout.js";
import type { Table, View } from "../arrays/table.js";
import { toText, type Value } from "../values/value.js";
import type { Frame } from "./frame.js";
import { Element, type Place } from "./places.js";
import type { Variable } from "./variable.js";

/** The texts with the values between them. */
export function filled(texts: readonly string[], values: readonly Value[]): string {
  let text = texts[0];
  for (let at = 0; at < values.length; at++) text += toText(values[at]) + texts[at + 1];
  return text;
}

/** The array, whose numbered elements leave its Map if it has many. A stack that holds its own `top` is such a one. */
export function readyFor(array: BclArray, key: Value): BclArray {
  if (array.map instanceof Map && array.size > 32 && isIndex(key)) view(array, "*");
  return array;
}

/** The element whose key is a pattern with `indexes` for its stars. An error calls the array `name`. */
function elementAt(array: BclArray, name: string, pattern: string, indexes: readonly Value[]): Place {
  if (pattern === "*") return new Element(readyFor(array, indexes[0]), indexes[0], name);
  if (typeof indexes[0] !== "number" || array.name !== name)
    return new Element(array, filled(keyShape(pattern).texts, indexes), name);
  let part: View = view(array, pattern);
  for (let at = 0; at < indexes.length - 1; at++) part = (part as Table).row(indexes[at]);
  return new Element(part as Column, indexes[indexes.length - 1]);
}

/** The place that the computed name `name(key)` means, where the key is a pattern with `indexes` for its stars. */
export function elementIn(frame: Frame, name: string, pattern: string, ...indexes: Value[]): Place {
  if (name.includes("(")) return frame.place(`${name}(${filled(keyShape(pattern).texts, indexes)})`);
  return elementAt(frame.variable(name).elements, name, pattern, indexes);
}

/** A view takes much room beside a small array, and a loop may name very many. */
const SHORTEST_STREAK = 8;

/** `elementIn` for one place in a loop, with one index or two. It remembers the array that its name has led to. */
export class NamedElements {
  declare private readonly frame: Frame;
  declare private readonly pattern: string;
  declare private name: string | undefined;
  declare private source: Variable | undefined;
  declare private view: View | undefined;
  /** The last name that it did not know, and how often that has come again. */
  declare private latest: string;
  declare private streak: number;

  constructor(frame: Frame, pattern: string) {
    this.frame = frame;
    this.pattern = pattern;
    this.name = this.source = this.view = undefined;
    this.latest = "";
    this.streak = 0;
  }

  at(name: string, first: Value, second?: Value): Place {
    const known = this.view as View;
    // GLOBAL may have given the name another array since.
    if (name !== this.name || typeof first !== "number" || this.source?.elements !== known.array)
      return this.inFull(name, second === undefined ? [first] : [first, second]);
    return new Element((second === undefined ? known : (known as Table).row(first)) as Column, second ?? first);
  }

  private inFull(name: string, indexes: Value[]): Place {
    this.streak = name === this.latest ? this.streak + 1 : 0;
    this.latest = name;
    const isWorthAView = this.streak >= SHORTEST_STREAK && isIndex(indexes[0]) && !name.includes("(");
    const source = isWorthAView ? this.frame.variable(name) : undefined;
    if (source?.elements.name === name) {
      this.name = name;
      this.source = source;
      this.view = view(source.elements, this.pattern);
    }
    return elementIn(this.frame, name, this.pattern, ...indexes);
  }
}
