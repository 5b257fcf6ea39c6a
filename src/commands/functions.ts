import type * as math from "../../runtime/values/math.js";

type MathMethod = "abs" | "cbrt" | "exp" | "atan" | "sinh" | "cosh" | "tanh" | "hypot" | "sign" | "min" | "max";

/** A function of expressions. */
export interface MathFunction {
  /** A function of the runtime, or a method of `Math`. */
  readonly run: keyof typeof math | "power" | `Math.${MathMethod}`;
  readonly min: number;
  readonly max: number;
  /** Its result is always whole, or is whole whenever its arguments are. */
  readonly whole?: "always" | "if arguments are";
  readonly takesContext?: boolean;
}

const ONE = { min: 1, max: 1 };
const TWO = { min: 2, max: 2 };
const ANY = { min: 1, max: Number.POSITIVE_INFINITY };

const FUNCTIONS: Readonly<Record<string, MathFunction>> = {
  abs: { ...ONE, run: "Math.abs", whole: "if arguments are" },
  sqrt: { ...ONE, run: "mathSqrt" },
  cbrt: { ...ONE, run: "Math.cbrt" },
  pow: { ...TWO, run: "power" },
  exp: { ...ONE, run: "Math.exp" },
  ln: { ...ONE, run: "mathLn" },
  log: { ...ONE, run: "mathLog10" },
  log10: { ...ONE, run: "mathLog10" },
  log2: { ...ONE, run: "mathLog2" },
  sin: { ...ONE, run: "mathSin" },
  cos: { ...ONE, run: "mathCos" },
  tan: { ...ONE, run: "mathTan" },
  asin: { ...ONE, run: "mathAsin" },
  acos: { ...ONE, run: "mathAcos" },
  atan: { ...ONE, run: "Math.atan" },
  atan2: { ...TWO, run: "mathAtan2" },
  sinh: { ...ONE, run: "Math.sinh" },
  cosh: { ...ONE, run: "Math.cosh" },
  tanh: { ...ONE, run: "Math.tanh" },
  hypo: { ...TWO, run: "Math.hypot" },
  hypot: { ...TWO, run: "Math.hypot" },
  ceil: { ...ONE, run: "mathCeil", whole: "always" },
  floor: { ...ONE, run: "mathFloor", whole: "always" },
  round: { ...ONE, run: "mathRound", whole: "always" },
  int: { ...ONE, run: "mathInt", whole: "always" },
  double: { ...ONE, run: "mathDouble", whole: "if arguments are" },
  sign: { ...ONE, run: "Math.sign", whole: "always" },
  fmod: { ...TWO, run: "mathFmod", whole: "if arguments are" },
  rad: { ...ONE, run: "mathRad" },
  deg: { ...ONE, run: "mathDeg" },
  min: { ...ANY, run: "Math.min", whole: "if arguments are" },
  max: { ...ANY, run: "Math.max", whole: "if arguments are" },
  rand: { min: 0, max: 0, run: "mathRand", takesContext: true },
  srand: { ...ONE, run: "mathSrand", takesContext: true },
};

export function mathFunction(name: string): MathFunction | undefined {
  return Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
}

export function mathFunctionNames(): string[] {
  return Object.keys(FUNCTIONS);
}
