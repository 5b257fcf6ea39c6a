import type { BclArray, Storage } from "../arrays/array.js";
import type { Context } from "../context.js";
import { foldCase, type Value } from "../values/value.js";

/** The global of that name, entered in the table if it is new. */
export function globalStorage(bcl: Context, name: string): Storage {
  const key = foldCase(name);
  let storage = bcl.globals.get(key);
  if (!storage) {
    storage = { name, value: undefined, array: undefined };
    bcl.globals.set(key, storage);
  }
  return storage;
}

type Getter = () => Value | undefined;
type Setter = (value: Value | undefined) => void;

/** A class, since engines are slow to store into an object that has accessors of its own. */
class SharedScalar implements Storage {
  declare readonly name: string;
  declare private readonly get: Getter;
  declare private readonly set: Setter;

  constructor(name: string, get: Getter, set: Setter) {
    this.name = name;
    this.get = get;
    this.set = set;
  }

  get value(): Value | undefined {
    return this.get();
  }

  set value(value: Value | undefined) {
    this.set(value);
  }
}

/** Lets JavaScript and EVAL reach a global that compiled code keeps in a plain variable. */
export function shareScalar(bcl: Context, name: string, get: Getter, set: Setter): void {
  bcl.globals.set(foldCase(name), new SharedScalar(name, get, set));
}

export function shareArray(bcl: Context, array: BclArray): void {
  const storage = globalStorage(bcl, array.name);
  storage.array = array;
  if (!bcl.compat) array.owner = storage;
}

/** Lends globals to a loop, which runs faster on local variables. */
export function takeGlobals(bcl: Context, ...names: string[]): (Value | undefined)[] {
  return names.map((name) => globalStorage(bcl, name).value);
}

/** Stores globals that were held in local variables. */
export function keepGlobals(bcl: Context, values: Record<string, Value | undefined>): void {
  for (const [name, value] of Object.entries(values)) globalStorage(bcl, name).value = value;
}

export function storageExists(storage: Storage | undefined): boolean {
  return storage?.value !== undefined || (storage?.array?.size ?? 0) > 0;
}
