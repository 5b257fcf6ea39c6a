import { keyText, toKey } from "../arrays/keys.js";
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { foldCase, toText } from "../values/value.js";
import { indexStart } from "../variables/frame.js";
import { globalStorage } from "../variables/globals.js";
import { fromJs } from "./conversions.js";

function splitName(name: string): [variable: string, key: string | undefined] {
  const open = indexStart(name);
  return open < 0 ? [name, undefined] : [name.slice(0, open), name.slice(open + 1, -1)];
}

export function getGlobal(bcl: Context, name: string): string | Record<string, string> | undefined {
  const [variable, key] = splitName(name);
  const storage = bcl.globals.get(foldCase(variable));
  const array = storage?.array;
  const value = key === undefined ? storage?.value : array?.find(toKey(key));
  if (value !== undefined) return toText(value);
  if (key !== undefined || !array?.size) return undefined;
  return Object.fromEntries(array.keys().map((each) => [keyText(each), toText(array.get(each))]));
}

export function setGlobal(bcl: Context, name: string, input: unknown): void {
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
