import { BclArray, type Storage } from "../arrays/array.js";
import { CompatArray } from "../arrays/compat-array.js";
import type { Context } from "../context.js";
import { fail, failToRead, noSuchVariable } from "../errors.js";
import { foldCase, toNumber, type Value } from "../values/value.js";
import { globalStorage, storageExists } from "./globals.js";
import { type Place, Respelt } from "./places.js";
import type { NumberReader } from "./updates.js";

function arrayOf(bcl: Context, storage: Storage, fallback?: BclArray): BclArray {
  storage.array ??= bcl.compat ? new CompatArray(storage.name, fallback) : new BclArray(storage.name, storage);
  return storage.array;
}

/** Most names are their own folded form, and this is called as often as a PROC is. */
function namedGlobal(bcl: Context, name: string): Storage {
  return bcl.globals.get(name) ?? globalStorage(bcl, name);
}

export function globalArray(bcl: Context, name: string): BclArray {
  return arrayOf(bcl, namedGlobal(bcl, name));
}

/** Lets JavaScript set globals that the program's text does not name, or not in that shape. */
export function openGlobals(bcl: Context): void {
  bcl.globalArray = (name) => globalArray(bcl, name);
}

/** A variable with every rule checked as it runs: for names whose use the compiler cannot settle. */
export class Variable implements Place, Storage {
  readonly name: string;
  value: Value | undefined;
  array: BclArray | undefined;
  /** It has never been linked or had an array, so a value needs only to be stored. */
  isPlain = true;
  private readonly bcl: Context;
  /** Each is this variable, until GLOBAL links it. */
  private scalarHome: Storage = this;
  private arrayHome: Storage = this;
  /** Under `--compat`, whether a missing value is looked for among the globals. */
  private readonly fallsBack: boolean;

  /** A parameter starts with its `argument`, which is undefined if it was not passed. */
  constructor(bcl: Context, name: string, isParameter = false, argument?: Value) {
    this.bcl = bcl;
    this.name = name;
    this.value = argument;
    this.fallsBack = bcl.compat && !isParameter;
  }

  /** This variable, with errors that call it as a command wrote it. */
  spelt(name: string): Place {
    return name === this.name ? this : new Respelt(this, name);
  }

  get elements(): BclArray {
    return this.arrayHome.array ?? this.newElements();
  }

  private newElements(): BclArray {
    const { bcl, arrayHome } = this;
    this.isPlain = false;
    return arrayOf(bcl, arrayHome, this.fallsBack && arrayHome === this ? globalArray(bcl, this.name) : undefined);
  }

  // These two are so short that engines inline them.
  get(name?: string): Value {
    return this.scalarHome.value ?? this.missing(name);
  }

  set(value: Value): Value {
    if (this.isPlain) this.value = value;
    else this.setAs(value);
    return value;
  }

  /** `set`, with an error that calls the variable `name`. */
  setAs(value: Value, name = this.name): Value {
    if (this.arrayHome.array?.size && !this.bcl.compat) fail(`can't set "${name}": variable is array`);
    this.scalarHome.value = value;
    return value;
  }

  peek(): Value | undefined {
    return this.scalarHome.value ?? this.fallback()?.value;
  }

  incr(amount: number, read: NumberReader = toNumber, name = this.name): number {
    return this.setAs(read(this.peek() ?? 0) + amount, name) as number;
  }

  exists(): boolean {
    return this.scalarHome.value !== undefined || storageExists(this.arrayHome) || storageExists(this.fallback());
  }

  /** Whether it exists and is not a link to a global. */
  isLocal(): boolean {
    return storageExists(this);
  }

  /** Whether its name means this variable, and not a global that shows through under `--compat`. */
  hidesGlobal(): boolean {
    return !this.fallsBack || this.isLocal() || this.arrayHome !== this;
  }

  unset(): void {
    this.scalarHome.value = undefined;
    this.arrayHome.array?.clear();
  }

  /** GLOBAL. */
  link(): this {
    const keepsScalar = this.value !== undefined;
    if (this.array?.size || (keepsScalar && !this.bcl.compat)) fail(`variable "${this.name}" already exists`);
    this.arrayHome = namedGlobal(this.bcl, this.name);
    this.isPlain = false;
    if (!keepsScalar) this.scalarHome = this.arrayHome;
    return this;
  }

  private missing(name = this.name): Value {
    if (this.bcl.compat) return this.peek() ?? "";
    return this.arrayHome.array?.size ? failToRead(name, "variable is array") : noSuchVariable(name);
  }

  private fallback(): Storage | undefined {
    return this.fallsBack ? this.bcl.globals.get(foldCase(this.name)) : undefined;
  }
}

export function globalVariable(bcl: Context, name: string): Variable {
  return new Variable(bcl, name).link();
}

/** Returns `value` for a plain global, unless EVAL or a computed name has made that global an array. */
export function scalarFor(value: Value, current: Value | undefined, bcl: Context, name: string): Value {
  return current === undefined ? globalVariable(bcl, name).set(value) : value;
}

/** The error for a plain global that has no value, in a program where it may have become an array. */
export function missingGlobal(bcl: Context, name: string): Value {
  return globalVariable(bcl, name).get();
}
