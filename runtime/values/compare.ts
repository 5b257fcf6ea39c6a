import { printedValue } from "./number-text.js";
import { numericValue, toText, type Value } from "./value.js";

/** Numbers that print alike differ by less than this share of their size. */
const HAIR = 2e-14;

/** For `low < high`: whether they also print differently. */
function apart(low: number, high: number): boolean {
  return ((low | 0) === low && (high | 0) === high) || realsApart(low, high);
}

function realsApart(low: number, high: number): boolean {
  return high - low > HAIR * Math.abs(low) || printedValue(low) !== printedValue(high);
}

export function less(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b && apart(a, b) : compare(a, b) < 0;
}

export function greater(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a > b && apart(b, a) : compare(a, b) > 0;
}

export function atMost(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a <= b || (a > b && !apart(b, a)) : compare(a, b) <= 0;
}

export function atLeast(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a >= b || (a < b && !apart(a, b)) : compare(a, b) >= 0;
}

export function equal(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number"
    ? a === b || (((a | 0) !== a || (b | 0) !== b) && alike(a, b))
    : equalValues(a, b);
}

function alike(a: number, b: number): boolean {
  return Math.abs(a - b) <= HAIR * Math.abs(a) && printedValue(a) === printedValue(b);
}

function equalValues(a: Value, b: Value): boolean {
  const x = numericValue(a);
  const y = x === undefined ? undefined : numericValue(b);
  return y === undefined ? toText(a) === toText(b) : compareNumeric(x as number, y, a, b) === 0;
}

/** `value == true` or `value == false`. */
export function equalsBoolean(value: Value, truth: boolean): boolean {
  return equal(value, +truth) || toText(value) === `${truth}`;
}

function compare(a: Value, b: Value): number {
  const x = numericValue(a);
  const y = x === undefined ? undefined : numericValue(b);
  return y === undefined ? compareText(toText(a), toText(b)) : compareNumeric(x as number, y, a, b);
}

function compareNumeric(x: number, y: number, a: Value, b: Value): number {
  if (x !== y) return alike(x, y) ? 0 : x - y;
  if (Math.abs(x) <= Number.MAX_SAFE_INTEGER) return 0;
  const [left, right] = [a, b].map((value) => /^\s*([+-]?)(\d+|0x[\da-f]+)\s*$/i.exec(toText(value)));
  return left && right ? Math.sign(x) * Number(BigInt(left[2]) - BigInt(right[2])) : 0;
}

/** Orders by code point, where JavaScript orders by UTF-16 unit. */
export function compareText(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
