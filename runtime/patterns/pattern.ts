// Patterns, made ready for each set of flags that they are used with.
import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { flagsOf, PAST_START } from "./flags.js";
import { type Translation, translatePattern } from "./syntax.js";

export type Span = readonly [start: number, end: number];

/** The part of JavaScript's match that commands use: the texts of the whole match and of each group. */
export interface Match extends ReadonlyArray<string | undefined> {
  readonly 0: string;
  readonly index: number;
  readonly indices?: readonly (Span | undefined)[];
}

/** The first match from a UTF-16 offset on. */
export type Finder = (text: string, offset: number) => Match | null;

/** Keywords such as `NOCASE ALL`, or their number. */
export type Flags = string | number;

export interface Search {
  readonly given: Flags;
  readonly flags: number;
  readonly find: Finder;
}

export type Pattern = (flags: Flags) => Search;

export function backtrackingFinder({ expression }: Translation): Finder {
  return function find(text, offset): Match | null {
    expression.lastIndex = offset;
    const match = expression.exec(text);
    // V8 also finds empty matches between the halves of a surrogate pair.
    const splitsPair = match?.[0] === "" && (text.codePointAt(match.index - 1) ?? 0) > 0xffff;
    return splitsPair ? find(text, match.index + 1) : match;
  };
}

/** `\A` matches where the search starts. `findPastStart` gets the text from one character before that. */
function withMovingStart(find: Finder, findPastStart: Finder): Finder {
  return (text, offset) => {
    if (offset === 0) return find(text, 0);
    const cut = offset - ((text.codePointAt(offset - 2) ?? 0) > 0xffff ? 2 : 1);
    const match = findPastStart(text.slice(cut), offset - cut);
    const indices = match?.indices?.map((span) => span && [span[0] + cut, span[1] + cut]);
    return match && Object.assign(match, { index: match.index + cut, indices });
  };
}

export function patternWith(finderOf: (translation: Translation) => Finder, pattern: string): Pattern {
  const translated = (flags: number): Translation => {
    const translation = translatePattern(pattern, flags);
    return typeof translation === "string"
      ? fail(`couldn't compile regular expression pattern: ${translation}`)
      : translation;
  };
  const searches: Search[] = [];
  return (given) => {
    for (const search of searches) if (search.given === given) return search;
    const flags = typeof given === "string" ? flagsOf(given) : given;
    const translation = translated(flags);
    let find = finderOf(translation);
    if (translation.tokens.some(({ written }) => written === "\\A")) {
      find = withMovingStart(find, finderOf(translated(flags | PAST_START)));
    }
    return searches[searches.push({ given, flags, find }) - 1];
  };
}

export const regexpPattern: (pattern: string) => Pattern = /* @__PURE__ */ cached((pattern) =>
  patternWith(backtrackingFinder, pattern),
);
