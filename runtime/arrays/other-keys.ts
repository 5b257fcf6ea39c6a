import type { Value } from "../values/value.js";
import type { Lane } from "./insertion-order.js";
import type { Key } from "./keys.js";
import type { Layout } from "./layout.js";

/** Views may keep one at hand. Its value is undefined once the element is gone. */
export interface Entry {
  value: Value | undefined;
}

/** The elements of a layout that no view holds. */
export class OtherKeys implements Lane {
  readonly entries = new Map<Key, Entry>();
  private readonly layout: Layout;
  private forgetters: (() => void)[] = [];

  constructor(layout: Layout) {
    this.layout = layout;
  }

  keyAt(key: Key): Key {
    return key;
  }

  take(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    const value = entry?.value;
    if (entry) entry.value = undefined;
    this.entries.delete(key);
    return value;
  }

  /** The key must be a new one. */
  put(key: Key, value: Value): void {
    this.entries.set(key, { value });
    this.layout.order.add(this, key);
  }

  /** A table for a view to remember things by their index. `forget` drops it when the layout is tidied. */
  newMemo<Remembered>(forget: () => void): Map<Key, Remembered> {
    this.forgetters.push(forget);
    return new Map();
  }

  dropMemos(): void {
    for (const forget of this.forgetters) forget();
    this.forgetters = [];
  }
}
