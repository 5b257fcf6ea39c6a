import { foldCase, type Value } from "../values/value.js";
import { BclArray } from "./array.js";
import type { Key } from "./keys.js";

/** An array under `--compat`: keys ignore case, and a missing element is the global array's, or else empty. */
export class CompatArray extends BclArray {
  private readonly fallback: BclArray | undefined;
  /** The first spelling of each text key, by its folded form. */
  private spellings: Map<string, string> | undefined;

  constructor(name: string, fallback?: BclArray) {
    super(name);
    this.fallback = fallback;
  }

  override find(key: Key): Value | undefined {
    const found = super.find(key);
    return found !== undefined || typeof key === "number" ? found : super.find(this.spelling(key));
  }

  override peek(key: Key): Value | undefined {
    return this.find(key) ?? this.fallback?.find(key);
  }

  override exists(): boolean {
    return this.size > 0 || (this.fallback?.size ?? 0) > 0;
  }

  override set(key: Key, value: Value): Value {
    if (typeof key === "number" || super.find(key) !== undefined) return super.set(key, value);
    this.spellings ??= new Map();
    const folded = foldCase(key);
    const first = this.spellings.get(folded);
    if (first === undefined) this.spellings.set(folded, key);
    return super.set(first ?? key, value);
  }

  override delete(key: Key): void {
    super.delete(typeof key === "number" ? key : this.spelling(key));
    if (typeof key === "string") this.spellings?.delete(foldCase(key));
  }

  override clear(): void {
    super.clear();
    this.spellings = undefined;
  }

  protected override missing(key: Key): Value {
    return this.fallback?.find(key) ?? "";
  }

  private spelling(key: string): string {
    return this.spellings?.get(foldCase(key)) ?? key;
  }
}
