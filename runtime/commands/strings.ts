import { globMatcher, type Matcher } from "../arrays/glob-pattern.js";
import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { byteLength } from "../values/bytes.js";
import { pointAt, pointIndex, pointSlice, stringLength, unitOffset } from "../values/code-points.js";
import { compareText } from "../values/compare.js";
import { toIndex } from "../values/indexes.js";
import { lowerCase, titleCase, upperCase } from "../values/letter-case.js";
import { toList } from "../values/list-parser.js";
import { toInteger, toText, type Value } from "../values/value.js";
import { isSpace } from "./string-classes.js";

export { stringLength };

function indexIn(text: string, index: Value): number {
  return typeof index === "number" && (index | 0) === index ? index : toIndex(index, stringLength(text) - 1);
}

export function stringIndex(text: string, index: Value): string {
  return pointAt(text, indexIn(text, index));
}

export function stringRange(text: string, first: Value, last: Value): string {
  return pointSlice(text, indexIn(text, first), indexIn(text, last) + 1);
}

export function stringReplace(text: string, first: Value, last: Value, replacement = ""): string {
  const from = indexIn(text, first);
  const to = indexIn(text, last);
  if (to < from || to < 0 || from >= stringLength(text)) return text;
  return text.slice(0, unitOffset(text, from)) + replacement + text.slice(unitOffset(text, to + 1));
}

export function stringRepeat(text: string, count: Value): string {
  return text.repeat(Math.max(0, toInteger(count)));
}

export function stringReverse(text: string): string {
  // In blocks, since an array of all its characters could be longer than the engine allows.
  const blocks = text.match(/.{1,4096}/gsu) ?? [];
  return blocks.reduce((reversed, block) => [...block].reverse().join("") + reversed, "");
}

export function stringCat(...texts: string[]): string {
  return texts.join("");
}

export function stringByteLength(text: string): number {
  return byteLength(text);
}

function isTrimmed(char: string, chars: string | undefined): boolean {
  if (chars !== undefined) return chars.includes(char);
  return char <= " " || char > "~" ? char === "\0" || isSpace(char) : false;
}

export function stringTrimLeft(text: string, chars?: string): string {
  let start = 0;
  for (const char of text) {
    if (!isTrimmed(char, chars)) break;
    start += char.length;
  }
  return text.slice(start);
}

export function stringTrimRight(text: string, chars?: string): string {
  let end = text.length;
  while (end > 0) {
    const width = end > 1 && (text.codePointAt(end - 2) as number) > 0xffff ? 2 : 1;
    if (!isTrimmed(text.slice(end - width, end), chars)) break;
    end -= width;
  }
  return text.slice(0, end);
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
  while (isWordCharacter(pointAt(text, at))) at--;
  return at === from ? at : at + 1;
}

export function stringWordEnd(text: string, index: Value): number {
  const from = Math.max(0, indexIn(text, index));
  let at = from;
  while (isWordCharacter(pointAt(text, at))) at++;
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

export function stringCompare(a: string, b: string, ignoresCase = 0, length: Value = -1): number {
  const count = toInteger(length);
  const comparable = (text: string): string => {
    const start = count < 0 ? text : pointSlice(text, 0, count);
    return ignoresCase ? lowerCase(start) : start;
  };
  return Math.sign(compareText(comparable(a), comparable(b)));
}

export function stringEqual(a: string, b: string, ignoresCase?: number, length?: Value): number {
  if (!ignoresCase && length === undefined) return a === b ? 1 : 0;
  return stringCompare(a, b, ignoresCase, length) === 0 ? 1 : 0;
}

export const glob: (pattern: string) => Matcher = /* @__PURE__ */ cached(globMatcher);

export const caselessGlob: (pattern: string) => Matcher = /* @__PURE__ */ cached((pattern): Matcher => {
  const matcher = globMatcher(lowerCase(pattern));
  return (text) => matcher(lowerCase(text));
});

export function stringMatch(matcher: Matcher, text: string): number {
  return matcher(text) ? 1 : 0;
}

export function stringMap(mapping: Value, text: string, ignoresCase = 0): string {
  const pairs = toList(mapping).toArray().map(toText);
  if (pairs.length % 2) fail("char map list unbalanced");
  const searched = ignoresCase ? lowerCase(text) : text;
  const rules: { readonly key: string; readonly replacement: string; next: number }[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const key = ignoresCase ? lowerCase(pairs[at]) : pairs[at];
    if (key !== "") rules.push({ key, replacement: pairs[at + 1], next: searched.indexOf(key) });
  }
  let mapped = "";
  for (let done = 0; ; ) {
    let nearest: (typeof rules)[number] | undefined;
    for (const rule of rules) {
      if (rule.next >= 0 && rule.next < done) rule.next = searched.indexOf(rule.key, done);
      if (rule.next >= 0 && (!nearest || rule.next < nearest.next)) nearest = rule;
    }
    if (!nearest) return mapped + text.slice(done);
    mapped += text.slice(done, nearest.next) + nearest.replacement;
    done = nearest.next + nearest.key.length;
  }
}
