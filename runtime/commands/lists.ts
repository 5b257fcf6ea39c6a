import { cached } from "../cache.js";
import { charPattern, stringLength } from "../values/code-points.js";
import { compareText } from "../values/compare.js";
import { toIndex } from "../values/indexes.js";
import { checkLength, List, MAX_LENGTH } from "../values/list.js";
import { isListSpace, toList } from "../values/list-parser.js";
import { toText, type Value } from "../values/value.js";

export function list(...items: Value[]): List {
  return new List(items);
}

export function listLength(value: Value): number {
  return typeof value === "object" ? value.length : toList(value).length;
}

export function listIndex(value: Value, index: Value): Value {
  const isPlain =
    typeof value === "object" && typeof index === "number" && index >>> 0 === index && index < value.length;
  return isPlain ? value.items[value.start + index] : anyElement(value, index);
}

function anyElement(value: Value, index: Value): Value {
  const source = toList(value);
  const at = toIndex(index, source.length - 1);
  return at >= 0 && at < source.length ? source.at(at) : "";
}

/** A longer list. It grows the backing array in place when no other list has done so first. */
export function listAppend(value: Value, ...added: Value[]): List {
  const source = toList(value);
  checkLength(source.length + added.length);
  const ownsTail = source.start + source.length === source.items.length && source.start <= source.length;
  const items = ownsTail ? source.items : source.toArray();
  for (let at = 0; at < added.length; at++) items.push(added[at]);
  return new List(items, ownsTail ? source.start : 0, source.length + added.length);
}

function slice(source: List, from: number, to: number): List {
  const length = Math.max(0, to - from);
  const start = source.start + from;
  // A short range gets its own array, so that it does not keep a long one alive.
  if (2 * length < source.items.length) return new List(source.items.slice(start, start + length));
  return new List(source.items, start, length);
}

export function listRange(value: Value, first: Value, last: Value): List {
  const source = toList(value);
  const end = source.length - 1;
  return slice(source, Math.max(0, toIndex(first, end)), Math.min(end, toIndex(last, end)) + 1);
}

function spliced(source: List, from: number, to: number, added: Value[]): List {
  if (added.length === 0 && from === 0) return slice(source, to, source.length);
  if (added.length === 0 && to === source.length) return slice(source, 0, from);
  if (from === source.length) return listAppend(source, ...added);
  checkLength(source.length - (to - from) + added.length);
  const items = source.toArray();
  items.splice(from, to - from, ...added);
  return new List(items);
}

function clamp(n: number, low: number, high: number): number {
  return Math.max(low, Math.min(n, high));
}

export function listInsert(value: Value, index: Value, ...added: Value[]): List {
  const source = toList(value);
  const at = clamp(toIndex(index, source.length), 0, source.length);
  return spliced(source, at, at, added);
}

export function listReplace(value: Value, first: Value, last: Value, ...added: Value[]): List {
  const source = toList(value);
  const from = clamp(toIndex(first, source.length - 1), 0, source.length);
  return spliced(source, from, clamp(toIndex(last, source.length - 1) + 1, from, source.length), added);
}

function trimForConcat(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isListSpace(text.charCodeAt(start))) start++;
  while (end > start && isListSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end < text.length && text[end - 1] === "\\" ? end + 1 : end);
}

/** Whether joining this value's elements gives the same text as joining its text. */
function concatenatesAsList(value: Value): boolean {
  if (typeof value !== "object") return typeof value === "number" || /^[\w.+-]*$/.test(value);
  if (value.length === 0) return true;
  // A leading # is quoted only at the start of a list, and an escaped space at the end must not be trimmed.
  const [first, last] = [value.at(0), value.at(value.length - 1)];
  return (typeof first !== "string" || first[0] !== "#") && (typeof last !== "string" || !last.endsWith(" "));
}

export function concat(...values: Value[]): Value {
  if (values.every(concatenatesAsList)) {
    const lists = values.map(toList);
    checkLength(lists.reduce((sum, { length }) => sum + length, 0));
    return new List(([] as Value[]).concat(...lists.map((each) => each.toArray())));
  }
  return values
    .map((value) => trimForConcat(toText(value)))
    .filter((text) => text !== "")
    .join(" ");
}

export function join(value: Value, separator = " "): string {
  return toList(value).toArray().map(toText).join(separator);
}

export function listSort(value: Value): List {
  const items = toList(value).toArray();
  if (items.every((item) => typeof item === "string" && !/[\ud800-\udbff]/.test(item))) return new List(items.sort());
  const keyed = items.map((item) => ({ item, text: toText(item) }));
  return new List(keyed.sort((a, b) => compareText(a.text, b.text)).map(({ item }) => item));
}

export function listSearch(value: Value, wanted: string): number {
  const source = toList(value);
  for (let at = 0; at < source.length; at++) if (toText(source.at(at)) === wanted) return at;
  return -1;
}

function splitAt(text: string, separator: string | RegExp): string[] {
  const items = text.split(separator, MAX_LENGTH + 1);
  checkLength(items.length);
  return items;
}

const anyOf = /* @__PURE__ */ cached((chars) => new RegExp(`[${Array.from(chars, charPattern).join("")}]`, "u"));

export function split(text: string, separators?: string): List {
  if (separators === undefined) {
    const words = splitAt(text, /[ \t-\r]+/);
    if (words.at(-1) === "") words.pop();
    return new List(words, words[0] === "" ? 1 : 0, words.length - (words[0] === "" ? 1 : 0));
  }
  if (text === "" || separators === "") {
    checkLength(stringLength(text));
    return new List([...text]);
  }
  return new List(splitAt(text, separators.length === 1 && separators < "\ud800" ? separators : anyOf(separators)));
}
