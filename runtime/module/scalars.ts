// The scalar types of declarations, as they cross to and from JavaScript.
import { printedValue } from "../values/number-text.js";
import { booleanValue, numericValue, toText, type Value } from "../values/value.js";
import { kindOf } from "./conversions.js";

export function describe(input: unknown): string {
  if (typeof input === "string") return JSON.stringify(input);
  if (Array.isArray(input)) return "an array";
  return Object(input) === input ? `a value of type ${kindOf(input)}` : String(input);
}

export function fitsScalar(data: unknown, type: string): boolean {
  if (type === "boolean") return typeof data === "boolean";
  if (typeof data === "bigint") return true;
  return type === "integer"
    ? Number.isInteger(data)
    : Number.isFinite(data) || (type === "string" && typeof data === "string");
}

/** Undefined if the value does not have the type. */
export function scalarResult(value: Value, type: string): string | number | boolean | undefined {
  if (type === "string") return toText(value);
  if (type === "boolean") return booleanValue(value);
  const n = numericValue(value);
  if (n === undefined) return undefined;
  if (type === "float") return n + 0;
  return Number.isInteger(printedValue(n)) ? printedValue(n) + 0 : undefined;
}
