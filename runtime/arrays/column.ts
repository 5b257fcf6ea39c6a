// The elements of an array whose keys differ in one number: a vector, a field of records, or a row of a table.
import { MAX_LENGTH } from "../values/list.js";
import { toText, type Value } from "../values/value.js";
import { incrElement } from "../variables/updates.js";
import type { BclArray } from "./array.js";
import type { Lane } from "./insertion-order.js";
import { isIndex, type Key, toKey } from "./keys.js";
import type { Layout } from "./layout.js";
import type { Entry } from "./other-keys.js";

/** No index is this and also below `MAX_LENGTH`. */
const NOWHERE = MAX_LENGTH;
// `Number.NaN` would keep this line in every bundle.
export const NO_NUMBERS: number[] = [0 / 0];

/** Its methods act as the array's own would for the whole key, and take any value as the index. */
export class Column implements Lane {
  declare readonly layout: Layout;
  /** False if it holds nothing and only spells keys: it was pruned, or another view has its keys. */
  declare isHome: boolean;
  /** How many elements it holds. */
  declare size: number;
  declare private readonly before: string;
  declare private readonly after: string;
  /** Compiled code reads these in place, as `column.cells[i] ?? column.get(i)`. It is always the same array. */
  declare readonly cells: (Value | undefined)[];
  /** The cells of a `NumberColumn`, where NaN stands for no element. Any column may turn up as a named row. */
  declare numbers: number[];
  /** The elements that lie too far apart for the cells, or do not fit in them. */
  declare private sparse: Map<number, Value> | undefined;
  /** The greatest index that had no room in the cells. */
  declare private farthest: number;
  /** Where a new element needs only a place at the end of the cells. */
  declare private next: number;
  /** The elements that were found among the other keys, by the number of their id, so that no key is joined twice. */
  declare private named: (Entry | undefined)[] | undefined;

  constructor(layout: Layout, before: string, after: string, isHome: boolean) {
    this.layout = layout;
    this.isHome = isHome;
    this.size = 0;
    this.before = before;
    this.after = after;
    // With this filler the engine holds the cells of all columns in the same way.
    this.cells = [undefined];
    this.numbers = NO_NUMBERS;
    this.sparse = undefined;
    this.farthest = 0;
    this.next = NOWHERE;
    this.named = undefined;
  }

  get array(): BclArray {
    return this.layout.array;
  }

  // These three are so short that engines always inline them.
  get(index: Value): Value {
    return this.held(index) ?? this.getElsewhere(index);
  }

  peek(index: Value): Value | undefined {
    return this.held(index) ?? this.peekElsewhere(index);
  }

  held(index: Value): Value | undefined {
    return isIndex(index) ? this.cells[index as number] : undefined;
  }

  has(index: Value): boolean {
    if (this.held(index) !== undefined) return true;
    return !(this.hasOnlyCells() && isIndex(index)) && this.peekElsewhere(index) !== undefined;
  }

  number(index: Value): number {
    return this.layout.readNumber(this.get(index));
  }

  incr(index: Value, amount: number): number {
    const held = this.held(index);
    return typeof held === "number"
      ? (this.replace(index, held + amount) as number)
      : this.incrElsewhere(index, amount);
  }

  set(index: Value, value: Value): Value {
    if (this.takesNext(index)) this.cells.push(value);
    else if (this.held(index) === undefined) this.setElsewhere(index, value);
    else this.cells[index as number] = value;
    return value;
  }

  /** `set` for an element that most likely exists. Being a method of its own, it is compiled for that case alone. */
  replace(index: Value, value: Value): Value {
    if (this.held(index) === undefined) this.set(index, value);
    else this.cells[index as number] = value;
    return value;
  }

  delete(index: Value): void {
    if (!this.owns(index)) this.array.delete(this.keyAt(index));
    else if (this.take(index as number) !== undefined) this.layout.noteRemoval();
  }

  keyAt(index: Value): Key {
    return toKey(this.before + toText(index) + this.after);
  }

  /** The element, if this very column has it. */
  find(index: number): Value | undefined {
    return this.held(index) ?? this.sparse?.get(index);
  }

  take(index: number): Value | undefined {
    const value = this.find(index);
    if (value === undefined) return value;
    if (!this.sparse?.delete(index)) this.hold(index, undefined);
    this.size--;
    this.next = NOWHERE;
    return value;
  }

  put(index: number, value: Value): void {
    if (this.find(index) === undefined) {
      this.size++;
      this.layout.order.add(this, index);
    }
    const fits = this.fits(value);
    if (fits && !this.sparse && index <= this.length && index < MAX_LENGTH) this.hold(index, value);
    else this.putFar(index, value, fits);
    this.next = this.sparse ? NOWHERE : this.length;
  }

