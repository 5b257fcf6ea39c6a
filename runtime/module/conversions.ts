// JavaScript's data as BCL's values. Every module that exports a PROC links this, so it must stay small.
import { fail } from "../errors.js";
import { BareList } from "../values/bare-list.js";
import type { Value } from "../values/value.js";

/**
 * What JavaScript may pass to BCL. Booleans become 1 and 0, arrays become lists, and objects and Maps become lists of
 * keys and values.
 */
export type BclInput = string | number | boolean | bigint | object;

/** How many arrays and objects may lie around a value. */
export const DEEPEST = 1000;

/** What an input stands for. */
export function plain(input: unknown): unknown {
  return (input as Partial<Date> | undefined)?.toJSON?.call ? (input as Date).toJSON() : input;
}

/** Such as `array`, `map` or `function`, for the objects of other frames too; or why it cannot lie inside `parents`. */
export function kindOf(input: unknown, parents: readonly unknown[] = []): string {
  if (parents.includes(input)) return "a cycle";
  return parents.length > DEEPEST ? "too deep a value" : {}.toString.call(plain(input)).slice(8, -1).toLowerCase();
}

/** In an error, `what` names the whole input, and `path` the part of it. */
export function fromJs(input: unknown, what: string, path = what, parents: readonly unknown[] = []): Value {
  if (typeof input === "string" || Number.isFinite(input)) return input as Value;
  const data = plain(input);
  const kind = kindOf(input, parents);
  if (kind === "string" || kind === "bigint") return `${data}`;
  if (kind === "boolean" || Number.isFinite(data)) return Number(data);
  if (kind !== "array" && kind !== "object" && kind !== "map") {
    const found = kind === "number" ? data : kind;
    fail(`${what}: expected a string, finite number, boolean or array but got ${found} at ${path.slice(0, 200)}`);
  }
  const items: Value[] = [];
  const around = [...parents, input];
  for (const [key, item] of kind === "object" ? Object.entries(data as object) : (data as unknown[]).entries()) {
    if (kind === "array") items.push(fromJs(item, what, `${path}[${key}]`, around));
    else if (plain(item) != null)
      items.push(fromJs(key, what, path, around), fromJs(item, what, `${path}.${key}`, around));
  }
  return new BareList(items);
}
