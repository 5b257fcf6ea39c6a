import { fail } from "../errors.js";
import { numberText, printedValue } from "./number-text.js";
import { numericValue, type Value } from "./value.js";

export function divisor(n: number): number {
  return n === 0 ? fail("divide by zero") : n;
}

export function inDomain(n: number): number {
  return Number.isNaN(n) ? fail("domain error: argument not in valid range") : n;
}

export function square(n: number): number {
  return n * n;
}

export function power(base: number, exponent: number): number {
  if (exponent === 2) return square(base);
  if (base === 0 && exponent < 0) fail("exponentiation of zero by negative power");
  return inDomain(base ** (base < 0 ? printedValue(exponent) : exponent));
}

/** What EXPR yields for an operand that no operator has touched. */
export function normalized(value: Value): Value {
  return numericValue(value) ?? value;
}

function bits(n: number, operator: string): number {
  if (Number.isInteger(n)) return n;
  const printed = printedValue(n);
  if (Number.isInteger(printed)) return printed;
  return fail(`can't use floating-point value as operand of "${operator}"`, `${numberText(n)} is not whole`);
}

const WORD = 0x100000000;

export function bitAnd(a: number, b: number): number {
  if (b >>> 0 === b && Number.isInteger(a)) return (a & b) >>> 0;
  return (a | 0) === a && (b | 0) === b ? a & b : wideAnd(bits(a, "&"), bits(b, "&"));
}

function wideAnd(a: number, b: number): number {
  if (!Number.isSafeInteger(a) || !Number.isSafeInteger(b)) return Number(BigInt(a) & BigInt(b));
  return (Math.floor(a / WORD) & Math.floor(b / WORD)) * WORD + ((a & b) >>> 0);
}

export function bitOr(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b ? a | b : wideOr(bits(a, "|"), bits(b, "|"));
}

function wideOr(a: number, b: number): number {
  if (!Number.isSafeInteger(a) || !Number.isSafeInteger(b)) return Number(BigInt(a) | BigInt(b));
  return (Math.floor(a / WORD) | Math.floor(b / WORD)) * WORD + ((a | b) >>> 0);
}

export function bitNot(n: number): number {
  return -bits(n, "~") - 1;
}

function shiftFactor(count: number, operator: string): number {
  if ((count & 31) === count) return (1 << count) >>> 0;
  return count < 0 ? fail("negative shift argument") : 2 ** bits(count, operator);
}

export function shiftLeft(n: number, count: number): number {
  const whole = bits(n, "<<");
  const factor = shiftFactor(count, "<<");
  return whole === 0 ? 0 : whole * factor;
}

export function shiftRight(n: number, count: number): number {
  const whole = bits(n, ">>");
  return Math.floor(whole / shiftFactor(count, ">>")) || (whole < 0 ? -1 : 0);
}

export function forStep(step: number): number {
  return step === 0 ? fail("FOR: STEP must not be 0") : step;
}

/** An integer that no run of small steps could take out of the safe ones. */
export function isSmall(value: unknown): boolean {
  return Number.isInteger(value) && Math.abs(value as number) < 0x1000000000000;
}
