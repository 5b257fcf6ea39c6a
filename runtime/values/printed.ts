// Arithmetic that goes by printed values, so that hidden digits never show in its results.
import { divisor } from "./arithmetic.js";
import { printedValue } from "./number-text.js";

const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 23 }, (_, exponent) => +`1e${exponent}`);

/** `printedValue`, mostly without building a text. */
export function printed(n: number): number {
  return (n | 0) === n || Number.isInteger(n) ? n : printedFraction(n);
}

/** The leading half of a number's bits. */
function upperHalf(n: number): number {
  const spread = n * 0x8000001;
  return spread - (spread - n);
}

/** What rounding took from `a * b`. Products of halves are exact. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function printedFraction(n: number): number {
  const size = Math.abs(n);
  const scale = POWERS_OF_TEN[size >= 1e-8 && size < 1e14 ? 14 - Math.floor(Math.log10(size)) : 0];
  const scaled = size * scale;
  if (!(scaled > 1e14 && scaled < 1e15)) return printedValue(n);
  const below = Math.floor(scaled);
  const pastHalf = scaled - below - 0.5 + productError(size, scale);
  const digits = pastHalf > 0 || (pastHalf === 0 && below % 2 === 1) ? below + 1 : below;
  // A quotient of exact numbers is rounded right.
  return (n < 0 ? -digits : digits) / scale;
}

/** The remainder of the printed values. It is NaN for a zero divisor. */
export function printedRemainder(a: number, b: number): number {
  const x = printed(a);
  const y = printed(b);
  const rest = x % y;
  // Binary holds 0.1 only nearly, so it would not quite go into 0.3 three times.
  const gap = Math.min(Math.abs(rest), Math.abs(y) - Math.abs(rest));
  return !Number.isInteger(y) && gap <= 3e-16 * Math.abs(x) ? 0 : rest;
}

/** `%`. */
export function remainder(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b ? (a | 0) % (divisor(b) | 0) : printedRemainder(a, divisor(b));
}

/** The power of ten that makes both numbers whole, if they are short decimals. */
function decimalScale(a: number, b: number): number | undefined {
  const size = Math.max(Math.abs(a), Math.abs(b));
  return POWERS_OF_TEN.find(
    (scale) => size * scale < 1e13 && Number.isInteger(printed(a * scale)) && Number.isInteger(printed(b * scale)),
  );
}

let lastLoop: { readonly first: number; readonly step: number; readonly scale: number | undefined } | undefined;

/** A count that runs towards zero loses its leading digits, which would bring the hidden ones to light. */
function countTowardsZero(first: number, step: number, passes: number): number {
  if (lastLoop?.first !== first || lastLoop.step !== step) lastLoop = { first, step, scale: decimalScale(first, step) };
  const { scale } = lastLoop;
  const count = first + passes * step;
  if (scale === undefined) return Math.abs(count) < 1e-15 * Math.abs(first) ? 0 : count;
  const exact = (Math.round(first * scale) + passes * Math.round(step * scale)) / scale;
  return printed(count) === exact ? count : exact;
}

/** What a FOR counts after so many passes. It multiplies, so that errors do not pile up. */
export function forCount(first: number, step: number, passes: number): number {
  const isPlain = first * step >= 0 || (Number.isInteger(first) && Number.isInteger(step));
  return isPlain ? first + passes * step : countTowardsZero(first, step, passes);
}
