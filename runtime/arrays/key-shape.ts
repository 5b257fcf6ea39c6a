import { cached } from "../cache.js";
import { foldCase } from "../values/value.js";
import { isIndex, toKey } from "./keys.js";

/** The texts and the runs of digits or stars of a pattern, in turns. */
export function tokensOf(pattern: string): string[] {
  return pattern.split(/([*\d]+)/);
}

/** Whether some key could match both patterns. */
export function overlap(first: string, second: string): boolean {
  const [a, b] = [tokensOf(first), tokensOf(second)];
  const covers = (star: string, digits: string): boolean => star === "*" && isIndex(toKey(digits));
  return (
    a.length === b.length && a.every((token, at) => token === b[at] || covers(token, b[at]) || covers(b[at], token))
  );
}

function matcherOf(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replaceAll("*", "(0|[1-9]\\d{0,9})")}$`);
}

/** The keys of a pattern such as `*,x`, in which each star is a natural number and touches no digit. */
export class KeyShape {
  readonly pattern: string;
  readonly folded: string;
  /** What stands around the stars. */
  readonly texts: readonly string[];
  private readonly exact: RegExp;
  private readonly caseless: RegExp;

  constructor(pattern: string) {
    this.pattern = pattern;
    this.folded = foldCase(pattern);
    this.texts = pattern.split("*");
    this.exact = matcherOf(pattern);
    this.caseless = matcherOf(this.folded);
  }

  /** What the stars stand for in a key of this shape. */
  indexesIn(key: string, isFolded = false): number[] | undefined {
    if (!isFolded && !key.startsWith(this.texts[0])) return undefined;
    const indexes = (isFolded ? this.caseless : this.exact).exec(key)?.slice(1).map(Number);
    return indexes?.every(isIndex) ? indexes : undefined;
  }

  keyOf(indexes: readonly number[]): string {
    return this.texts.map((text, at) => text + (indexes[at] ?? "")).join("");
  }
}

export const keyShape: (pattern: string) => KeyShape = /* @__PURE__ */ cached((pattern) => new KeyShape(pattern));

/** Whether each star of a text stands clear of digits and of other stars, so that a key can be taken apart again. */
export function isPattern(text: string): boolean {
  return !/\*[*\d]|\d\*/.test(text);
}
