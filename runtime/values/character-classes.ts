/** The inside of a regular expression's `[…]` for each class of characters; `[[:alpha:]]` uses them too. */
export const CHARACTER_CLASSES: Readonly<Record<string, string>> = {
  alnum: "\\p{L}\\p{Nd}",
  alpha: "\\p{L}",
  ascii: "\\x00-\\x7f",
  control: "\\p{Cc}\\p{Cf}\\p{Co}",
  digit: "\\p{Nd}",
  graph: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  lower: "\\p{Ll}",
  print: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Z}",
  punct: "\\p{P}",
  space: "\\s\\x85\\u180e\\u200b\\u2060",
  upper: "\\p{Lu}",
  wordchar: "\\p{L}\\p{Nd}\\p{Pc}",
  xdigit: "0-9a-fA-F",
};

export function isSpace(char: string): boolean {
  return /[\s\x85\u180e\u200b\u2060]/.test(char);
}
