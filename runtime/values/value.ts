import { fail } from "../errors.js";
import type { List } from "./list.js";
import { numberText, parseNumber, printedValue } from "./number-text.js";

/** Every value behaves as its text. Numbers and lists only spare the conversions, and keep hidden digits. */
export type Value = string | number | List;

export function toText(value: Value): string {
  return typeof value === "string" ? value : otherText(value);
}

function otherText(value: number | List): string {
  if (typeof value !== "number") return value.toString();
  return (value | 0) === value ? `${value}` : numberText(value);
}

/** The number that a value stands for, if it is numeric. */
export function numericValue(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "string") return parseNumber(value);
  if (value.length !== 1) return undefined;
  const only = value.at(0);
  return typeof only === "number" ? only : parseNumber(value.toString());
}

// The hot conversions stay tiny, with their slow half apart, so that engines always inline them.
export function toNumber(value: Value): number {
  return typeof value === "number" ? value : requireNumber(value);
}

function requireNumber(value: Value): number {
  return numericValue(value) ?? fail(`expected number but got "${value}"`);
}

/** `toNumber` under `--compat`, where empty text counts as 0. */
export function toNumberOrZero(value: Value): number {
  return typeof value === "number" ? value : requireNumberOrZero(value);
}

function requireNumberOrZero(value: Value): number {
  return numericValue(value) ?? ((value as string).length === 0 ? 0 : requireNumber(value));
}

/** A whole number, going by the printed value. */
export function toInteger(value: Value): number {
  const n = printedValue(numericValue(value) ?? Number.NaN);
  return Number.isInteger(n) ? n : fail(`expected integer but got "${toText(value)}"`);
}

/** A Tcl boolean, if the value is one. */
export function booleanValue(value: Value): boolean | undefined {
  const n = numericValue(value);
  if (n !== undefined) return n !== 0;
  const text = toText(value);
  return /^(true|yes|on|false|no|off)$/i.test(text) ? /^(true|yes|on)$/i.test(text) : undefined;
}

/** The same value, held as a number if that prints the same, so that a loop need not parse it on each pass. */
export function preferNumber(value: Value): Value {
  return typeof value === "number" ? value : numberOrSame(value);
}

function numberOrSame(value: string | List): Value {
  const n = numericValue(value);
  return n !== undefined && Number.isFinite(n) && toText(n) === toText(value) ? n : value;
}

/** False is empty text and any number equal to zero. */
export function isTrue(value: Value): boolean {
  return typeof value === "number" ? value !== 0 : isTrueText(value);
}

function isTrueText(value: string | List): boolean {
  return value.length > 0 && numericValue(value) !== 0;
}

/** Folds letter case, for names and keywords. Going through upper case joins letters such as σ and ς, or ẞ, ß and ss. */
export function foldCase(name: string): string {
  const folded = name.toLowerCase().toUpperCase().toLowerCase();
  // Some editors save an accent apart from its letter.
  return /[\u0300-\u036f]/.test(folded) ? folded.normalize() : folded;
}
