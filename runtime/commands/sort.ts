// LSORT.
import { fail } from "../errors.js";
import { compareText } from "../values/compare.js";
import { compareDictionary } from "../values/dictionary-order.js";
import { toIndex } from "../values/indexes.js";
import { lowerCase } from "../values/letter-case.js";
import { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { printedValue } from "../values/number-text.js";
import { numericValue, toInteger, toText, type Value } from "../values/value.js";
import { exactInteger } from "./format-fields.js";

interface Options {
  /** ASCII, DICTIONARY, INTEGER or REAL. */
  order: Value;
  ignoresCase: boolean;
  direction: number;
  isUnique: boolean;
  /** The indexes that lead from an element, or a group of them, to what is compared. */
  path: Value[];
  stride: number;
}

/** Compares the groups at two positions. */
type Comparison = (a: number, b: number) => number;

function readOptions(words: readonly Value[]): Options {
  const options: Options = { order: "ASCII", ignoresCase: false, direction: 1, isUnique: false, path: [], stride: 1 };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === "NOCASE") options.ignoresCase = true;
    else if (word === "UNIQUE") options.isUnique = true;
    else if (word === "INCREASING" || word === "DECREASING") options.direction = word === "INCREASING" ? 1 : -1;
    else if (word === "INDEX") options.path = pathOf(words[++at]);
    else if (word === "STRIDE") options.stride = strideOf(words[++at]);
    else options.order = word;
  }
  return options;
}

function pathOf(value: Value): Value[] {
  const path = toList(value).toArray();
  for (const index of path) {
    const [inOne, inTwo] = [toIndex(index, 0), toIndex(index, 1)];
    if (inOne === inTwo ? inOne < 0 : inOne > 0)
      fail(`index "${toText(index)}" cannot select an element from any list`);
  }
  return path;
}

function strideOf(value: Value): number {
  const stride = toInteger(value);
  return stride < 2 ? fail("stride length must be at least 2") : stride;
}

function partOf(value: Value, index: Value): Value {
  const list = toList(value);
  const at = toIndex(index, list.length - 1);
  return at >= 0 && at < list.length ? list.at(at) : fail(`element ${at} missing from sublist "${toText(value)}"`);
}

/** What is compared of each group. */
function keysOf(items: Value[], { path, stride }: Options): Value[] {
  if (stride === 1) return path.length === 0 ? items : items.map((item) => path.reduce(partOf, item));
  if (items.length % stride !== 0) fail("list size must be a multiple of the stride length");
  const [first = 0, ...rest] = path;
  const offset = toIndex(first, stride - 1);
  if (offset < 0 || offset >= stride)
    fail('when used with "-stride", the leading "-index" value must be within the group');
  return items.filter((_, at) => at % stride === offset).map((item) => rest.reduce(partOf, item));
}

function integerKey(value: Value): number | bigint {
  if (typeof value === "number" && Number.isInteger(value)) return value;
  const text = toText(value);
  if (!/^[ \t-\r]*[+-]?(\d+|0x[\da-f]+)[ \t-\r]*$/i.test(text)) fail(`expected integer but got "${text}"`);
  return text.length < 14 ? (numericValue(text) as number) : exactInteger(text);
}

function realKey(value: Value): number {
  const n = numericValue(value) ?? fail(`expected floating-point number but got "${toText(value)}"`);
  return Number.isNaN(n) ? fail("floating point value is Not a Number") : n;
}

/** Whether JavaScript's order, which is that of UTF-16 units, is the order of code points. */
function sortsByUnits(texts: readonly string[]): boolean {
  return !texts.some((text) => /[\ud800-\udbff]/.test(text));
}

function byValue(keys: readonly (number | bigint)[] | readonly string[]): Comparison {
  return (a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0);
}

function comparisonOf(keys: Value[], { order, ignoresCase }: Options): Comparison {
  if (order === "INTEGER") return byValue(keys.map(integerKey));
  if (order === "REAL") return byValue(keys.map((key) => printedValue(realKey(key))));
  const texts = keys.map(toText);
  if (order === "DICTIONARY") return (a, b) => compareDictionary(texts[a], texts[b]);
  const cased = ignoresCase ? texts.map(lowerCase) : texts;
  return sortsByUnits(cased) ? byValue(cased) : (a, b) => compareText(cased[a], cased[b]);
}

/** Where equal elements cannot be told apart, the engine can sort them with no comparison of ours. */
function sortedDirectly(items: Value[], { order, ignoresCase, path, stride }: Options): Value[] | undefined {
  if (path.length > 0 || stride > 1 || order === "DICTIONARY") return undefined;
  if (order !== "ASCII") {
    const areWhole = items.every((item) => typeof item === "number" && (item | 0) === item);
    return areWhole ? Array.from(new Int32Array(items as number[]).sort()) : undefined;
  }
  return !ignoresCase && items.every((item) => typeof item === "string") && sortsByUnits(items)
    ? items.sort()
    : undefined;
}

/** `words` are options in capitals, with a value after INDEX and STRIDE. */
export function listSort(value: Value, ...words: Value[]): List {
  const options = readOptions(words);
  const { direction, isUnique, stride } = options;
  const items = toList(value).toArray();
  if (items.length === 0) return new List(items);
  const direct = sortedDirectly(items, options);
  if (direct) {
    if (direction < 0) direct.reverse();
    return new List(isUnique ? direct.filter((item, at) => item !== direct[at + 1]) : direct);
  }
  const keys = keysOf(items, options);
  const compare = comparisonOf(keys, options);
  const groups = keys.map((_, at) => at).sort(direction < 0 ? (a, b) => compare(b, a) : compare);
  const sorted: Value[] = [];
  groups.forEach((group, at) => {
    if (isUnique && at + 1 < groups.length && compare(group, groups[at + 1]) === 0) return;
    for (let member = 0; member < stride; member++) sorted.push(items[group * stride + member]);
  });
  return new List(sorted);
}

/** For `LSORT -index $i $list`, whose words are computed in that order. The list is the word at `position`. */
export function listSortAt(position: number, ...words: Value[]): List {
  return listSort(words[position], ...words.filter((_, at) => at !== position));
}
