import { globMatcher, type Matcher } from "../arrays/glob-pattern.js";
import { cached } from "../cache.js";
import { isSpace } from "../values/character-classes.js";
import {
  extended,
  indexIn,
  pointIndex,
  pointSlice,
  shortened,
  stringByteLength,
  stringIndex,
  stringLength,
  unitOffset,
} from "../values/code-points.js";
import { sameText, textOrder } from "../values/compare.js";
import { lowerCase, titleCase, upperCase } from "../values/letter-case.js";
import { isListSpace } from "../values/list-parser.js";
import { toInteger, toText, type Value } from "../values/value.js";
import type { Flag } from "./flags.js";

export { stringByteLength, stringIndex, stringLength };

export function stringRange(text: string, first: Value, last: Value): string {
  return pointSlice(text, indexIn(text, first), indexIn(text, last) + 1);
}

export function stringReplace(text: string, first: Value, last: Value, replacement = ""): string {
  const from = indexIn(text, first);
  const to = indexIn(text, last);
  const length = stringLength(text);
  if (to < from || to < 0 || from >= length) return text;
  if (from <= 0) return extended(replacement, pointSlice(text, to + 1, length));
  if (to >= length - 1) return extended(pointSlice(text, 0, from), replacement);
  return text.slice(0, unitOffset(text, from)) + replacement + text.slice(unitOffset(text, to + 1));
}

export function stringRepeat(text: string, count: Value): string {
  return text.repeat(Math.max(0, toInteger(count)));
}

export function stringReverse(text: string): string {
  if (text.length <= 32 && stringLength(text) === text.length) {
    let reversed = "";
    for (let at = text.length - 1; at >= 0; at--) reversed += text[at];
    return reversed;
  }
  // In blocks, since an array of all its characters could be longer than the engine allows.
  const blocks = text.match(/.{1,4096}/gsu) ?? [];
  return blocks.reduce((reversed, block) => [...block].reverse().join("") + reversed, "");
}

export function stringCat(...texts: string[]): string {
  return texts.reduce(extended, "");
}

function isTrimmed(code: number, chars: string | undefined): boolean {
  if (chars !== undefined) return chars.includes(String.fromCodePoint(code));
  return code <= 32 ? code === 0 || isListSpace(code) : code > 126 && isSpace(String.fromCodePoint(code));
}

/** How many UTF-16 units are trimmed from the start. */
function trimmedFront(text: string, chars: string | undefined): number {
  let start = 0;
  while (start < text.length) {
    const code = text.codePointAt(start) as number;
    if (!isTrimmed(code, chars)) break;
    start += code > 0xffff ? 2 : 1;
  }
  return start;
}

function trimmedBack(text: string, chars: string | undefined): number {
  let end = text.length;
  while (end > 0) {
    const width = end > 1 && (text.codePointAt(end - 2) as number) > 0xffff ? 2 : 1;
    if (!isTrimmed(text.codePointAt(end - width) as number, chars)) break;
    end -= width;
  }
  return text.length - end;
}

export function stringTrimLeft(text: string, chars?: string): string {
  return shortened(text, trimmedFront(text, chars), 0);
}

export function stringTrimRight(text: string, chars?: string): string {
  return shortened(text, 0, trimmedBack(text, chars));
}

export function stringTrim(text: string, chars?: string): string {
  return stringTrimRight(stringTrimLeft(text, chars), chars);
}

function changeCase(change: (text: string) => string, text: string, first?: Value, last?: Value): string {
  if (first === undefined) return change(text);
  const from = Math.max(0, indexIn(text, first));
  const start = unitOffset(text, from);
  const end = unitOffset(text, (last === undefined ? from : indexIn(text, last)) + 1);
  return end <= start ? text : text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
}

export function stringToUpper(text: string, first?: Value, last?: Value): string {
  return changeCase(upperCase, text, first, last);
}

export function stringToLower(text: string, first?: Value, last?: Value): string {
  return changeCase(lowerCase, text, first, last);
}

export function stringToTitle(text: string, first?: Value, last?: Value): string {
  return changeCase(titleCase, text, first, last);
}

function isWordCharacter(char: string): boolean {
  return /[\p{L}\p{Nd}\p{Pc}]/u.test(char);
}

export function stringWordStart(text: string, index: Value): number {
  const from = Math.max(0, Math.min(indexIn(text, index), stringLength(text) - 1));
  let at = from;
  while (isWordCharacter(stringIndex(text, at))) at--;
  return at === from ? at : at + 1;
}

export function stringWordEnd(text: string, index: Value): number {
  const from = Math.max(0, indexIn(text, index));
  let at = from;
  while (isWordCharacter(stringIndex(text, at))) at++;
  return Math.min(at === from ? at + 1 : at, stringLength(text));
}

export function stringFirst(needle: string, text: string, start?: Value): number {
  const from = start === undefined ? 0 : unitOffset(text, indexIn(text, start));
  return needle === "" ? -1 : pointIndex(text, text.indexOf(needle, from));
}

export function stringLast(needle: string, text: string, last?: Value): number {
  const searched = last === undefined ? text : pointSlice(text, 0, indexIn(text, last) + 1);
  return needle === "" ? -1 : pointIndex(text, searched.lastIndexOf(needle));
}

function comparable(value: Value, nocase: Flag, count: number): Value {
  const start = count < 0 ? value : pointSlice(toText(value), 0, count);
  return nocase ? lowerCase(toText(start)) : start;
}

export function stringCompare(a: Value, b: Value, nocase?: Flag, length?: Value): number {
  const count = length === undefined ? -1 : toInteger(length);
  return Math.sign(textOrder(comparable(a, nocase, count), comparable(b, nocase, count)));
}

export function stringEqual(a: Value, b: Value, nocase?: Flag, length?: Value): number {
  if (!nocase && length === undefined) return sameText(a, b) ? 1 : 0;
  return stringCompare(a, b, nocase, length) === 0 ? 1 : 0;
}

export const glob: (pattern: string) => Matcher = /* @__PURE__ */ cached(globMatcher);

export const caselessGlob: (pattern: string) => Matcher = /* @__PURE__ */ cached((pattern): Matcher => {
  const matcher = globMatcher(lowerCase(pattern));
  return Object.assign((text: string) => matcher(lowerCase(text)), { only: matcher.only });
});

export function stringMatch(matcher: Matcher, text: string): number {
  return matcher(text) ? 1 : 0;
}
