// What each operator does to its operands.

import type { Context } from "../../runtime/context.js";
import { bitAnd, bitNot, bitOr, divisor, power, shiftLeft, shiftRight } from "../../runtime/values/arithmetic.js";
import { atLeast, atMost, equal, greater, less, sameText, textOrder } from "../../runtime/values/compare.js";
import {
  mathAcos,
  mathAsin,
  mathAtan2,
  mathCeil,
  mathCos,
  mathDeg,
  mathDouble,
  mathFloor,
  mathFmod,
  mathInt,
  mathLn,
  mathLog2,
  mathLog10,
  mathRad,
  mathRand,
  mathRound,
  mathSin,
  mathSqrt,
  mathSrand,
  mathTan,
} from "../../runtime/values/math.js";
import { remainder } from "../../runtime/values/printed.js";
import { toNumber, toNumberOrZero, type Value } from "../../runtime/values/value.js";
import type { MathFunction } from "../commands/functions.js";
import type { ArithmeticOperator, Comparison, ComparisonOperator, Unary } from "../syntax/tree.js";

export const ARITHMETIC: Readonly<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / divisor(b),
  "%": remainder,
  "**": power,
  "<<": shiftLeft,
  ">>": shiftRight,
  "&": bitAnd,
  "|": bitOr,
};

export const UNARY: Readonly<Record<Unary["operator"], (n: number) => number>> = {
  "-": (n) => -n,
  "+": (n) => n,
  "~": bitNot,
};

type Test = (a: Value, b: Value) => boolean;

const COMPARISONS: Readonly<Record<ComparisonOperator, Test>> = {
  "<": less,
  "<=": atMost,
  ">": greater,
  ">=": atLeast,
  "==": equal,
  "!=": (a, b) => !equal(a, b),
};

export function comparisonOf({ operator, asText }: Comparison): Test {
  const test = COMPARISONS[operator];
  if (asText && (operator === "==" || operator === "!=")) return (a, b) => sameText(a, b) === (operator === "==");
  return asText ? (a, b) => test(textOrder(a, b), 0) : test;
}

export function numberReader(compat: boolean): (value: Value) => number {
  return compat ? toNumberOrZero : toNumber;
}

// Named one by one, since a look-up in the whole runtime would put all of it into a bundle.
const FUNCTIONS: Readonly<Record<Exclude<MathFunction["run"], `Math.${string}`>, unknown>> = {
  mathAcos,
  mathAsin,
  mathAtan2,
  mathCeil,
  mathCos,
  mathDeg,
  mathDouble,
  mathFloor,
  mathFmod,
  mathInt,
  mathLn,
  mathLog10,
  mathLog2,
  mathRad,
  mathRand,
  mathRound,
  mathSin,
  mathSqrt,
  mathSrand,
  mathTan,
  power,
};

function implementationOf({ run }: MathFunction): unknown {
  return run.startsWith("Math.") ? Math[run.slice(5) as "min"] : FUNCTIONS[run as keyof typeof FUNCTIONS];
}

export function applyFunction(bcl: Context, definition: MathFunction, args: number[]): number {
  const run = implementationOf(definition) as (...all: unknown[]) => number;
  return definition.takesContext ? run(bcl, ...args) : run(...args);
}
