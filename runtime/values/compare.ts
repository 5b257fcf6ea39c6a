import { BareList } from "./bare-list.js";
import { printedValue } from "./number-text.js";
import { numericValue, toText, type Value } from "./value.js";

/** Numbers that print alike differ by less than this share of their size. */
const HAIR = 2e-14;

/** For `low < high`: whether they also print differently. */
function apart(low: number, high: number): boolean {
  return high - low > HAIR * Math.abs(low) || printedValue(low) !== printedValue(high);
}

// Each settles integers by itself, so that engines have only one function to inline.

export function less(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") return compare(a, b) < 0;
  return a < b && ((a === (a | 0) && b === (b | 0)) || apart(a, b));
}

export function greater(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") return compare(a, b) > 0;
  return a > b && ((a === (a | 0) && b === (b | 0)) || apart(b, a));
}

export function atMost(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") return compare(a, b) <= 0;
  return a <= b || ((a !== (a | 0) || b !== (b | 0)) && alike(a, b));
}

export function atLeast(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") return compare(a, b) >= 0;
  return a >= b || ((a !== (a | 0) || b !== (b | 0)) && alike(a, b));
}

export function equal(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number"
    ? a === b || ((a !== (a | 0) || b !== (b | 0)) && alike(a, b))
    : equalValues(a, b);
}

function alike(a: number, b: number): boolean {
  return Math.abs(a - b) <= HAIR * Math.abs(a) && printedValue(a) === printedValue(b);
}

function equalValues(a: Value, b: Value): boolean {
  // A text that starts with a letter is no number.
  if (typeof a === "string" && typeof b === "string" && a.length <= b.length && a.charCodeAt(0) > 57) return a === b;
  return (compareNumeric(a, b) ?? +!sameText(a, b)) === 0;
}

const sizeOf = (value: Value): number => (typeof value === "number" ? 0 : value.length);

/** A value's text, or for a long list as much of its start as can matter beside the other value. */
function textBeside(value: Value, other: Value): string {
  if (typeof value !== "object" || value.length <= sizeOf(other)) return toText(value);
  const length = toText(other).length + 2;
  return toText(value.length > length ? new BareList(Array.from({ length }, (_, at) => value.at(at))) : value);
}

/** Equality of texts. */
export function sameText(a: Value, b: Value): boolean {
  return typeof a === "string" && typeof b === "string" ? a === b : textBeside(a, b) === textBeside(b, a);
}

/** Orders two values by their texts. */
export function textOrder(a: Value, b: Value): number {
  return compareText(textBeside(a, b), textBeside(b, a));
}

/** `value == true` or `value == false`. */
export function equalsBoolean(value: Value, truth: boolean): boolean {
  return equal(value, +truth) || sameText(value, `${truth}`);
}

function compare(a: Value, b: Value): number {
  return compareNumeric(a, b) ?? textOrder(a, b);
}

/** Undefined unless both are numbers. The shorter is asked first, which mostly spares a look at a long text. */
function compareNumeric(a: Value, b: Value): number | undefined {
  if (sizeOf(a) > sizeOf(b) && numericValue(b) === undefined) return undefined;
  const x = numericValue(a);
  const y = x === undefined ? x : numericValue(b);
  if (x === undefined || y === undefined) return undefined;
  if (x !== y) return alike(x, y) ? 0 : x - y;
  if (Math.abs(x) < 2 ** 53) return 0;
  const [left, right] = [a, b].map((value) => /^\s*([+-]?)(\d+|0x[\da-f]+)\s*$/i.exec(toText(value)));
  return left && right ? Math.sign(x) * Number(BigInt(left[2]) - BigInt(right[2])) : 0;
}

/** Orders by code point, where JavaScript orders by UTF-16 unit. */
export function compareText(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** A value in the form in which `===` finds it equal to a word or a safe integer exactly when `equal` does. */
export function caseOf(value: Value): string | number {
  if (Number.isInteger(value)) return value as number;
  const n = numericValue(value);
  return Number.isFinite(n) ? printedValue(n as number) : toText(value);
}
