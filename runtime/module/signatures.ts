// Signatures of scalars and lists. Those with records have their own file, so that only they link it.
import { fail } from "../errors.js";
import { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { toText, type Value } from "../values/value.js";
import { fromJs, plain } from "./conversions.js";
import type { Signature } from "./exported-procs.js";
import { describe, fitsScalar, scalarResult } from "./scalars.js";

function typedArgument(input: unknown, type: string, what: string): Value {
  const data = plain(input);
  const isList = type.endsWith("[]");
  if (isList ? !Array.isArray(data) : !fitsScalar(data, type))
    fail(`${what}: expected ${type} but got ${describe(data)}`);
  if (!isList) return fromJs(data, what);
  return new List(
    Array.from(data as unknown[], (item, at) => typedArgument(item, type.slice(0, -2), `${what}[${at}]`)),
  );
}

function typedResult(value: Value, type: string, what: string): unknown {
  if (type.endsWith("[]")) return Array.from(toList(value), (item) => typedResult(item, type.slice(0, -2), what));
  return scalarResult(value, type) ?? fail(`${what}: expected ${type} but got "${toText(value)}"`);
}

/** Types are written as in declarations; empty text is an undeclared one. */
export function signature(params: readonly string[], result: string): Signature {
  return {
    params: params.map((type) => (type ? (input, what) => typedArgument(input, type, what) : undefined)),
    result: (value, what) => typedResult(value, result || "string", what),
  };
}
