import { toText, type Value } from "../values/value.js";

/**
 * An array key. Each text has exactly one form, so that common keys build no strings: a small natural number is
 * itself, two of them joined by a comma are packed into one negative number, and any other text is a string.
 */
export type Key = string | number;

const INDEX_MASK = 0x3fffffff;
const PAIR_BITS = 15;
const PAIR_MASK = 0x7fff;

export function toKey(value: Value): Key {
  return typeof value === "number" && (value & INDEX_MASK) === value ? value : textKey(toText(value));
}

function textKey(text: string): Key {
  if (!(text.charCodeAt(0) < 58)) return text;
  const comma = text.indexOf(",");
  const key =
    comma < 0
      ? +text & INDEX_MASK
      : ~(((+text.slice(0, comma) & PAIR_MASK) << PAIR_BITS) | (+text.slice(comma + 1) & PAIR_MASK));
  return keyText(key) === text ? key : text;
}

/** The key `$row,$column`. */
export function pairKey(row: Value, column: Value): Key {
  return typeof row === "number" &&
    typeof column === "number" &&
    (row & PAIR_MASK) === row &&
    (column & PAIR_MASK) === column
    ? ~((row << PAIR_BITS) | column)
    : joinedKey(row, column);
}

function joinedKey(row: Value, column: Value): Key {
  return textKey(`${toText(row)},${toText(column)}`);
}

/** Makes keys such as `item$i` or `$i,name`, and remembers the ones for small numbers. */
export function keyPattern(before: string, after: string): (middle: Value) => Key {
  const known: (Key | undefined)[] = [];
  const build = (middle: Value): Key => textKey(before + toText(middle) + after);
  const remember = (index: number): Key => {
    while (known.length <= index) known.push(undefined);
    known[index] = build(index);
    return known[index];
  };
  return (middle) =>
    typeof middle === "number" && (middle & 0xffff) === middle ? (known[middle] ?? remember(middle)) : build(middle);
}

export function keyText(key: Key): string {
  return typeof key === "number" && key < 0 ? `${~key >> PAIR_BITS},${~key & PAIR_MASK}` : `${key}`;
}

/** A key as a BCL value. */
export function keyValue(key: Key): Value {
  return typeof key === "number" && key < 0 ? keyText(key) : key;
}
