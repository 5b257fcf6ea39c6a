import { fail } from "../errors.js";
import { printedValue } from "./number-text.js";
import { toText, type Value } from "./value.js";

const INDEX = /^\s*(?:end|([+-]?)(\d+|0x[\da-f]+))(?:([+-])([+-]?)(\d+|0x[\da-f]+))?\s*$/i;

/** The position that an index means where `end` is `last`, if the text is an index. */
export function parseIndex(text: string, last: number): number | undefined {
  if (text === "end" || text === "end-1") return text === "end" ? last : last - 1;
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
