import { fail, TOO_LARGE } from "../errors.js";
import { BareList, quoteElement } from "./bare-list.js";
import { toText, type Value } from "./value.js";

/** V8 aborts the process, rather than throw, when an array grows much longer. */
export const MAX_LENGTH = 50_000_000;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) fail(TOO_LARGE);
}

class ListIterator {
  declare private readonly list: List;
  declare private index: number;

  constructor(list: List) {
    this.list = list;
    this.index = 0;
  }

  // With a single object literal, engines allocate nothing for each pass of a `for … of`.
  next(): IteratorResult<Value> {
    const done = this.index >= this.list.length;
    return { done, value: done ? 0 : this.list.at(this.index++) } as IteratorResult<Value>;
  }
}

function iterator(this: List): Iterator<Value> {
  return new ListIterator(this);
}

function elementText(item: Value, index: number): string {
  const text = toText(item);
  if (typeof item !== "object") return typeof item === "number" ? text : quoteElement(text, index === 0);
  // A list's text always fits in braces, and needs them unless it is one element that needed no quoting.
  return item.length === 1 && toText(item.at(0)).length === text.length ? text : `{${text}}`;
}

/** `join` copies and `+` does not. With `join` alone, each level of a deep list would copy all those inside it. */
function written(list: List): string {
  if (list.length > 64) return list.toArray().map(elementText).join(" ");
  let text = list.length > 0 ? elementText(list.at(0), 0) : "";
  for (let at = 1; at < list.length; at++) text += ` ${elementText(list.at(at), at)}`;
  return text;
}

/** Lists nest to any depth, so the inner ones are written first, without recursion. */
function keptText(this: List): string {
  if (this.text !== undefined) return this.text;
  for (const open = [this]; open.length > 0; ) {
    const list = open[open.length - 1];
    for (const item of list) if (typeof item === "object" && item.text === undefined) open.push(item);
    if (list === open[open.length - 1]) (open.pop() as List).text ??= written(list);
  }
  return this.toString();
}

function completed(): typeof BareList {
  BareList.prototype[Symbol.iterator] = iterator;
  BareList.prototype.toString = keptText;
  return BareList;
}

export type List = BareList;
/** The same class as `BareList`, with the methods that small bundles can do without. */
export const List: typeof BareList = /* @__PURE__ */ completed();
