// Regular expressions that are valid, but that quoting or another dialect has changed.
import { type BuiltinCall, type Expression, operandValues } from "../../syntax/tree.js";
import { outline, partsOfWord } from "../../syntax/word.js";
import type { Spot } from "./spot.js";

const ESCAPED_BOUND = /((?:[\]).]|\\[dswDSW]|(?<!\\)\w))\\\{([1-9]\d*(?:,\d*)?|0,\d*)\\\}/g;
/** What follows a backslash that quotes have removed from `\[`, where no set of characters would be written so. */
const NO_SET =
  /^\[(?:\(.*[+*}]\??\)|(?:\\[dwsS]|\.)[+*]\??|[A-Za-z]*?([A-Za-z])[A-Za-z]*?\1[A-Za-z]*|INFO|WARN|DEBUG)\]/;

/** A pattern as it is written between its quotes, unless that is far from its value. */
function writtenPattern(pattern: Expression, { text }: Spot): string {
  const written = text.slice(pattern.start, pattern.end);
  return /^".*"$/s.test(written) ? written.slice(1, -1) : written;
}

function lostEscape(value: string, written: string): string | undefined {
  if (value.includes("\b") && written.includes("\\b")) return "\\b is a backspace here, and not a word boundary";
  for (const { 0: sequence, index } of written.matchAll(/\\./gs)) {
    const rest = written.slice(index + 2, index + 60);
    if (sequence === "\\$" && /^(\\[dw]|\\?\[0-9|\((\\d|\\?\[0-9)|\d)/.test(rest) && /(?<!\\)\$[\\[(\d]/.test(value))
      return "\\$ reaches the pattern as $, which means the end of the text";
    if (sequence === "\\[" && NO_SET.test(`[${rest.replace("\\]", "]")}`) && !value.includes("\\["))
      return "\\[ reaches the pattern as [, which opens a set of characters";
  }
  return undefined;
}

function checkQuoting(pattern: Expression, value: string, at: Expression, spot: Spot): void {
  const written = writtenPattern(pattern, spot);
  const isVerbatim = written.startsWith("'") && !spot.analysis.options.compat;
  const message = isVerbatim ? undefined : lostEscape(value, written);
  if (!message) return;
  const plain = written.replace(/^'(.*)'$/s, "$1");
  const doubled = plain.replace(/\\./gs, (each) =>
    each === "\\b" ? "\\\\b" : /[$[\]]/.test(each) ? `\\\\${each}` : each,
  );
  const needsDoubles = partsOfWord(pattern).length > 1 || plain.includes("'") || spot.analysis.options.compat;
  const hint = needsDoubles ? `double the backslash: "${doubled}"` : `use single quotes: '${plain}'`;
  spot.warn(at, "suspect-pattern", message, hint);
}

function checkReplacement(replacement: Expression, pattern: string, spot: Spot): void {
  const value = outline(replacement, " ");
  const groups = pattern.match(/(?<!\\)\((?!\?)/g)?.length ?? 0;
  const [, number] = /\$([1-9])(?![\d]|[.,]\d)/.exec(value) ?? [];
  if (!(+number <= groups) || /\\\d|&/.test(value)) return;
  spot.warn(
    replacement,
    "suspect-pattern",
    `$${number} is plain text in a replacement`,
    `write \\${number} for the group`,
  );
}

export function checkPattern(node: BuiltinCall, spot: Spot): void {
  const { name } = node.row;
  if (name !== "REGEXP" && name !== "REGSUB") return;
  const [given, , replacement] = operandValues(node);
  const resolved = spot.variables.resolved(given);
  // The source of a word in another file is not at hand.
  const pattern = spot.variables.readBy(given)?.given[0]?.site.file.source.text === spot.text ? resolved : given;
  const value = outline(resolved, "x");
  if (name === "REGSUB") checkReplacement(replacement, value, spot);
  if (pattern.type === "literal" || pattern.type === "join") checkQuoting(pattern, value, pattern, spot);
  if (value.search(ESCAPED_BOUND) < 0) return;
  const hint = `leave out the backslashes: ${spot.quote(pattern).replace(/\\+\{([\d,]+)\\+\}/g, "{$1}")}`;
  spot.warn(pattern, "suspect-pattern", "\\{ and \\} match the braces themselves, and repeat nothing", hint);
}
