// Arrays that compiled code keeps in JavaScript's own: a vector in an array, and a record in an object.
import { isPlainName } from "../values/names.js";
import { numberText } from "../values/number-text.js";
import { foldCase, toText, type Value } from "../values/value.js";
import { BclArray } from "./array.js";
import { isIndex, type Key, toKey } from "./keys.js";

/** Starts a property whose key JavaScript would otherwise misread, such as `length`. */
const ESCAPE = "#";

function otherSlot(value: Value, spell = (text: string): string => text): string | number {
  if (Number.isInteger(value)) return value as number;
  if (typeof value === "string" && typeof toKey(value) === "number") return +value;
  const text = spell(toText(value));
  const n = /^-?inf$/i.test(text) ? +text.replace(/inf/i, "Infinity") : +text;
  return !(n % 1) && spell(numberText(n)) === text ? n : ESCAPE + text;
}

/** Where a vector holds the element of any key. A number without a fraction is its own slot. Engines always inline this. */
export function slot(key: Value): string | number {
  if (typeof key === "number" && key === key >>> 0) return key;
  return otherSlot(key);
}

/** `slot` under `--compat`. */
export function caselessSlot(key: Value): string | number {
  return isIndex(key) ? (key as number) : otherSlot(key, foldCase);
}

/** Engines hold a longer array as a hash table. */
const MOST_ROOM = 1 << 25;

/** Sizes a vector for a loop that is about to store in it, if that will leave it dense enough. It adds no element. */
export function makeRoom(vector: Value[], first: Value, last: Value, step: Value): void {
  if (typeof first !== "number" || typeof last !== "number" || typeof step !== "number") return;
  const length = Math.floor(Math.max(first, last)) + 1;
  const isWorthIt = length > vector.length + 64 && length < MOST_ROOM && length < (16 * (last - first)) / step;
  if (isWorthIt) vector.length = length;
}

/** Whether a record holds the element of this key under the key itself. */
export function isFieldName(text: string): boolean {
  return isPlainName(text) && !(text in Object.prototype);
}

type Plain = Record<string | number, Value | undefined>;

/** Keeps no state of its own. A vector's natural keys come first, as they do in any object that JavaScript gets. */
class PlainArray extends BclArray {
  private readonly plain: Plain;

  constructor(name: string, plain: Plain) {
    super(name);
    this.plain = plain;
  }

  override get size(): number {
    return Object.keys(this.plain).length;
  }

  override exists(): boolean {
    const { plain } = this;
    // Only an element makes a vector that long.
    return (Array.isArray(plain) && (plain.length > MOST_ROOM || plain.some(() => true))) || this.size > 0;
  }

  override find(key: Value): Value | undefined {
    return this.plain[this.propertyOf(key)];
  }

  override set(key: Value, value: Value): Value {
    this.plain[this.propertyOf(key)] = value;
    return value;
  }

  override delete(key: Value): void {
    delete this.plain[this.propertyOf(key)];
  }

  override clear(): void {
    if (Array.isArray(this.plain)) this.plain.length = 0;
    for (const property of Object.keys(this.plain).reverse()) delete this.plain[property];
  }

  override keys(): Key[] {
    const isVector = Array.isArray(this.plain);
    return Object.keys(this.plain).map((property) =>
      toKey(property[0] === ESCAPE ? property.slice(1) : isVector ? +property : property),
    );
  }

  private propertyOf(key: Value): string | number {
    if (Array.isArray(this.plain)) return slot(key);
    const text = toText(key);
    return isFieldName(text) ? text : ESCAPE + text;
  }
}

/** A vector or a record as the array that it stands for. */
export function asArray(name: string, plain: object): BclArray {
  return new PlainArray(name, plain as Plain);
}

/** The error for an element that a vector or a record lacks. */
export function missing(name: string, plain: object, key: Value): Value {
  return asArray(name, plain).get(key);
}
