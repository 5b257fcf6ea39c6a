import { fail } from "../errors.js";
import { printedValue } from "./number-text.js";
import { toText, type Value } from "./value.js";

const INDEX = /^\s*(?:end|([+-]?)(\d+|0x[\da-f]+))(?:([+-])([+-]?)(\d+|0x[\da-f]+))?\s*$/i;

/** The number that a few digits from `start` to the text's end spell, or -1. */
function wholeAt(text: string, start: number): number {
  if (start >= text.length || text.length > start + 9) return -1;
  let n = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    n = 10 * n + digit;
  }
  return n;
}

/** The position that an index means where `end` is `last`, if the text is an index. */
export function parseIndex(text: string, last: number): number | undefined {
  if (text === "end") return last;
  const isFromEnd = text.startsWith("end-");
  const digits = wholeAt(text, isFromEnd ? 4 : 0);
  if (digits >= 0) return isFromEnd ? last - digits : digits;
  const match = INDEX.exec(text);
  if (!match) return undefined;
  const [, sign, base, operator, offsetSign, offset = "0"] = match;
  const start = base === undefined ? last : sign === "-" ? -base : +base;
  return (operator === "-") === (offsetSign === "-") ? start + +offset : start - +offset;
}

export function toIndex(index: Value, last: number): number {
  return typeof index === "number" && (index | 0) === index ? index : otherIndex(index, last);
}

function otherIndex(index: Value, last: number): number {
  if (typeof index === "number" && Number.isInteger(printedValue(index))) return printedValue(index);
  const text = toText(index);
  return parseIndex(text, last) ?? fail(`bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?`);
}
