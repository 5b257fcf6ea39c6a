// The functions of expressions that `Math` does not already get right.

import { type Context, perInstance } from "../context.js";
import { inDomain } from "./arithmetic.js";
import { printedValue } from "./number-text.js";
import { printedRemainder } from "./printed.js";

/** `n`, or the multiple of a half that it prints as. Only numbers very near one pay for the printing. */
function snapped(n: number): number {
  const gap = Math.abs(2 * n - Math.round(2 * n));
  return (gap > 0 || Math.abs(n) > 1e14) && gap < 4e-14 * Math.abs(n) ? printedValue(n) : n;
}

function positive(n: number): number {
  return inDomain(n > 0 ? n : Number.NaN);
}

/** Whether `n` may print as the next whole number after `whole`, which is on its one side. */
function mayReachNext(n: number, whole: number): boolean {
  return Math.abs(n - whole) > 0.99 || Math.abs(n) > 1e11;
}

export const mathInt = (n: number): number => Math.trunc(mayReachNext(n, Math.trunc(n)) ? snapped(n) : n);
export const mathFloor = (n: number): number => Math.floor(mayReachNext(n, Math.floor(n)) ? snapped(n) : n);
export const mathCeil = (n: number): number => Math.ceil(snapped(n));
export const mathRound = (n: number): number => (n < 0 ? -Math.round(-snapped(n)) : Math.round(snapped(n)));
export const mathDouble = (n: number): number => n;
export const mathSqrt = (n: number): number => inDomain(Math.sqrt(n));
export const mathLn = (n: number): number => Math.log(positive(n));
export const mathLog10 = (n: number): number => Math.log10(positive(n));
export const mathLog2 = (n: number): number => Math.log2(positive(n));
export const mathSin = (n: number): number => inDomain(Math.sin(n));
export const mathCos = (n: number): number => inDomain(Math.cos(n));
export const mathTan = (n: number): number => inDomain(Math.tan(n));
export const mathAsin = (n: number): number => inDomain(Math.asin(Math.abs(n) > 1 ? printedValue(n) : n));
export const mathAcos = (n: number): number => inDomain(Math.acos(Math.abs(n) > 1 ? printedValue(n) : n));
// Adding 0 drops the sign of a negative zero, which BCL never shows.
export const mathAtan2 = (y: number, x: number): number => Math.atan2(y + 0, x + 0);
export const mathFmod = (a: number, b: number): number => inDomain(printedRemainder(a, b));
export const mathRad = (degrees: number): number => (degrees * Math.PI) / 180;
export const mathDeg = (radians: number): number => (radians * 180) / Math.PI;

// Tcl's generator, so that a seed gives the same numbers there and here.
const MODULUS = 2147483647;
const generator = /* @__PURE__ */ perInstance(() => ({ seed: 1 + Math.floor(Math.random() * (MODULUS - 1)) }));

export function mathRand(bcl: Context): number {
  const state = generator(bcl);
  state.seed = (state.seed * 16807) % MODULUS;
  return state.seed * (1 / MODULUS);
}

export function mathSrand(bcl: Context, n: number): number {
  const seed = mathInt(n) & MODULUS;
  generator(bcl).seed = seed === 0 || seed === MODULUS ? seed ^ 123459876 : seed;
  return mathRand(bcl);
}
