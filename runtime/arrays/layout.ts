// Stands in for an array's Map, and keeps the elements whose keys have certain shapes in plain arrays.
import { foldCase, toNumber, toNumberOrZero, type Value } from "../values/value.js";
import type { BclArray, Store } from "./array.js";
import { Column } from "./column.js";
import type { CompatArray } from "./compat-array.js";
import { InsertionOrder, type Lane } from "./insertion-order.js";
import { type KeyShape, keyShape, overlap } from "./key-shape.js";
import type { Key } from "./keys.js";
import { OtherKeys } from "./other-keys.js";
import { newView, Table, type View } from "./table.js";

const MOST_NAMED = 8;

export class Layout implements Store {
  readonly array: BclArray;
  readonly ignoresCase: boolean;
  readonly readNumber: (value: Value) => number;
  readonly fallback: BclArray | undefined;
  readonly views: { readonly shape: KeyShape; readonly view: View }[] = [];
  readonly others: OtherKeys = new OtherKeys(this);
  order = new InsertionOrder();
  /** Under `--compat`: a key was added that differs only in case from those of a view. */
  hasOtherSpellings = false;
  /** Counts what may be left over: removed elements, and rows that were made only to be looked at. */
  litter = 0;
  /** The view that has the keys which are numbers. */
  private vector: Column | undefined;
  private namedViews = 0;
  private removed = 0;
  /** How many cells were made for no element. */
  private gaps = 0;

  constructor(array: BclArray) {
    this.array = array;
    this.ignoresCase = "spelling" in array;
    this.readNumber = this.ignoresCase ? toNumberOrZero : toNumber;
    this.fallback = (array as CompatArray).fallback;
  }

  get size(): number {
    return this.order.length - this.removed;
  }

  get(key: Key): Value | undefined {
    if (typeof key === "number" && this.vector) return this.vector.find(key);
    const found = this.others.entries.get(key)?.value;
    if (found !== undefined) return found;
    const [column, index] = this.homeOf(key, false);
    return column?.find(index);
  }

  set(key: Key, value: Value): void {
    if (typeof key === "number" && this.vector) this.vector.put(key, value);
    else this.setAny(key, value);
  }

  private setAny(key: Key, value: Value): void {
    const entry = this.others.entries.get(key);
    if (entry) {
      entry.value = value;
      return;
    }
    const [column, index] = this.homeOf(key, true);
    if (column) column.put(index, value);
    else {
      this.others.put(key, value);
      this.hasOtherSpellings ||=
        this.ignoresCase && this.views.some(({ shape }) => shape.indexesIn(foldCase(`${key}`), true));
    }
  }

  delete(key: Key): void {
    const [column, index] = this.homeOf(key, false);
    if ((column ? column.take(index) : this.others.take(key)) !== undefined) this.noteRemoval();
  }

  clear(): void {
    this.drain();
    this.prune();
    this.hasOtherSpellings = false;
  }

  keys(): Key[] {
    if (this.removed > 0) this.rebuild();
    const keys: Key[] = [];
    this.order.newestFirst((lane, position) => keys.push(lane.keyAt(position)));
    return keys.reverse();
  }

  /** The key of the element that a view holds under this folded key. */
  spelling(folded: string): string | undefined {
    for (const { shape } of this.views) {
      const indexes = shape.indexesIn(folded, true);
      const key = indexes && shape.keyOf(indexes);
      if (key) return this.get(key) === undefined ? undefined : key;
    }
    return undefined;
  }

  /** Whether the cells may grow by so many that hold nothing. */
  affords(gaps: number): boolean {
    if (this.gaps + gaps > 256 + 8 * this.size) return false;
    this.gaps += gaps;
    return true;
  }

  noteRemoval(): void {
    this.removed++;
    this.litter++;
    this.tidy();
  }

  /** Frees what is left over, seldom enough to take constant time for each. */
  tidy(): void {
    if (this.litter > 1024 + 4 * this.size) this.rebuild();
  }

  addView(pattern: string, holdsNumbers: boolean): View {
    const shape = keyShape(pattern);
    const isHome = !this.views.some((other) => other.view.isHome && overlap(other.shape.folded, shape.folded));
    const view = newView(this, shape.texts, holdsNumbers, isHome);
    const { array } = this;
    const elements = this.mayHoldKeysOf(shape)
      ? array.keys().map((key) => [key, array.find(key) as Value] as const)
      : [];
    if (elements.length > 0) array.clear();
    array.map = this;
    this.views.push({ shape, view });
    if (pattern === "*" && isHome) this.vector = view as Column;
    for (const [key, value] of elements) array.set(key, value);
    return view;
  }

  viewFor(pattern: string): View | undefined {
    for (const { shape, view } of this.views) if (shape.pattern === pattern) return view;
    return undefined;
  }

  /** A view for a row with a name, such as `u,*`. Only the first few get one, since other keys are tried against each. */
  namedView(pattern: string, holdsNumbers: boolean): View | undefined {
    return this.viewFor(pattern) ?? (this.namedViews++ < MOST_NAMED ? this.addView(pattern, holdsNumbers) : undefined);
  }

  /** Whether the array may have elements that belong in a new view. */
  private mayHoldKeysOf(shape: KeyShape): boolean {
    if (this.array.map !== this) return this.array.size > 0;
    for (const key of this.others.entries.keys()) if (shape.indexesIn(foldCase(`${key}`), true)) return true;
    return false;
  }

  private homeOf(key: Key, makesRows: boolean): [Column | undefined, number] {
    for (const { shape, view } of this.views) {
      const indexes = typeof key === "string" ? shape.indexesIn(key) : shape.pattern === "*" ? [key] : undefined;
      if (!indexes || !view.isHome) continue;
      const last = indexes.pop() as number;
      let part: View | undefined = view;
      for (const index of indexes) {
        const table = part as Table | undefined;
        part = table?.find(index) ?? (makesRows ? table?.addRow(index) : undefined);
      }
      return [part as Column | undefined, last];
    }
    return [undefined, 0];
  }

  /** Takes every element out, newest first. One that was added twice is met where it counts, and is then gone. */
  private drain(visit?: (lane: Lane, position: Key, value: Value) => void): void {
    this.order.newestFirst((lane, position) => {
      const value = lane.take(position);
      if (value !== undefined) visit?.(lane, position, value);
      if (lane instanceof Column && lane.size === 0) lane.shrink();
    });
    this.others.dropMemos();
    this.order = new InsertionOrder();
    this.removed = this.gaps = this.litter = 0;
  }

  private rebuild(): void {
    const kept: unknown[] = [];
    this.drain((lane, position, value) => kept.push(value, position, lane));
    while (kept.length > 0) (kept.pop() as Lane).put(kept.pop() as Key, kept.pop() as Value);
    this.prune();
  }

  private prune(): void {
    for (const { view } of this.views) if (view instanceof Table) view.prune();
  }
}

function viewOf(array: BclArray, pattern: string, holdsNumbers: boolean): View {
  const layout = array.map instanceof Layout ? array.map : new Layout(array);
  return layout.viewFor(pattern) ?? layout.addView(pattern, holdsNumbers);
}

/** The elements of an array whose keys match a pattern, in which each star stands for a natural number. */
export function view(array: BclArray, pattern: string): View {
  return viewOf(array, pattern, false);
}

/** The same for elements that are mostly fractions. It must be the array's first view of that pattern. */
export function numberView(array: BclArray, pattern: string): View {
  return viewOf(array, pattern, true);
}
