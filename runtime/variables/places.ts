import type { BclArray } from "../arrays/array.js";
import type { Column } from "../arrays/column.js";
import type { Output } from "../context.js";
import type { Value } from "../values/value.js";
import { incrElement, type NumberReader } from "./updates.js";
import type { Variable } from "./variable.js";

/** A variable or an element, as commands that take a name see it. */
export interface Place {
  get(): Value;
  peek(): Value | undefined;
  set(value: Value): Value;
  incr(amount: number, read?: NumberReader): number;
  exists(): boolean;
  unset(): void;
}

/** A variable under another spelling than its first. */
export class Respelt implements Place {
  private readonly variable: Variable;
  private readonly name: string;

  constructor(variable: Variable, name: string) {
    this.variable = variable;
    this.name = name;
  }

  get(): Value {
    return this.variable.get(this.name);
  }

  peek(): Value | undefined {
    return this.variable.peek();
  }

  set(value: Value): Value {
    return this.variable.setAs(value, this.name);
  }

  incr(amount: number, read?: NumberReader): number {
    return this.variable.incr(amount, read, this.name);
  }

  exists(): boolean {
    return this.variable.exists();
  }

  unset(): void {
    this.variable.unset();
  }
}

export function outputTo(place: Place): Output {
  return (value) => place.set(value);
}

export class Element implements Place {
  private readonly array: BclArray | Column;
  private readonly key: Value;
  private readonly name: string | undefined;

  constructor(array: BclArray | Column, key: Value, name?: string) {
    this.array = array;
    this.key = key;
    this.name = name;
  }

  get(): Value {
    return this.array.get(this.key, this.name);
  }

  peek(): Value | undefined {
    return this.array.peek(this.key);
  }

  set(value: Value): Value {
    return this.array.set(this.key, value);
  }

  incr(amount: number, read?: NumberReader): number {
    return incrElement(this.array, this.key, amount, read);
  }

  exists(): boolean {
    return this.array.has(this.key);
  }

  unset(): void {
    this.array.delete(this.key);
  }
}
