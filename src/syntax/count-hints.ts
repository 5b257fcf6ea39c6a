// What the author of a command with the wrong number of words probably meant.
import type { Entry } from "../commands/table.js";
import type { Word } from "./word.js";

const OPERATOR = /^(\*\*|[-+*/%^]|[<>]=?|[=!]=|&&|\|\|)$/;
const ENDS_OPERAND = /^[-(]*[$[\d]|\)$/;

/** The words, with each run that operators join put in `[EXPR …]`. */
function withExpressions(words: readonly string[]): string[] {
  const result: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const first = at;
    while (at + 2 < words.length && OPERATOR.test(words[at + 1]) && ENDS_OPERAND.test(words[at])) at += 2;
    result.push(at > first ? `[EXPR ${words.slice(first, at + 1).join(" ")}]` : words[at]);
  }
  return result;
}

export function countHint(text: string, { row, min, max }: Entry, args: readonly Word[]): string {
  if (args.length < min) return `it lacks ${row.usage.split(" ").slice(args.length, min).join(" and ")}`;
  const written = args.map(({ start, end }) => text.slice(start, end));
  if (written.some((word) => word.startsWith("{"))) return 'braces do not group words in BCL: use "quotes" or [LIST …]';
  const words = written.filter((word, at) => word !== "=" || at !== 1);
  const mended = withExpressions(words);
  if (mended.length < words.length && mended.length <= max) return `write ${row.name} ${mended.join(" ")}`;
  if (written.includes("=")) return "write SET name value, without =";
  const [name, ...value] = words;
  if (row.name === "SET" && value.length > 1 && !/["']/.test(value.join("")))
    return `put quotes around a value with spaces: SET ${name} "${value.join(" ")}"`;
  if (max === 0) return "it takes no arguments";
  const most = `it takes at most ${max} ${max === 1 ? "argument" : "arguments"}, and has ${args.length}`;
  return `${most}: put quotes around text with spaces, and [ ] around a command`;
}
