// Tcl changes case one character at a time: ß stays ß, and no text changes its length.
const NOT_ASCII = /[^\0-\x7f]/;

function eachCharacter(text: string, change: (char: string) => string): string {
  let changed = "";
  for (const char of text) {
    const other = change(char);
    changed += other.length === char.length ? other : char;
  }
  return changed;
}

export function upperCase(text: string): string {
  return NOT_ASCII.test(text) ? eachCharacter(text, (char) => char.toUpperCase()) : text.toUpperCase();
}

export function lowerCase(text: string): string {
  return NOT_ASCII.test(text) ? eachCharacter(text, (char) => char.toLowerCase()) : text.toLowerCase();
}

export function titleCase(text: string): string {
  return text.replace(
    /(\p{L})([\p{L}\p{M}]*)/gu,
    (_, first: string, rest: string) => upperCase(first) + lowerCase(rest),
  );
}
