// What each operator does to its operands.
import { bitAnd, bitNot, bitOr, divisor, power, shiftLeft, shiftRight } from "../../runtime/arithmetic.js";
import { atLeast, atMost, compareText, equal, greater, less } from "../../runtime/compare.js";
import type { Context } from "../../runtime/context.js";
import * as math from "../../runtime/math.js";
import { toNumber, toNumberOrZero, toText, type Value } from "../../runtime/values.js";
import type { MathFunction } from "../commands/functions.js";
import type { ArithmeticOperator, Comparison, ComparisonOperator, Unary } from "../syntax/tree.js";

export const ARITHMETIC: Readonly<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / divisor(b),
  "%": (a, b) => a % divisor(b),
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
  return asText ? (a, b) => test(compareText(toText(a), toText(b)), 0) : test;
}

export function numberReader(compat: boolean): (value: Value) => number {
  return compat ? toNumberOrZero : toNumber;
}

function implementationOf({ run }: MathFunction): unknown {
  if (run.startsWith("Math.")) return Math[run.slice(5) as "min"];
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: evaluated text may call any function
  return run === "power" ? power : math[run as keyof typeof math];
}

export function applyFunction(bcl: Context, definition: MathFunction, args: number[]): number {
  const run = implementationOf(definition) as (...all: unknown[]) => number;
  return definition.takesContext ? run(bcl, ...args) : run(...args);
}
