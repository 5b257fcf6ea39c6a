import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { checkLength, List } from "./list.js";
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

const listOfText = /* @__PURE__ */ cached((text): List => {
  const items = parseList(text);
  return Array.isArray(items) ? new List(items.map(preferNumber)) : fail(items.problem);
});

/** A value's elements. The list's own text may be tidier than the value's. */
export function toList(value: Value): List {
  return typeof value === "object" ? value : convertToList(value);
}

function convertToList(value: string | number): List {
  return typeof value === "number" ? new List([value]) : value === "" ? new List([]) : listOfText(value);
}
