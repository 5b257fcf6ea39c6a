// STRING IS.
import { cached } from "../cache.js";
import type { Output } from "../context.js";
import { fail } from "../errors.js";
import { CHARACTER_CLASSES } from "../values/character-classes.js";
import { pointIndex } from "../values/code-points.js";
import { parseList } from "../values/list-parser.js";
import type { Flag } from "./flags.js";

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
function wordTest(words: string): Test {
  const whole = new RegExp(`^(${words})$`, "i");
  return (text) => (whole.test(text) ? undefined : 0);
}

function listTest(text: string): number | undefined {
  const parsed = parseList(text);
  return Array.isArray(parsed) ? undefined : parsed.at;
}

function characterTest(members: string): Test {
  const outsider = new RegExp(`[^${members}]`, "u");
  return (text) => outsider.exec(text)?.index;
}

const INTEGER = /^[ \t-\r]*[+-]?(0x[\da-f]+|\d+)[ \t-\r]*/i;
const DOUBLE = /^[ \t-\r]*[+-]?(0x[\da-f]+|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)[ \t-\r]*/i;
const TRUTHS = "1|t(r(ue?)?)?|y(es?)?|on";
const UNTRUTHS = "0|f(a(l(se?)?)?)?|no?|off?";

const UNKNOWN = 2;

export interface StringClass {
  readonly test: Test;
  /** A text up to this long fits if each of its characters does. */
  readonly longestRun: number;
  /** Whether each Latin-1 character fits on its own: 1, 0, or `UNKNOWN` until it is met. */
  readonly verdicts: Uint8Array;
}

function classWith(test: Test, longestRun = 1): StringClass {
  return { test, longestRun, verdicts: new Uint8Array(256).fill(UNKNOWN) };
}

const WHOLE_TEXT_CLASSES: Readonly<Record<string, () => StringClass>> = {
  boolean: () => classWith(wordTest(`${TRUTHS}|${UNTRUTHS}`)),
  true: () => classWith(wordTest(TRUTHS)),
  false: () => classWith(wordTest(UNTRUTHS)),
  double: () => classWith(numberTest(DOUBLE), 20),
  entier: () => classWith(numberTest(INTEGER), 20),
  integer: () => classWith(numberTest(INTEGER, 32), 9),
  wideinteger: () => classWith(numberTest(INTEGER, 64), 19),
  list: () => classWith(listTest),
};

/** An unknown name gives a class that fails when it is used. */
export const stringClass: (name: string) => StringClass = /* @__PURE__ */ cached((name): StringClass => {
  const key = name.toLowerCase();
  if (Object.hasOwn(CHARACTER_CLASSES, key)) return classWith(characterTest(CHARACTER_CLASSES[key]), 32);
  if (Object.hasOwn(WHOLE_TEXT_CLASSES, key)) return WHOLE_TEXT_CLASSES[key]();
  const names = Object.keys({ ...CHARACTER_CLASSES, ...WHOLE_TEXT_CLASSES }).sort();
  return classWith(() => fail(`bad class "${name}": must be ${names.slice(0, -1).join(", ")}, or ${names.at(-1)}`));
});

/** The output of release 0.1.0 passes the class's name. */
export function stringIs(kind: StringClass | string, text: string, strict?: Flag, failIndex?: Output): number {
  if (text.length === 1 && typeof kind === "object" && failIndex === undefined) {
    const verdict = kind.verdicts[text.charCodeAt(0)];
    if (verdict < UNKNOWN) return verdict;
  }
  return textIs(typeof kind === "string" ? stringClass(kind) : kind, text, strict, failIndex);
}

function isFittingRun({ test, longestRun, verdicts }: StringClass, text: string): boolean {
  if (text.length > longestRun) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= verdicts.length) return false;
    if (verdicts[code] === UNKNOWN) verdicts[code] = +(test(text[at]) === undefined);
    if (verdicts[code] === 0) return false;
  }
  return text !== "";
}

function textIs(kind: StringClass, text: string, strict: Flag, failIndex: Output | undefined): number {
  if (isFittingRun(kind, text)) return 1;
  const found = kind.test(text);
  const failure = text !== "" ? found : strict && kind.test !== listTest ? 0 : undefined;
  if (failure === undefined) return 1;
  failIndex?.(pointIndex(text, failure));
  return 0;
}
