// INCR, APPEND and LAPPEND on elements and on variables that are checked as they run.
import type { BclArray } from "../arrays/array.js";
import type { Column } from "../arrays/column.js";
import { checkedList, listAppend } from "../commands/lists.js";
import { extended } from "../values/code-points.js";
import { toNumber, toText, type Value } from "../values/value.js";
import type { Place } from "./places.js";

export type NumberReader = (value: Value) => number;

/** A whole array, or one column of it. */
type Elements = BclArray | Column;

export function incrElement(array: Elements, key: Value, amount: number, read: NumberReader = toNumber): number {
  const sum = read(array.peek(key) ?? startingCount(array, key)) + amount;
  array.set(key, sum);
  return sum;
}

function startingCount(elements: Elements, key: Value): number {
  const array = "layout" in elements ? elements.array : elements;
  // The variable is a scalar, and reading says so.
  return array.owner?.value === undefined ? 0 : (elements.get(key) as number);
}

export function appendElement(array: Elements, key: Value, suffix: string): Value {
  return array.set(key, extended(toText(array.peek(key) ?? ""), suffix));
}

function longer(list: Value, items: readonly Value[]): Value {
  if (items.length === 0) return checkedList(list);
  return items.length === 1 ? listAppend(list, items[0]) : listAppend(list, ...items);
}

export function lappendElement(array: Elements, key: Value, ...items: Value[]): Value {
  return array.set(key, longer(array.peek(key) ?? "", items));
}

export function appendPlace(place: Place, suffix: string): Value {
  return place.set(extended(toText(place.peek() ?? ""), suffix));
}

export function lappendPlace(place: Place, ...items: Value[]): Value {
  return place.set(longer(place.peek() ?? "", items));
}
