import type { Context } from "../context.js";
import { fail } from "../errors.js";
import type { BareList } from "../values/bare-list.js";
import { foldCase, toText } from "../values/value.js";
import { globalStorage } from "../variables/globals.js";
import { fromJs, kindOf } from "./conversions.js";

const ELEMENT = /^([^(]*)\((.*)\)$/s;

export function getGlobal(bcl: Context, name: string): string | Record<string, string> | undefined {
  const [, variable = name, key] = ELEMENT.exec(name) ?? [];
  const storage = bcl.globals.get(foldCase(variable));
  const array = storage?.array;
  const value = key === undefined ? storage?.value : array?.find(key);
  if (value !== undefined) return toText(value);
  if (key !== undefined || !array?.size) return undefined;
  return Object.fromEntries(array.keys().map((each) => [each, toText(array.get(each))]));
}

export function setGlobal(bcl: Context, name: string, input: unknown): void {
  const [, variable = name, key] = ELEMENT.exec(name) ?? [];
  const refuse = (reason: string): never => fail(`can't set "${name}": ${reason}`);
  if (!bcl.globalArray && !bcl.globals.has(foldCase(variable))) refuse("the program has no such global");
  const storage = globalStorage(bcl, variable);
  const value = fromJs(input, name);
  const kind = kindOf(input);
  const mayBeArray =
    key !== undefined || ((kind === "object" || kind === "map") && (bcl.compat || storage.value === undefined));
  const array = mayBeArray && (storage.array ?? bcl.globalArray?.(variable));
  if (key !== undefined) (array || refuse("variable isn't array")).set(key, value);
  else if (array) {
    array.clear();
    (value as BareList).items.forEach((item, at, items) => {
      if (at % 2) array.set(items[at - 1], item);
    });
  } else if (!bcl.compat && (bcl.globalArray ? storage.array?.size : storage.array)) refuse("variable is array");
  else storage.value = value;
}
