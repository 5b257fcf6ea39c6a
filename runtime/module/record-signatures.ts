import type { Signature } from "./exported-procs.js";
import { recordArgument } from "./record-arguments.js";
import { ResultReader } from "./record-results.js";
import { type RecordTable, shapeReader } from "./record-types.js";

/** As `signature`, for types that hold records or arrays. */
export function recordSignature(
  params: readonly string[],
  result: string,
  records: RecordTable = {},
  { compat = false } = {},
): Signature {
  const shapeOf = shapeReader(records);
  const resultShape = shapeOf(result || "string");
  return {
    params: params.map((type) => {
      const shape = type && shapeOf(type);
      return shape ? (input, what, name = "") => recordArgument(input, shape, what, name, []) : undefined;
    }),
    result: (value, what) => new ResultReader(what, compat).read(value, resultShape, "result"),
  };
}