  /** Lets go of the room that its elements had. It must be empty. */
  shrink(): void {
    if (this.cells.length > 1) this.cells.length = 1;
    this.sparse = undefined;
    this.farthest = 0;
  }

  /** Counts a new element in, if it comes right after the last cell. */
  protected takesNext(index: Value): boolean {
    if (index !== this.next || index >= MAX_LENGTH || this.layout.hasOtherSpellings) return false;
    this.next = index + 1;
    this.size++;
    this.layout.order.add(this, index);
    return true;
  }

  protected get length(): number {
    return this.cells.length;
  }

  protected fits(_value: Value): boolean {
    return true;
  }

  /** `index` is at most `length`. */
  protected hold(index: number, value: Value | undefined): void {
    this.cells[index] = value;
  }

  private putFar(index: number, value: Value, fits: boolean): void {
    if (fits) this.farthest = Math.max(this.farthest, index);
    if (!this.growTo(this.farthest) && fits) this.growTo(index);
    if (index < this.length) this.hold(index, fits ? value : undefined);
    if (index >= this.length || !fits) {
      this.sparse ??= new Map();
      this.sparse.set(index, value);
    } else if (this.sparse?.delete(index) && this.sparse.size === 0) this.sparse = undefined;
  }

  /** Makes the cells reach an index, if they are dense enough for that, and moves in the elements that then have room. */
  private growTo(index: number): boolean {
    if (index < this.length || index >= MAX_LENGTH || !this.layout.affords(index - this.length)) return false;
    for (let next = this.length; next <= index; next++) {
      const moved = this.sparse?.get(next);
      const isMoved = moved !== undefined && this.fits(moved);
      this.hold(next, isMoved ? moved : undefined);
      if (isMoved) this.sparse?.delete(next);
    }
    if (this.sparse?.size === 0) this.sparse = undefined;
    return true;
  }

  /** Whether an element with a natural index is in the cells if it is anywhere. */
  private hasOnlyCells(): boolean {
    return this.isHome && this.sparse === undefined && !this.layout.ignoresCase;
  }

  /** Whether the element can be nowhere but here. */
  private owns(index: Value): boolean {
    return isIndex(index) && this.isHome && !this.layout.hasOtherSpellings;
  }

  private rememberedEntry(id: Value): Entry | undefined {
    const entry = this.named?.[this.layout.others.ids.find(id)];
    return entry?.value === undefined ? undefined : entry;
  }

  /** The element, if it lies among the layout's other keys, as those with a text index do. */
  private entryOf(index: Value): Entry | undefined {
    if (typeof index === "object" || (this.isHome && isIndex(index))) return undefined;
    return this.rememberedEntry(index) ?? this.rememberEntry(index);
  }

  private rememberEntry(id: Key): Entry | undefined {
    const { others } = this.layout;
    const entry = others.entries.get(this.keyAt(id));
    if (!entry) return undefined;
    if (!this.named) {
      this.named = [];
      others.onTidying(() => {
        this.named = undefined;
      });
    }
    this.named[others.ids.enter(id)] = entry;
    return entry;
  }

  protected incrElsewhere(index: Value, amount: number): number {
    const entry = this.entryOf(index);
    if (typeof entry?.value !== "number") return incrElement(this, index, amount, this.layout.readNumber);
    entry.value += amount;
    return entry.value;
  }

  private peekElsewhere(given: Value): Value | undefined {
    const remembered = this.rememberedEntry(given);
    if (remembered) return remembered.value;
    const index = toKey(given);
    if (this.owns(index) && !this.layout.fallback?.size) return this.find(index as number);
    return this.entryOf(index)?.value ?? this.array.peek(this.keyAt(index));
  }

  private getElsewhere(index: Value): Value {
    return this.peekElsewhere(index) ?? this.array.get(this.keyAt(index));
  }

  protected setElsewhere(given: Value, value: Value): void {
    const index = toKey(given);
    const entry = this.entryOf(index);
    if (entry) entry.value = value;
    // The first element goes through the array, which refuses it if the variable is a scalar.
    else if (this.layout.size > 0 && this.owns(index)) this.put(index as number, value);
    else this.array.set(this.keyAt(index), value);
  }
}

/** Where a column's cells would have an element. For an index that is no natural number, that is past their end. */
export function position(index: Value): number {
  return isIndex(index) ? (index as number) : NOWHERE;
}
