// SPLIT and JOIN.
import { cached } from "../cache.js";
import { watchSplit } from "../io/data-warnings.js";
import { charPattern, stringLength } from "../values/code-points.js";
import { checkLength, List, MAX_LENGTH } from "../values/list.js";
import { isListSpace, toList } from "../values/list-parser.js";
import { elementFrom } from "../values/parts.js";
import { toText, type Value } from "../values/value.js";

export function join(value: Value, separator = " "): string {
  const items = toList(value).toArray();
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    // JavaScript prints small whole numbers as BCL does.
    if (typeof item === "object" || (typeof item === "number" && (item | 0) !== item)) items[at] = toText(item);
  }
  return items.join(separator);
}

function add(parts: string[], text: string, start: number, end: number): void {
  checkLength(parts.push(elementFrom(text, text.slice(start, end))));
}

function words(text: string): string[] {
  const parts: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const start = at;
    while (at < text.length && !isListSpace(text.charCodeAt(at))) at++;
    if (at > start) add(parts, text, start, at);
  }
  return parts;
}

function fields(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    add(parts, text, start, end);
    start = end + 1;
  }
  add(parts, text, start, text.length);
  return parts;
}

const anyOf = /* @__PURE__ */ cached((chars) => new RegExp(`[${Array.from(chars, charPattern).join("")}]`, "u"));

function partsBetween(text: string, separators: string): string[] {
  const parts = text.split(anyOf(separators), MAX_LENGTH + 1);
  checkLength(parts.length);
  return parts.map((part) => elementFrom(text, part));
}

function characters(text: string): string[] {
  checkLength(stringLength(text));
  return [...text];
}

export function split(text: string, separators?: string): List {
  if (separators === undefined) return new List(words(text));
  watchSplit?.(text, separators);
  if (text === "" || separators === "") return new List(characters(text));
  const isOneUnit = separators.length === 1 && separators.charCodeAt(0) < 0xd800;
  return new List(isOneUnit ? fields(text, separators) : partsBetween(text, separators));
}
