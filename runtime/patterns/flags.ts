// The output of release 0.1.0 passes these numbers.
export const NOCASE = 1;
export const LINESTOP = 2;
export const LINEANCHOR = 4;
export const EXPANDED = 8;
export const ALL = 16;
export const INDICES = 32;
/** The search starts after the text's first character, and `\A` matches there. */
export const PAST_START = 64;

/** `LINESTOP` and `LINEANCHOR` together. */
const LINE = 6;

export const FLAGS: Readonly<Record<string, number>> = {
  NOCASE,
  LINESTOP,
  LINEANCHOR,
  LINE,
  EXPANDED,
  ALL,
  INDICES,
};

/** `keywords` are such as `NOCASE ALL`. */
export function flagsOf(keywords: string): number {
  return keywords.split(" ").reduce((flags, keyword) => flags | (FLAGS[keyword] ?? 0), 0);
}
