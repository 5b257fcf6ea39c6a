import type { Value } from "../values/value.js";
import { Ids } from "./ids.js";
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
  ids: Ids = new Ids();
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

  /** `forget` drops what a view remembers, when the layout is tidied. */
  onTidying(forget: () => void): void {
    this.forgetters.push(forget);
  }

  dropMemos(): void {
    for (const forget of this.forgetters) forget();
    if (this.forgetters.length > 0) this.ids = new Ids();
    this.forgetters = [];
  }
}
