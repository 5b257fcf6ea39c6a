// INCR, APPEND and LAPPEND on elements and on variables that are checked as they run.
import type { BclArray } from "../arrays/array.js";
import { type Key, keyText } from "../arrays/keys.js";
import { listAppend } from "../commands/lists.js";
import { failToRead } from "../errors.js";
import { extended } from "../values/code-points.js";
import { toNumber, toText, type Value } from "../values/value.js";
import type { Place } from "./places.js";

export type NumberReader = (value: Value) => number;

export function incrElement(array: BclArray, key: Key, amount: number, read: NumberReader = toNumber): number {
  const sum = read(array.peek(key) ?? startingCount(array, key)) + amount;
  array.set(key, sum);
  return sum;
}

function startingCount(array: BclArray, key: Key): number {
  return array.owner?.value === undefined ? 0 : failToRead(`${array.name}(${keyText(key)})`, "variable isn't array");
}

export function appendElement(array: BclArray, key: Key, suffix: string): Value {
  return array.set(key, extended(toText(array.peek(key) ?? ""), suffix));
}

export function lappendElement(array: BclArray, key: Key, ...items: Value[]): Value {
  return array.set(key, listAppend(array.peek(key) ?? "", ...items));
}

export function appendPlace(place: Place, suffix: string): Value {
  return place.set(extended(toText(place.peek() ?? ""), suffix));
}

export function lappendPlace(place: Place, ...items: Value[]): Value {
  return place.set(listAppend(place.peek() ?? "", ...items));
}
