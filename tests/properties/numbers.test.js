import fc from "fast-check";
import { test } from "vitest";
import { mathFloor, mathInt, printed, toText } from "../../dist/runtime.js";

const scaled = fc.tuple(fc.double({ min: -10, max: 10, noNaN: true }), fc.integer({ min: -10, max: 16 }));
const anySize = scaled.map(([n, exponent]) => n * 10 ** exponent);
// Sixteen digits that end in 5 are ties, or as near to one as a double gets.
const nearTies = fc
  .tuple(fc.integer({ min: 1e14, max: 1e15 - 1 }), fc.integer({ min: -22, max: -1 }))
  .map(([digits, exponent]) => +`${digits}5e${exponent}`);
const exactTies = fc
  .tuple(fc.integer({ min: 1, max: 2 ** 48 }), fc.integer({ min: 1, max: 30 }))
  .map(([n, bits]) => n / 2 ** bits);

test("a number's printed value is that of its text", () => {
  const agrees = (n) => printed(n) === +toText(n);
  fc.assert(fc.property(fc.noBias(fc.oneof(anySize, nearTies, exactTies)), agrees), { seed: 2026, numRuns: 30_000 });
});

test("int and floor go by the printed value", () => {
  const nearWhole = fc
    .tuple(anySize, fc.integer({ min: -40, max: 40 }))
    .map(([n, hairs]) => Math.round(n) * (1 + hairs * Number.EPSILON));
  const agrees = (n) => mathInt(n) === Math.trunc(+toText(n)) && mathFloor(n) === Math.floor(+toText(n));
  fc.assert(fc.property(fc.noBias(fc.oneof(anySize, nearWhole)), agrees), { seed: 2026, numRuns: 30_000 });
});
