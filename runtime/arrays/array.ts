import { fail, failToRead } from "../errors.js";
import { toText, type Value } from "../values/value.js";
import { type Key, toKey } from "./keys.js";

/** Where a variable keeps its scalar value and its array. Outside `--compat`, only one of the two exists. */
export interface Storage {
  readonly name: string;
  value?: Value;
  array?: BclArray;
}

/** The part of a Map that an array uses. */
export interface Store {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): void;
  delete(key: Key): void;
  clear(): void;
  keys(): Iterable<Key>;
}

/**
 * An associative array: a Map, in insertion order. While all its keys are natural numbers that lie close together,
 * a plain array indexed by them stands in for the Map. To BCL, an array without elements does not exist.
 */
export class BclArray {
  declare readonly name: string;
  /** The variable whose scalar value rules this array out, where one name can be used both ways. */
  declare owner: Storage | undefined;
  /** A layout takes the Map's place here. */
  map: Store | undefined;
  private cells: (Value | undefined)[] = [];
  private order: number[] = [];

  constructor(name: string, owner?: Storage) {
    this.name = name;
    this.owner = owner;
  }

  get size(): number {
    return this.map ? this.map.size : this.order.length;
  }

  /** The element, if this very array has it. */
  find(given: Value): Value | undefined {
    const key = toKey(given);
    return this.map ? this.map.get(key) : typeof key === "number" ? this.cells[key] : undefined;
  }

  /** The element as INFO EXISTS, INCR and APPEND see it. */
  peek(key: Value): Value | undefined {
    return this.find(key);
  }

  /** The element, or an error that calls the array `name`. */
  get(key: Value, name?: string): Value {
    return this.find(key) ?? this.missing(key, name);
  }

  has(key: Value): boolean {
    return this.peek(key) !== undefined;
  }

  exists(): boolean {
    return this.size > 0;
  }

  set(given: Value, value: Value): Value {
    const key = toKey(given);
    if (this.owner?.value !== undefined) fail(`can't set "${this.name}(${key})": variable isn't array`);
    if (this.map) this.map.set(key, value);
    else if (typeof key !== "number" || key > Math.min(64 + 8 * this.size, 5e7)) this.toMap().set(key, value);
    else {
      if (this.cells[key] === undefined) this.order.push(key);
      while (this.cells.length < key) this.cells.push(undefined);
      this.cells[key] = value;
    }
    return value;
  }

  delete(given: Value): void {
    const key = toKey(given);
    if (this.order.at(-1) === key) this.cells[this.order.pop() as number] = undefined;
    else if (this.find(key) !== undefined) this.toMap().delete(key);
  }

  clear(): void {
    this.map?.clear();
    this.cells = [];
    this.order = [];
  }

  keys(): Key[] {
    return [...(this.map?.keys() ?? this.order)];
  }

  protected missing(key: Value, name = this.name): Value {
    const element = `${name}(${toText(key)})`;
    if (this.owner?.value !== undefined) failToRead(element, "variable isn't array");
    return this.exists() ? failToRead(element, "no such element in array") : failToRead(element, undefined, name);
  }

  toMap(): Store {
    this.map ??= new Map(this.order.splice(0).map((key): [Key, Value] => [key, this.cells[key] as Value]));
    this.cells.length = 0;
    return this.map;
  }
}
