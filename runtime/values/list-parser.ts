import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { checkLength, List } from "./list.js";
import { elementFrom } from "./parts.js";
import { preferNumber, type Value } from "./value.js";

const ESCAPE =
  /\\(?:x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U0*(10[\da-fA-F]{4}|[\da-fA-F]{1,5})|([0-3][0-7]{2}|[0-7]{1,2})|\n[ \t]*|(.))/gs;

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, wide?: string, octal?: string, char?: string) => {
    const hex = byte ?? unit ?? wide;
    if (hex ?? octal) return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal ?? "", 8));
    return char === undefined ? " " : ("\x07\b\f\n\r\t\v"["abfnrtv".indexOf(char)] ?? char);
  });
}

export function isListSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

/** Where the element that opens with a brace or quote at `start` closes, or -1. */
function closerOf(text: string, start: number): number {
  const isBraced = text[start] === "{";
  let depth = 1;
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at];
    if (char === "\\") at++;
    else if (isBraced && char === "{") depth++;
    else if (char === (isBraced ? "}" : '"') && --depth === 0) return at;
  }
  return -1;
}

function endOfBare(text: string, start: number): number {
  let at = start;
  while (at < text.length && !isListSpace(text.charCodeAt(at))) {
    if (text.charCodeAt(at++) !== 92 || text[at++] !== "\n") continue;
    while (text[at] === " " || text[at] === "\t") at++;
  }
  return at;
}

/** The elements of a text, or what is wrong with it and where that element starts. */
export function parseList(text: string): string[] | { readonly problem: string; readonly at: number } {
  const items: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (isListSpace(text.charCodeAt(at))) continue;
    checkLength(items.length + 1);
    const start = at;
    const isBraced = text[at] === "{";
    if (!isBraced && text[at] !== '"') {
      at = endOfBare(text, at);
      items.push(unescaped(text.slice(start, at)));
      continue;
    }
    const what = isBraced ? "brace" : "quote";
    at = closerOf(text, start);
    if (at < 0) return { problem: `unmatched open ${what} in list`, at: start };
    const inside = text.slice(start + 1, at++);
    if (at < text.length && !isListSpace(text.charCodeAt(at))) {
      const [rest] = text.slice(at, at + 20).split(/[ \t-\r]/);
      return { problem: `list element in ${what}s followed by "${rest}" instead of space`, at: start };
    }
    items.push(isBraced ? inside : unescaped(inside));
  }
  return items;
}

const SHORT = 64;
/** Longer texts are more likely data whose elements are used once, and as text. */
const LARGEST_TABLE = 65_536;

/** Numbers that print as they are spelt are held as numbers, so that no loop reads their digits again. */
function held(element: string): Value {
  return element.charCodeAt(0) <= 57 ? preferNumber(element) : element;
}

/** The elements of a text that has no braces, quotes or backslashes. Small whole numbers are read on the way. */
function bareElements(text: string): Value[] | undefined {
  const items: Value[] = [];
  for (let at = 0; at < text.length; at++) {
    const start = at;
    let whole = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 48 && code <= 57) whole = whole >= 0 && at - start < 9 ? 10 * whole + code - 48 : -1;
      else if (isListSpace(code)) break;
      else if (code === 123 || code === 34 || code === 92) return undefined;
      else whole = -1;
    }
    if (at === start) continue;
    const isWhole = whole >= 0 && (at - start === 1 || text.charCodeAt(start) !== 48);
    items[items.length] = isWhole ? whole : held(elementFrom(text, text.slice(start, at)));
    checkLength(items.length);
  }
  return items;
}

/** The rows of a table that is written as text are held as lists, where those print as they are spelt. */
function heldRow(element: string): Value {
  const items = element.length <= SHORT && element.includes(" ") && parseList(element);
  const row = Array.isArray(items) && items.length > 1 ? new List(items.map(heldRow)) : undefined;
  return row?.toString() === element ? row : held(element);
}

function parsed(text: string): List {
  const bare = bareElements(text);
  if (bare) return new List(bare);
  const items = parseList(text);
  if (!Array.isArray(items)) fail(items.problem);
  const hold = text.length <= LARGEST_TABLE ? heldRow : held;
  return new List(items.map((item) => hold(elementFrom(text, item))));
}

interface Parsed {
  readonly text: string;
  readonly list: List;
}

interface LongParsed extends Parsed {
  uses: number;
}

/** Engines compare the names of properties by their address alone, as a SWITCH on the words of a table will. */
function shareWords({ items, length }: List): void {
  for (let at = 0; at < length; at++) {
    const item = items[at];
    if (typeof item === "object") shareWords(item);
    else if (typeof item === "string" && item.length <= SHORT) items[at] = Object.keys({ [item]: 0 })[0];
  }
}

const longParsed = /* @__PURE__ */ cached((text): LongParsed => ({ text, list: parsed(text), uses: 0 }));
let latestLong: LongParsed | undefined;

function longList(text: string): List {
  if (latestLong === undefined || latestLong.text !== text) latestLong = longParsed(text);
  const { list } = latestLong;
  if (++latestLong.uses === 64 * list.length && text.length <= LARGEST_TABLE) shareWords(list);
  return list;
}

const shortLists = /* @__PURE__ */ new Array<Parsed | undefined>(256);
let latest: Parsed | undefined;

/** Short records come and go by the million, so each has one slot to be found in, which costs less than a Map. */
function shortList(text: string): List {
  const { length } = text;
  const hash = length + 7 * text.charCodeAt(0) + 31 * text.charCodeAt(length >> 1) + 67 * text.charCodeAt(length - 1);
  latest = shortLists[hash & 255];
  if (latest === undefined || latest.text !== text) {
    latest = { text, list: parsed(text) };
    shortLists[hash & 255] = latest;
  }
  return latest.list;
}

/** A value's elements. The list's own text may be tidier than the value's. */
export function toList(value: Value): List {
  return typeof value === "object" ? value : convertToList(value);
}

function convertToList(value: string | number): List {
  if (typeof value === "number") return new List([value]);
  if (latest !== undefined && latest.text === value) return latest.list;
  return value.length === 0 ? new List([]) : value.length <= SHORT ? shortList(value) : longList(value);
}
