import { cached } from "../cache.js";
import type { Output } from "../context.js";
import { fail } from "../errors.js";
import { pointIndex, stringLength, unitOffset } from "../values/code-points.js";
import { toIndex } from "../values/indexes.js";
import { checkLength, List } from "../values/list.js";
import type { Value } from "../values/value.js";
import { ALL, INDICES, translatePattern } from "./regexp-syntax.js";

/** A pattern, translated once for each set of flags that it is used with. */
export type Pattern = (flags: number) => RegExp;

export const regexpPattern: (pattern: string) => Pattern = /* @__PURE__ */ cached((pattern): Pattern => {
  const byFlags: (RegExp | string)[] = [];
  return (flags) => {
    byFlags[flags] ??= translatePattern(pattern, flags);
    const translated = byFlags[flags];
    return typeof translated === "string"
      ? fail(`couldn't compile regular expression pattern: ${translated}`)
      : translated;
  };
});

function startOffset(text: string, start: Value | undefined): number {
  return start === undefined ? 0 : unitOffset(text, toIndex(start, stringLength(text)));
}

function matchFrom(expression: RegExp, text: string, offset: number): RegExpExecArray | null {
  expression.lastIndex = offset;
  return expression.exec(text);
}

/** Where the search goes on: past an empty match by one character. */
function offsetAfter(match: RegExpExecArray): number {
  return match.index + (match[0].length || ((match.input.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1));
}

function groupValue(match: RegExpExecArray, group: number, flags: number): Value {
  if (!(flags & INDICES)) return match[group] ?? "";
  const span = match.indices?.[group];
  return new List(span ? [pointIndex(match.input, span[0]), pointIndex(match.input, span[1]) - 1] : [-1, -1]);
}

export function regexp(
  pattern: Pattern,
  text: string,
  flags = 0,
  start?: Value,
  matchOutput?: Output,
  ...groupOutputs: Output[]
): number {
  const expression = pattern(flags);
  let last = matchFrom(expression, text, startOffset(text, start));
  if (!last) {
    if (flags & ALL) matchOutput?.("");
    return 0;
  }
  const matches = [groupValue(last, 0, flags)];
  while (flags & ALL && offsetAfter(last) < text.length) {
    const next = matchFrom(expression, text, offsetAfter(last));
    if (!next) break;
    last = next;
    checkLength(matches.push(groupValue(last, 0, flags)));
  }
  matchOutput?.(flags & ALL ? new List(matches) : matches[0]);
  for (let at = 0; at < groupOutputs.length; at++) groupOutputs[at](groupValue(last, at + 1, flags));
  return matches.length;
}

/** Texts, and the numbers of groups. */
const replacementParts = /* @__PURE__ */ cached((replacement): (string | number)[] =>
  replacement.split(/(&|\\[\d&\\])/).map((part, at) => {
    if (at % 2 === 0) return part;
    return part === "&" ? 0 : /\d/.test(part) ? +part[1] : part[1];
  }),
);

export function regsub(
  pattern: Pattern,
  text: string,
  replacement: string,
  flags = 0,
  start?: Value,
  countOutput?: Output,
): string {
  const expression = pattern(flags);
  const parts = replacementParts(replacement);
  let replaced = "";
  let done = 0;
  let count = 0;
  let match = matchFrom(expression, text, startOffset(text, start));
  while (match) {
    replaced += text.slice(done, match.index);
    for (const part of parts) replaced += typeof part === "string" ? part : (match[part] ?? "");
    done = match.index + match[0].length;
    count++;
    match = flags & ALL ? matchFrom(expression, text, offsetAfter(match)) : null;
  }
  countOutput?.(count);
  return replaced + text.slice(done);
}
