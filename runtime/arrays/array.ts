import { fail, failToRead } from "../errors.js";
import type { Value } from "../values/value.js";
import { type Key, keyText } from "./keys.js";

/** Where a variable keeps its scalar value and its array. Outside `--compat`, only one of the two exists. */
export interface Storage {
  readonly name: string;
  value?: Value;
  array?: BclArray;
}

/**
 * An associative array: a Map, in insertion order. While all its keys are natural numbers that lie close together,
 * a plain array indexed by them stands in for the Map. To BCL, an array without elements does not exist.
 */
export class BclArray {
  readonly name: string;
  /** The variable whose scalar value rules this array out, where one name can be used both ways. */
  owner: Storage | undefined;
  private map: Map<Key, Value> | undefined;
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
  find(key: Key): Value | undefined {
    if (this.map) return this.map.get(key);
    return typeof key === "number" && key >= 0 ? this.cells[key] : undefined;
  }

  /** The element as INFO EXISTS, INCR and APPEND see it. */
  peek(key: Key): Value | undefined {
    return this.find(key);
  }

  /** The element, or an error that calls the array `name`. */
  get(key: Key, name?: string): Value {
    return this.find(key) ?? this.missing(key, name);
  }

  has(key: Key): boolean {
    return this.peek(key) !== undefined;
  }

  exists(): boolean {
    return this.size > 0;
  }

  set(key: Key, value: Value): Value {
    if (this.owner?.value !== undefined) this.refuse(key);
    if (this.map) this.map.set(key, value);
    else if (typeof key === "number" && key >= 0 && key < this.cells.length) {
      if (this.cells[key] === undefined) this.order.push(key);
      this.cells[key] = value;
    } else this.grow(key, value);
    return value;
  }

  delete(key: Key): void {
    if (this.find(key) === undefined) return;
    if (this.order.at(-1) === key) this.cells[this.order.pop() as number] = undefined;
    else this.toMap().delete(key);
  }

  clear(): void {
    this.map = undefined;
    this.cells = [];
    this.order = [];
  }

  keys(): Key[] {
    return [...(this.map?.keys() ?? this.order)];
  }

  protected missing(key: Key, name = this.name): Value {
    const element = `${name}(${keyText(key)})`;
    if (this.owner?.value !== undefined) failToRead(element, "variable isn't array");
    return this.size ? failToRead(element, "no such element in array") : failToRead(element, undefined, name);
  }

  private refuse(key: Key): never {
    return fail(`can't set "${this.name}(${keyText(key)})": variable isn't array`);
  }

  private grow(key: Key, value: Value): void {
    if (typeof key === "number" && key >= 0 && key < Math.min(64 + 8 * this.size, 5e7)) {
      while (this.cells.length < key) this.cells.push(undefined);
      this.cells.push(value);
      this.order.push(key);
    } else this.toMap().set(key, value);
  }

  private toMap(): Map<Key, Value> {
    if (this.map) return this.map;
    const map = new Map<Key, Value>();
    for (const key of this.order) map.set(key, this.cells[key] as Value);
    this.cells = [];
    this.order = [];
    this.map = map;
    return map;
  }
}
