import { foldCase, type Value } from "../values/value.js";
import { BclArray } from "./array.js";
import { type Key, toKey } from "./keys.js";
import type { Layout } from "./layout.js";

/** An array under `--compat`: keys ignore case, and a missing element is the global array's, or else empty. */
export class CompatArray extends BclArray {
  readonly fallback: BclArray | undefined;
  /** The first spelling of each text key, by its folded form. A layout knows those of the elements that it added. */
  private spellings: Map<string, string> | undefined;

  constructor(name: string, fallback?: BclArray) {
    super(name);
    this.fallback = fallback;
  }

  override find(given: Value): Value | undefined {
    const key = toKey(given);
    const found = super.find(key);
    return found !== undefined || typeof key === "number" ? found : super.find(this.spelling(key));
  }

  override peek(key: Value): Value | undefined {
    return this.find(key) ?? (this.fallback?.size ? this.fallback.find(key) : undefined);
  }

  override exists(): boolean {
    return this.size > 0 || (this.fallback?.size ?? 0) > 0;
  }

  override set(given: Value, value: Value): Value {
    const key = toKey(given);
    if (typeof key === "number" || super.find(key) !== undefined) return super.set(key, value);
    const first = this.spelling(key);
    this.spellings ??= new Map();
    if (first === key) this.spellings.set(foldCase(key), key);
    return super.set(first, value);
  }

  override delete(given: Value): void {
    const key = toKey(given);
    super.delete(this.spelling(key));
    if (typeof key === "string") this.spellings?.delete(foldCase(key));
  }

  override clear(): void {
    super.clear();
    this.spellings = undefined;
  }

  /** How the element of this key is spelt, if there is one. */
  spelling(key: Key): Key {
    if (typeof key === "number") return key;
    const folded = foldCase(key);
    const first = this.spellings?.get(folded);
    if (first !== undefined && super.find(first) !== undefined) return first;
    return (this.map as Partial<Layout> | undefined)?.spelling?.(folded) ?? key;
  }

  protected override missing(key: Value): Value {
    return this.fallback?.find(key) ?? "";
  }
}
