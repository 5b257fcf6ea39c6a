import { fail, TOO_LARGE } from "../errors.js";
import { toText, type Value } from "./value.js";

/** V8 aborts the process, rather than throw, when an array grows much longer. */
export const MAX_LENGTH = 50_000_000;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) fail(TOO_LARGE);
}

/**
 * An immutable list: a window on a backing array that other lists may share. The array only ever grows at its
 * end, which no window can see, so appending and taking ranges need not copy.
 */
export class List {
  declare readonly items: Value[];
  declare readonly start: number;
  declare readonly length: number;
  /** See owned-lists.ts. */
  declare isOwned: boolean;
  declare private text: string | undefined;

  constructor(items: Value[], start = 0, length = items.length) {
    this.items = items;
    this.start = start;
    this.length = length;
    this.isOwned = false;
    this.text = undefined;
  }

  /** The element at an index from 0 to `length - 1`. */
  at(index: number): Value {
    return this.items[this.start + index];
  }

  [Symbol.iterator](): Iterator<Value> {
    return new ListIterator(this);
  }

  /** A fresh array of the elements. */
  toArray(): Value[] {
    return this.items.slice(this.start, this.start + this.length);
  }

  toString(): string {
    this.text ??= this.toArray()
      .map((item, index) => quoteElement(toText(item), index === 0))
      .join(" ");
    return this.text;
  }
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

/** Quotes one element as Tcl does. */
function quoteElement(text: string, isFirst: boolean): string {
  const looksLikeComment = isFirst && text[0] === "#";
  if (!looksLikeComment && /^[^ \t-\r{}[\]$;"\\]+$/.test(text)) return text;
  let depth = 0;
  let fitsInBraces = true;
  for (const [token] of text.matchAll(/\\.?|[{}]/gs)) {
    if (token === "{") depth++;
    else if (token === "}" ? --depth < 0 : token === "\\" || token === "\\\n") fitsInBraces = false;
  }
  if (fitsInBraces && depth === 0) {
    return looksLikeComment || /^[{"]|^$|[ \t-\r[$;\\]/.test(text) ? `{${text}}` : text.replace(/[\]"]/g, "\\$&");
  }
  const escaped = text.replace(/[ \t-\r{}[\]$;"\\]/g, (char) => `\\${"tnvfr"[char.charCodeAt(0) - 9] ?? char}`);
  return looksLikeComment ? `\\${escaped}` : escaped;
}
