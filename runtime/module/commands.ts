import type { Context } from "../context.js";
import { define } from "../procs.js";
import { toText, type Value } from "../values/value.js";
import { type BclInput, fromJs } from "./conversions.js";

// biome-ignore lint/suspicious/noConfusingVoidType: a command need not return anything
type CommandResult = BclInput | null | undefined | void;

/** A command written in JavaScript. */
export type BclCommand = (...args: string[]) => CommandResult | Promise<CommandResult>;

/** Makes the functions among `exports` commands: LOAD, and the `commands` of a new instance. */
export function loadCommands(bcl: Context, exports: object): string {
  for (const [name, command] of Object.entries(exports)) {
    if (name === "default" && typeof command === "object" && command) loadCommands(bcl, command);
    if (typeof command !== "function") continue;
    const convert = (result: unknown): Value => fromJs(result ?? "", `result of ${name}`, "result");
    const run = (...args: Value[]): Value | Promise<Value> => {
      const result = command(...args.map(toText));
      return result instanceof Promise ? result.then(convert) : convert(result);
    };
    define(bcl, { name, run });
  }
  return "";
}
