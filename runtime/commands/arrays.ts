import type { BclArray } from "../arrays/array.js";
import type { CompatArray } from "../arrays/compat-array.js";
import type { Matcher } from "../arrays/glob-pattern.js";
import { type Key, toKey } from "../arrays/keys.js";
import { fail } from "../errors.js";
import { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { booleanValue, toNumber, toNumberOrZero, toText, type Value } from "../values/value.js";
import type { NumberReader } from "../variables/updates.js";

function matchingKeys(array: BclArray, matcher: Matcher | undefined): Key[] {
  if (matcher?.only === undefined) return matcher ? array.keys().filter((key) => matcher(`${key}`)) : array.keys();
  const key = toKey(matcher.only);
  const isSpeltSo = ((array as Partial<CompatArray>).spelling?.(key) ?? key) === key;
  return isSpeltSo && array.find(key) !== undefined ? [key] : [];
}

export function arrayExists(array: BclArray): number {
  return array.size > 0 ? 1 : 0;
}

export function arraySize(array: BclArray): number {
  return array.size;
}

export function arrayNames(array: BclArray, matcher?: Matcher): List {
  return new List(matchingKeys(array, matcher));
}

export function arrayGet(array: BclArray, matcher?: Matcher): List {
  const items: Value[] = [];
  for (const key of matchingKeys(array, matcher)) items.push(key, array.get(key));
  return new List(items);
}

export function arraySet(array: BclArray, pairs: Value): string {
  return arrayFill(array, toList(pairs).toArray());
}

/** ARRAY SET of a list that is written out. */
export function arrayFill(array: BclArray, items: readonly Value[]): string {
  if (items.length % 2) fail("ARRAY SET: list must have an even number of elements");
  if (array.owner?.value !== undefined) {
    fail(`can't ${array.name.endsWith(")") ? "set" : "array set"} "${array.name}": variable isn't array`);
  }
  for (let at = 0; at < items.length; at += 2) array.set(items[at], items[at + 1]);
  return "";
}

export function arrayUnset(array: BclArray, matcher?: Matcher): string {
  if (matcher) for (const key of matchingKeys(array, matcher)) array.delete(key);
  else array.clear();
  return "";
}

export function arrayIncr(
  array: BclArray,
  key: Value,
  amount: Value = 1,
  initial: Value = 0,
  read: NumberReader = toNumber,
): Value {
  const step = read(amount);
  const current = array.find(key);
  if (current !== undefined) return array.set(key, read(current) + step);
  return array.set(key, read(initial));
}

export function compatArrayIncr(array: BclArray, key: Value, amount?: Value, initial?: Value): Value {
  return arrayIncr(array, key, amount, initial, toNumberOrZero);
}

export function arrayValue(array: BclArray, key: Value, fallback: Value = "", store: Value = 0): Value {
  const stores = booleanValue(store) ?? fail(`expected boolean value but got "${toText(store)}"`);
  return array.find(key) ?? (stores ? array.set(key, fallback) : fallback);
}
