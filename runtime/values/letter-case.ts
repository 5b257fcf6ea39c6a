// Tcl changes case one character at a time: ß stays ß, and no text changes its length.

function eachCharacter(text: string, change: (char: string) => string): string {
  return text.replace(/[a-z]+|[^\0-\x7f]/giu, (run) => (change(run).length === run.length ? change(run) : run));
}

export function upperCase(text: string): string {
  const upper = text.toUpperCase();
  return upper.length === text.length ? upper : eachCharacter(text, (char) => char.toUpperCase());
}

export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length && !text.includes("Σ")
    ? lower
    : eachCharacter(text, (char) => char.toLowerCase());
}

export function titleCase(text: string): string {
  return text.replace(
    /(\p{L})([\p{L}\p{M}]*)/gu,
    (_, first: string, rest: string) => upperCase(first) + lowerCase(rest),
  );
}
