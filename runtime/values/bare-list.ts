import { toText, type Value } from "./value.js";

/**
 * An immutable list: a window on a backing array that other lists may share. The array only ever grows at its
 * end, which no window can see, so appending and taking ranges need not copy. See list-edits.ts for other changes.
 *
 * This much serves a module that only takes arrays from JavaScript. All else imports the class from list.ts.
 */
export class BareList {
  declare items: Value[];
  declare start: number;
  declare length: number;
  declare text: string | undefined;
  declare [Symbol.iterator]: () => Iterator<Value>;

  // Any longer, and V8 would not always inline it.
  constructor(items: Value[]) {
    this.items = items;
    this.start = 0;
    this.length = items.length;
    this.text = undefined;
  }

  /** The element at an index from 0 to `length - 1`. */
  at(index: number): Value {
    return this.items[this.start + index];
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

/** Quotes one element as Tcl does. */
export function quoteElement(text: string, isFirst: boolean): string {
  const looksLikeComment = isFirst && text[0] === "#";
  if (!looksLikeComment && /^[^ \t-\r{}[\]$;"\\]+$/.test(text)) return text;
  // It becomes NaN if the text does not fit in braces.
  let depth = 0;
  for (const [token] of text.matchAll(/\\.?|[{}]/gs)) {
    if (token === "{") depth++;
    if (token === "}" ? --depth < 0 : /^\\\n?$/.test(token)) depth = Number.NaN;
  }
  if (depth === 0) {
    return looksLikeComment || /^[{"]|^$|[ \t-\r[$;\\]/.test(text) ? `{${text}}` : text.replace(/[\]"]/g, "\\$&");
  }
  const escaped = text.replace(/[ \t-\r{}[\]$;"\\]/g, (char) => `\\${"tnvfr"[char.charCodeAt(0) - 9] ?? char}`);
  return looksLikeComment ? `\\${escaped}` : escaped;
}
