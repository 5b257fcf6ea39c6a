// What JavaScript can do with an instance.
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { globalStorage } from "../globals.js";
import { keyText, toKey } from "../keys.js";
import { callAsync } from "../procs.js";
import { foldCase, toText, type Value } from "../values.js";
import { loadCommands } from "./commands.js";
import { fromJs } from "./conversions.js";
import type { Definition, Enter, Instance, InstanceOptions } from "./instance.js";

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

function splitName(name: string): [variable: string, key: string | undefined] {
  const [, variable = name, key] = /^(.*?)\((.*)\)$/s.exec(name) ?? [];
  return [variable, key];
}

function getGlobal(bcl: Context, name: string): ReturnType<Instance["get"]> {
  const [variable, key] = splitName(name);
  const storage = bcl.globals.get(foldCase(variable));
  const array = storage?.array;
  const value = key === undefined ? storage?.value : array?.find(toKey(key));
  if (value !== undefined) return toText(value);
  if (key !== undefined || !array?.size) return undefined;
  return Object.fromEntries(array.keys().map((each) => [keyText(each), toText(array.get(each))]));
}

function setGlobal(bcl: Context, name: string, input: unknown): void {
  const [variable, key] = splitName(name);
  const refuse = (reason: string): never => fail(`can't set "${name}": ${reason}`);
  if (!bcl.globalArray && !bcl.globals.has(foldCase(variable))) refuse("the program has no such global");
  const storage = globalStorage(bcl, variable);
  if (key === undefined && Object.prototype.toString.call(input) !== "[object Object]") {
    if (!bcl.compat && (bcl.globalArray ? storage.array?.size : storage.array)) refuse("variable is array");
    storage.value = fromJs(input, name);
    return;
  }
  const array = storage.array ?? bcl.globalArray?.(variable) ?? refuse("variable isn't array");
  const given = key === undefined ? Object.entries(input as object) : [[key, input] as const];
  const entries = given.map(([text, item]) => [toKey(text), fromJs(item, name)] as const);
  if (key === undefined) array.clear();
  for (const entry of entries) array.set(...entry);
}

export function access(bcl: Context, enter: Enter, definition: Definition, options: InstanceOptions): Instance {
  loadCommands(bcl, options.commands ?? {});
  const procs = Object.entries(definition.procs ?? {}).map(([name, signature]) => [
    name,
    (...inputs: unknown[]) => enter(() => callFromJs(bcl, name, signature, inputs), definition.lazy),
  ]);
  return {
    procs: Object.fromEntries(procs),
    get: (name) => enter(() => getGlobal(bcl, name)) as ReturnType<Instance["get"]>,
    set: (name, input) => void enter(() => setGlobal(bcl, name, input)),
  };
}
