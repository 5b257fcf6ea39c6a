import { parseIndex, toIndex } from "../values/indexes.js";
import { List } from "../values/list.js";
import { pushed, replaced, sliced, spliced } from "../values/list-edits.js";
import { parseList, toList } from "../values/list-parser.js";
import { preferNumber, toText, type Value } from "../values/value.js";

export function list(...items: Value[]): List {
  return new List(items);
}

export function listLength(value: Value): number {
  return typeof value === "object" ? value.length : toList(value).length;
}

function isPosition(index: Value, source: List): index is number {
  return typeof index === "number" && index === index >>> 0 && index < source.length;
}

export function listIndex(value: Value, index: Value): Value {
  // Written out, and not `isPosition`, so that engines have one call less to inline.
  const isPlain =
    typeof value === "object" && typeof index === "number" && index === index >>> 0 && index < value.length;
  return isPlain ? value.at(index) : anyElement(value, index);
}

/** `listIndex` for a natural number. It is small enough for engines to inline many times in one PROC. */
export function listAt(value: Value, index: number): Value {
  return typeof value === "object" && index < value.length ? value.at(index) : anyElement(value, index);
}

/** As in Tcl, one word may hold several indexes. */
function anyElement(value: Value, index: Value): Value {
  const source = toList(value);
  const at = typeof index === "number" && (index | 0) === index ? index : parseIndex(toText(index), source.length - 1);
  if (at !== undefined) return at >= 0 && at < source.length ? source.at(at) : "";
  const path = parseList(toText(index));
  return Array.isArray(path) && path.length > 1 ? nestedIndex(source, ...path) : elementAt(source, index);
}

function elementAt(value: Value, index: Value): Value {
  const source = toList(value);
  const at = toIndex(index, source.length - 1);
  return at >= 0 && at < source.length ? source.at(at) : "";
}

export function nestedIndex(value: Value, ...indexes: Value[]): Value {
  let element = value;
  for (let at = 0; at < indexes.length; at++) element = elementAt(element, indexes[at]);
  return element;
}

/** LAPPEND of nothing: the value must be a list, and keeps its spelling. */
export function checkedList(value: Value): Value {
  toList(value);
  return value;
}

export function listAppend(value: Value, ...added: Value[]): List {
  if (added.length === 1) return value === "" ? new List([added[0]]) : pushed(toList(value), added[0]);
  return withAll(toList(value), added);
}

function withAll(source: List, added: Value[]): List {
  return spliced(source, source.length, source.length, added);
}

export function listRange(value: Value, first: Value, last: Value): List {
  const source = toList(value);
  const end = source.length - 1;
  return sliced(source, Math.max(0, toIndex(first, end)), Math.min(end, toIndex(last, end)) + 1);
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
  const keepsLength = isPosition(first, source) && isPosition(last, source) && last - first + 1 === added.length;
  return keepsLength ? replaced(source, first, added) : anyReplacement(source, first, last, added);
}

function anyReplacement(source: List, first: Value, last: Value, added: Value[]): List {
  const from = clamp(toIndex(first, source.length - 1), 0, source.length);
  return spliced(source, from, clamp(toIndex(last, source.length - 1) + 1, from, source.length), added);
}

export function listSearch(value: Value, wanted: string): number {
  const source = toList(value);
  const number = preferNumber(wanted);
  for (let at = 0; at < source.length; at++) {
    const item = source.at(at);
    // Whole numbers have no hidden digits, so they need not be printed.
    const isWhole = typeof item === "number" && (item | 0) === item;
    if (isWhole ? item === number : toText(item) === wanted) return at;
  }
  return -1;
}
