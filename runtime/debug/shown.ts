// Values as a debugger shows them without help: a list as an array of its elements, and an array as an object of its
// keys and values. The debug build keeps these in its variables, and the real values behind them.
import { BclArray } from "../arrays/array.js";
import type { Key } from "../arrays/keys.js";
import type { List } from "../values/list.js";
import { toText, type Value } from "../values/value.js";
import type { Frame } from "../variables/frame.js";
import { Variable } from "../variables/variable.js";

/** So many elements are copied each time that a list changes. The rest are made when someone asks. */
const MOST_ELEMENTS = 100;
const DEEPEST = 8;
const DESCRIPTION = /* @__PURE__ */ Symbol.for("debug.description");

const displays = /* @__PURE__ */ new WeakMap<List, unknown[]>();
const originals = /* @__PURE__ */ new WeakMap<object, List | BclArray>();

function shownValue(value: Value, depth = 0): unknown {
  if (typeof value !== "object" || depth > DEEPEST) return value;
  let display = displays.get(value);
  if (!display) {
    const first = (length: number): unknown[] => Array.from({ length }, (_, at) => shownValue(value.at(at), depth + 1));
    display = first(Math.min(value.length, MOST_ELEMENTS));
    if (value.length > MOST_ELEMENTS)
      Object.defineProperty(display, "all elements", { enumerable: true, get: () => first(value.length) });
    displays.set(value, display);
    originals.set(display, value);
  }
  return display;
}

/** The elements of an array, each a property. */
class Elements {}

function description(this: Elements): string {
  const array = originals.get(this) as BclArray;
  const first = array.keys().slice(0, 5);
  const pairs = first.map((key) => `${key}: ${toText(array.get(key)).slice(0, 40)}`);
  return `{${pairs.join(", ")}${array.size > first.length ? `, … ${array.size} in all` : ""}}`;
}

class ShownMap extends Map<Key, Value> {
  readonly display = new Elements() as unknown as Record<Key, unknown>;

  override set(key: Key, value: Value): this {
    Object.defineProperty(this.display, key, { value: shownValue(value), enumerable: true, configurable: true });
    return super.set(key, value);
  }

  override delete(key: Key): boolean {
    delete this.display[key];
    return super.delete(key);
  }

  override clear(): void {
    for (const key of this.keys()) delete this.display[key];
    super.clear();
  }
}

function shownArray(array: BclArray): unknown {
  if (array.map instanceof ShownMap) return array.map.display;
  Object.assign(Elements.prototype, { [DESCRIPTION]: description });
  const map = new ShownMap();
  const before = array.toMap();
  for (const key of before.keys()) map.set(key, before.get(key) as Value);
  array.map = map;
  originals.set(map.display, array);
  return map.display;
}

export function shown(held: Value | BclArray | Variable | undefined): unknown {
  if (typeof held !== "object") return held;
  if (held instanceof BclArray) return shownArray(held);
  if (!(held instanceof Variable)) return shownValue(held);
  return shown(held.peek() ?? (held.exists() ? held.elements : undefined));
}

/** The list or array that `shown` was given. */
export function unshown(display: unknown): unknown {
  return typeof display === "object" ? originals.get(display as object) : display;
}

/** The variables that only evaluated code has named: those after the first `count` of a frame. */
export function shownOthers(frame: Frame, count: number): object | undefined {
  const others = [...frame.variables.values()].slice(count).filter((variable) => variable.exists());
  return others.length > 0 ? Object.fromEntries(others.map((each) => [each.name, shown(each)])) : undefined;
}
