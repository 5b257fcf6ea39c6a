import type { Context } from "../context.js";
import { callAsync } from "../procs.js";
import { toText, type Value } from "../values.js";
import { fromJs } from "./conversions.js";
import { begin, enter, type Running } from "./running.js";

/** How the arguments and the result of a PROC with declared types cross into and out of JavaScript. */
export interface Signature {
  argument(input: unknown, index: number, what: string): Value;
  result(value: Value, what: string): unknown;
}

function callFromJs(bcl: Context, name: string, signature: Signature | null, inputs: unknown[]): unknown {
  while (inputs.length > 0 && inputs.at(-1) === undefined) inputs.pop();
  const args = inputs.map((input, at) => {
    const what = `argument ${at + 1} of ${name}`;
    return signature ? signature.argument(input, at, what) : fromJs(input, what);
  });
  const convert = (value: Value): unknown => (signature ? signature.result(value, `result of ${name}`) : toText(value));
  const result = callAsync(bcl, name, ...args);
  return result instanceof Promise ? result.then(convert) : convert(result);
}

/** The exported PROCs by name, each with its declared types if it has any. */
export type Exported = Readonly<Record<string, Signature | null>>;

export function procsOf(running: Running, exported: Exported): Record<string, (...inputs: unknown[]) => unknown> {
  const entries = Object.entries(exported).map(([name, signature]) => [
    name,
    (...inputs: unknown[]) => {
      const call = (): unknown => enter(running, () => callFromJs(running.bcl, name, signature, inputs));
      // Nothing else has awaited a lazy instance's top level.
      return (running.definition.lazy && begin(running).ready?.then(call)) || call();
    },
  ]);
  return Object.fromEntries(entries);
}
