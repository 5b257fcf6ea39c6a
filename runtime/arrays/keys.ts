import { toText, type Value } from "../values/value.js";

/** An array key. Each text has exactly one form: a natural number is itself, so that it builds no string. */
export type Key = string | number;

export function isIndex(value: Value): boolean {
  return typeof value === "number" && value === value >>> 0;
}

export function toKey(value: Value): Key {
  return isIndex(value) ? (value as number) : textKey(toText(value));
}

/** Only a text that starts with a digit is worth the conversions. */
function textKey(text: string): Key {
  return (text.charCodeAt(0) ^ 48) < 10 && `${+text >>> 0}` === text ? +text : text;
}

// Only output of 0.1.0 calls these two.

export function pairKey(row: Value, column: Value): Key {
  return `${toText(row)},${toText(column)}`;
}

export function keyPattern(before: string, after: string): (middle: Value) => Key {
  return (middle) => textKey(before + toText(middle) + after);
}
