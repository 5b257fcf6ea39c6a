import { cached } from "../cache.js";
import type { Output } from "../context.js";
import { ALL, INDICES } from "../patterns/flags.js";
import type { Flags, Match, Pattern } from "../patterns/pattern.js";
import { pointIndex, stringLength, unitOffset } from "../values/code-points.js";
import { toIndex } from "../values/indexes.js";
import { checkLength, List } from "../values/list.js";
import { cutFrom } from "../values/parts.js";
import type { Value } from "../values/value.js";

function startOffset(text: string, start: Value | undefined): number {
  return start === undefined ? 0 : unitOffset(text, toIndex(start, stringLength(text)));
}

/** Where the search goes on: past an empty match by one character. */
function offsetAfter(match: Match, text: string): number {
  return match.index + (match[0].length || ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1));
}

function groupValue(match: Match, text: string, group: number, flags: number): Value {
  if (!(flags & INDICES)) return cutFrom(text, match[group] ?? "");
  const span = match.indices?.[group];
  return new List(span ? [pointIndex(text, span[0]), pointIndex(text, span[1]) - 1] : [-1, -1]);
}

export function regexp(
  pattern: Pattern,
  text: string,
  given: Flags = "",
  start?: Value,
  matchOutput?: Output,
  ...groupOutputs: Output[]
): number {
  const { flags, find } = pattern(given);
  let last = find(text, startOffset(text, start));
  if (!last) {
    if (flags & ALL) matchOutput?.("");
    return 0;
  }
  let count = 1;
  if (flags & ALL) {
    const matches = [groupValue(last, text, 0, flags)];
    while (offsetAfter(last, text) < text.length) {
      const next = find(text, offsetAfter(last, text));
      if (!next) break;
      last = next;
      count++;
      if (matchOutput) checkLength(matches.push(groupValue(last, text, 0, flags)));
    }
    matchOutput?.(new List(matches));
  } else matchOutput?.(groupValue(last, text, 0, flags));
  for (let at = 0; at < groupOutputs.length; at++) groupOutputs[at](groupValue(last, text, at + 1, flags));
  return count;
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
  given: Flags = "",
  start?: Value,
  countOutput?: Output,
): string {
  const { flags, find } = pattern(given);
  const parts = replacementParts(replacement);
  let replaced = "";
  let done = 0;
  let count = 0;
  let match = find(text, startOffset(text, start));
  while (match) {
    replaced += text.slice(done, match.index);
    for (const part of parts) replaced += typeof part === "string" ? part : (match[part] ?? "");
    done = match.index + match[0].length;
    count++;
    const next = offsetAfter(match, text);
    match = flags & ALL && next <= text.length ? find(text, next) : null;
  }
  countOutput?.(count);
  return cutFrom(text, replaced + text.slice(done));
}
