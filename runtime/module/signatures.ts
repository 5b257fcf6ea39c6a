import { fail } from "../errors.js";
import { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { printedValue } from "../values/number-text.js";
import { booleanValue, numericValue, toText, type Value } from "../values/value.js";
import { describe, fromJs } from "./conversions.js";
import type { Signature } from "./exported-procs.js";

function fits(input: unknown, type: string): boolean {
  if (type === "integer") return Number.isInteger(input);
  if (type === "float") return Number.isFinite(input);
  return type === "boolean" ? typeof input === "boolean" : typeof input === "string" || Number.isFinite(input);
}

function typedArgument(input: unknown, type: string, what: string): Value {
  const isList = type.endsWith("[]");
  if (isList ? !Array.isArray(input) : !fits(input, type)) fail(`${what}: expected ${type} but got ${describe(input)}`);
  if (!isList) return fromJs(input, what);
  return new List(
    Array.from(input as unknown[], (item, at) => typedArgument(item, type.slice(0, -2), `${what}[${at}]`)),
  );
}

function typedResult(value: Value, type: string, what: string): unknown {
  if (type.endsWith("[]")) {
    return toList(value)
      .toArray()
      .map((item) => typedResult(item, type.slice(0, -2), what));
  }
  if (type === "string") return toText(value);
  const wrong = (): never => fail(`${what}: expected ${type} but got "${toText(value)}"`);
  if (type === "boolean") return booleanValue(value) ?? wrong();
  const n = (numericValue(value) ?? wrong()) + 0;
  if (type === "float") return n;
  return Number.isInteger(printedValue(n)) ? printedValue(n) : wrong();
}

/** Types are written as in declarations; empty text is an undeclared one. */
export function signature(params: readonly string[], result: string): Signature {
  return {
    argument: (input, index, what) => (params[index] ? typedArgument(input, params[index], what) : fromJs(input, what)),
    result: (value, what) => typedResult(value, result || "string", what),
  };
}
