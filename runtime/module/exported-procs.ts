import { procFor } from "../procs.js";
import { toText, type Value } from "../values/value.js";
import { fromJs } from "./conversions.js";
import { guarded } from "./guard.js";
import { begin, type Running } from "./running.js";

/** In an error, `what` names the argument, and `name` starts the path to a part of it. */
type Converter = (input: unknown, what: string, name?: string) => Value;

/** How the arguments and the result of a PROC with declared types cross into and out of JavaScript. */
export interface Signature {
  /** Undefined for a parameter without a type. */
  readonly params: readonly (Converter | undefined)[];
  result(value: Value, what: string): unknown;
}

/** Few frames lie between the caller and the PROC, since engines keep only ten in a stack trace. */
function exportedFunction(
  running: Running,
  name: string,
  signature: Signature | null,
): (...inputs: unknown[]) => unknown {
  const { bcl, definition } = running;
  const convert = (value: Value): unknown => (signature ? signature.result(value, `result of ${name}`) : toText(value));
  return (...inputs) => {
    const call = (): unknown => {
      while (inputs.length > 0 && inputs.at(-1) === undefined) inputs.pop();
      const { run, runAsync = run, params } = procFor(bcl, name, inputs.length);
      const args = inputs.map((input, at) => {
        const convertArgument = signature?.params[at] ?? fromJs;
        return convertArgument(input, `argument ${at + 1} of ${name}`, params?.[at]?.replace("@", ""));
      });
      const result = runAsync(...args);
      return result instanceof Promise ? result.then(convert) : convert(result);
    };
    const { ready } = begin(running);
    // Nothing else has awaited a lazy instance's top level.
    return ready && definition.lazy
      ? ready.then(() => guarded(bcl, call, definition.trace))
      : guarded(bcl, call, definition.trace);
  };
}

/** The exported PROCs by name, each with its declared types if it has any. */
export type Exported = Readonly<Record<string, Signature | null>>;

export function procsOf(running: Running, exported: Exported): Record<string, (...inputs: unknown[]) => unknown> {
  return Object.fromEntries(
    Object.entries(exported).map(([name, types]) => [name, exportedFunction(running, name, types)]),
  );
}
