import { fail } from "../errors.js";
import { BareList } from "../values/bare-list.js";
import type { Value } from "../values/value.js";

/** What JavaScript may pass to BCL. Booleans become 1 and 0, and arrays become lists. */
export type BclInput = string | number | boolean | readonly BclInput[];

export function describe(input: unknown): string {
  if (typeof input === "string") return JSON.stringify(input);
  if (Array.isArray(input)) return "an array";
  return Object(input) === input ? `a value of type ${typeof input}` : String(input);
}

/** `what` names the input in the error. */
export function fromJs(input: unknown, what: string): Value {
  if (typeof input === "string") return input;
  if (typeof input === "boolean" || Number.isFinite(input)) return Number(input);
  if (Array.isArray(input)) return new BareList(Array.from(input, (item) => fromJs(item, what)));
  return fail(`${what}: expected a string, finite number, boolean or array but got ${describe(input)}`);
}
