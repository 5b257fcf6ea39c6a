import type { BclArray } from "../arrays/array.js";
import type { Matcher } from "../arrays/glob-pattern.js";
import { type Key, keyText, keyValue, toKey } from "../arrays/keys.js";
import { fail } from "../errors.js";
import { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { booleanValue, toNumber, toNumberOrZero, toText, type Value } from "../values/value.js";
import type { NumberReader } from "../variables/updates.js";

function matchingKeys(array: BclArray, matcher: Matcher | undefined): Key[] {
  return matcher ? array.keys().filter((key) => matcher(keyText(key))) : array.keys();
}

export function arrayExists(array: BclArray): number {
  return array.size > 0 ? 1 : 0;
}

export function arraySize(array: BclArray): number {
  return array.size;
}

export function arrayNames(array: BclArray, matcher?: Matcher): List {
  return new List(matchingKeys(array, matcher).map(keyValue));
}

export function arrayGet(array: BclArray, matcher?: Matcher): List {
  const items: Value[] = [];
  for (const key of matchingKeys(array, matcher)) items.push(keyValue(key), array.get(key));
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
  for (let at = 0; at < items.length; at += 2) array.set(toKey(items[at]), items[at + 1]);
  return "";
}

export function arrayUnset(array: BclArray, matcher?: Matcher): string {
  if (matcher) for (const key of matchingKeys(array, matcher)) array.delete(key);
  else array.clear();
  return "";
}

export function arrayIncr(
  array: BclArray,
  key: Key,
  amount: Value = 1,
  initial: Value = 0,
  read: NumberReader = toNumber,
): Value {
  const step = read(amount);
  const current = array.find(key);
  if (current !== undefined) return array.set(key, read(current) + step);
  return array.set(key, read(initial));
}

export function compatArrayIncr(array: BclArray, key: Key, amount?: Value, initial?: Value): Value {
  return arrayIncr(array, key, amount, initial, toNumberOrZero);
}

export function arrayValue(array: BclArray, key: Key, fallback: Value = "", store: Value = 0): Value {
  const stores = booleanValue(store) ?? fail(`expected boolean value but got "${toText(store)}"`);
  return array.find(key) ?? (stores ? array.set(key, fallback) : fallback);
}
