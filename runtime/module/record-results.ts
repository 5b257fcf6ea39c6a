// A list of keys and values as an object for JavaScript, checked by field.
import { fail } from "../errors.js";
import { List } from "../values/list.js";
import { parseList } from "../values/list-parser.js";
import { foldCase, toText, type Value } from "../values/value.js";
import { DEEPEST } from "./conversions.js";
import type { Shape } from "./record-types.js";
import { scalarResult } from "./scalars.js";

type Container = Shape & { is: "array" | "record" };

function itemsOf(value: Value): readonly Value[] | undefined {
  const items = typeof value === "object" ? value.toArray() : typeof value === "number" ? [value] : parseList(value);
  return Array.isArray(items) ? items : undefined;
}

function isContainer(shape: Shape | undefined): shape is Container {
  return shape?.is === "array" || shape?.is === "record";
}

export class ResultReader {
  private readonly what: string;
  /** Under `--compat`, keys ignore case. */
  private readonly ignoresCase: boolean;

  constructor(what: string, ignoresCase: boolean) {
    this.what = what;
    this.ignoresCase = ignoresCase;
  }

  read(value: Value, shape: Shape, path: string, depth = 0): unknown {
    if (shape.is === "scalar") return scalarResult(value, shape.name) ?? this.refuse(shape.name, value, path);
    const items = itemsOf(value) ?? this.refuse(shape.name, value, path);
    if (depth > DEEPEST) fail(`${this.what}: too deep a value at ${path.slice(0, 200)}`);
    if (shape.is === "list")
      return items.map((item, at) => this.read(item, shape.element, `${path}[${at}]`, depth + 1));
    if (items.length % 2) this.refuse(shape.name, value, path);
    const values = this.byKey(items, shape);
    // `fromEntries` makes even `__proto__` a plain field.
    return Object.fromEntries(
      shape.is === "array"
        ? Array.from(values, ([key, item]) => {
            if (scalarResult(key, shape.key) === undefined) this.refuse(`a key of type ${shape.key}`, key, path);
            return [key, this.read(item, shape.element, `${path}.${key}`, depth + 1)];
          })
        : [...shape.fields].flatMap(([name, { type, isOptional }]) => {
            // An inner array that is built through keys with commas does not exist while it is empty.
            const item = values.get(name) ?? (type.is === "array" && !isOptional ? "" : undefined);
            if (item !== undefined) return [[name, this.read(item, type, `${path}.${name}`, depth + 1)]];
            return isOptional ? [] : fail(`${this.what}: expected ${type.name} but got nothing at ${path}.${name}`);
          }),
    );
  }

  private refuse(expected: string, value: Value, path: string): never {
    const text = toText(value);
    const shown = text.length > 60 ? `${text.slice(0, 60)}...` : text;
    return fail(`${this.what}: expected ${expected} but got "${shown}"${/[.[]/.test(path) ? ` at ${path}` : ""}`);
  }

  private spelt(key: string, shape: Container): string {
    if (!this.ignoresCase || shape.is === "array" || shape.fields.has(key)) return key;
    return [...shape.fields.keys()].find((name) => foldCase(name) === foldCase(key)) ?? key;
  }

  /** Whether `head,rest` is the key `rest` inside the element `head`, and not a key that holds a comma. */
  private isNested(shape: Container, head: string, rest: string, item: Value): boolean {
    const inner = shape.is === "array" ? shape.element : shape.fields.get(head)?.type;
    if (!isContainer(inner)) return false;
    if (shape.is === "record" || shape.key !== "string") return true;
    return inner.is === "record"
      ? inner.fields.has(this.spelt(rest.split(",")[0], inner))
      : (itemsOf(item)?.length ?? 1) % 2 === 1;
  }

  /** The last value of each key, with the keys such as `1,label` gathered under their first part. */
  private byKey(items: readonly Value[], shape: Container): Map<string, Value> {
    const values = new Map<string, Value>();
    const nested = new Map<string, Value[]>();
    for (let at = 0; at < items.length; at += 2) {
      const key = toText(items[at]);
      const comma = key.indexOf(",");
      const [head, rest] = [this.spelt(key.slice(0, comma), shape), key.slice(comma + 1)];
      if (comma < 0 || !this.isNested(shape, head, rest, items[at + 1]))
        values.set(this.spelt(key, shape), items[at + 1]);
      else if (!nested.get(head)?.push(rest, items[at + 1])) {
        nested.set(head, [rest, items[at + 1]]);
        if (!values.has(head)) values.set(head, "");
      }
    }
    for (const [head, pairs] of nested) {
      const whole = values.get(head) as Value;
      values.set(head, new List([...(itemsOf(whole) ?? [whole]), ...pairs]));
    }
    return values;
  }
}
