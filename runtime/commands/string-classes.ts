import type { Output } from "../context.js";
import { fail } from "../errors.js";
import { pointIndex } from "../values/code-points.js";
import { parseList } from "../values/list-parser.js";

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

/** Where a text stops fitting a class, as a UTF-16 offset: undefined if it fits, -1 if it is a number too large. */
type Test = (text: string) => number | undefined;

function numberTest(prefix: RegExp, bits?: number): Test {
  return (text) => {
    const match = prefix.exec(text);
    if (match?.[0].length !== text.length) return match?.[0].length ?? 0;
    return bits && BigInt(match[1]) >> BigInt(bits) ? -1 : undefined;
  };
}

/** Tcl takes any unambiguous start of these words here. */
function wordTest(words: RegExp): Test {
  return (text) => (words.test(text) ? undefined : 0);
}

function makeTests(): Map<string, Test> {
  const integer = /^[ \t-\r]*[+-]?(0x[\da-f]+|\d+)[ \t-\r]*/i;
  const truths = "1|t(r(ue?)?)?|y(es?)?|on";
  const untruths = "0|f(a(l(se?)?)?)?|no?|off?";
  const tests = new Map<string, Test>([
    ["boolean", wordTest(new RegExp(`^(${truths}|${untruths})$`, "i"))],
    ["true", wordTest(new RegExp(`^(${truths})$`, "i"))],
    ["false", wordTest(new RegExp(`^(${untruths})$`, "i"))],
    ["double", numberTest(/^[ \t-\r]*[+-]?(0x[\da-f]+|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)[ \t-\r]*/i)],
    ["entier", numberTest(integer)],
    ["integer", numberTest(integer, 32)],
    ["wideinteger", numberTest(integer, 64)],
  ]);
  tests.set("list", (text) => {
    const parsed = parseList(text);
    return Array.isArray(parsed) ? undefined : parsed.at;
  });
  for (const [name, members] of Object.entries(CHARACTER_CLASSES)) {
    const outsider = new RegExp(`[^${members}]`, "u");
    tests.set(name, (text) => outsider.exec(text)?.index);
  }
  return tests;
}

let tests: Map<string, Test> | undefined;

export function stringIs(name: string, text: string, isStrict = 0, failIndex?: Output): number {
  tests ??= makeTests();
  const test = tests.get(name) ?? tests.get(name.toLowerCase());
  if (!test) {
    const names = [...tests.keys()].sort();
    return fail(`bad class "${name}": must be ${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`);
  }
  const failure = text !== "" ? test(text) : isStrict && test !== tests.get("list") ? 0 : undefined;
  if (failure === undefined) return 1;
  failIndex?.(pointIndex(text, failure));
  return 0;
}
