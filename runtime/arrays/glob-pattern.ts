/** Tests a text against a pattern. */
export interface Matcher {
  (text: string): boolean;
  /** The one text that a pattern without wildcards matches, so that it can be looked up. */
  only?: string;
}

const STAR = -1;
const ANY = -2;
/** A code point, `STAR`, `ANY`, or a set. */
type Token = number | { readonly negated: boolean; readonly bounds: readonly number[] };

const point = (char: string): number => char.codePointAt(0) as number;

/** Undefined for a pattern that nothing can match. */
function tokenize(pattern: string): Token[] | undefined {
  const chars = [...pattern];
  const tokens: Token[] = [];
  for (let at = 0; at < chars.length; at++) {
    const char = chars[at];
    if (char === "[") {
      const negated = chars[at + 1] === "!";
      const bounds: number[] = [];
      for (at += negated ? 2 : 1; at < chars.length && chars[at] !== "]"; at++) {
        const low = point(chars[at]);
        if (chars[at + 1] === "-") at += 2;
        if (at >= chars.length) break;
        bounds.push(Math.min(low, point(chars[at])), Math.max(low, point(chars[at])));
      }
      tokens.push({ negated, bounds });
    } else if (char === "\\") {
      if (++at === chars.length) return undefined;
      tokens.push(point(chars[at]));
    } else tokens.push(char === "*" ? STAR : char === "?" ? ANY : point(char));
  }
  return tokens;
}

function accepts(token: Token | undefined, code: number): boolean {
  if (typeof token !== "object") return token === code || token === ANY;
  for (let at = 0; at < token.bounds.length; at += 2) {
    if (code >= token.bounds[at] && code <= token.bounds[at + 1]) return !token.negated;
  }
  return token.negated;
}

/** Only the last star is ever retried, so the time is at most the product of the two lengths. */
function matches(tokens: readonly Token[], text: string): boolean {
  let next = 0;
  let afterStar = -1;
  let retryAt = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.codePointAt(at) as number;
    if (tokens[next] === STAR) {
      afterStar = ++next;
      if (next === tokens.length) return true;
      retryAt = at;
    } else if (accepts(tokens[next], code)) {
      next++;
      at += code > 0xffff ? 2 : 1;
    } else if (afterStar < 0) return false;
    else {
      next = afterStar;
      retryAt += (text.codePointAt(retryAt) as number) > 0xffff ? 2 : 1;
      at = retryAt;
    }
  }
  while (tokens[next] === STAR) next++;
  return next === tokens.length;
}

export function globMatcher(pattern: string): Matcher {
  const tokens = tokenize(pattern);
  if (tokens?.every((token) => typeof token === "number" && token >= 0)) {
    const only = pattern.replace(/\\(.)/gsu, "$1");
    return Object.assign((text: string) => text === only, { only });
  }
  return (text) => tokens !== undefined && matches(tokens, text);
}
