import { cached } from "../cache.js";
import type { Output } from "../context.js";
import { fail } from "../errors.js";
import { charPattern, cutFrom, pointIndex } from "../values/code-points.js";
import { List } from "../values/list.js";
import type { Value } from "../values/value.js";

interface Step {
  /** Sticky. What it matches is consumed. */
  readonly pattern: RegExp;
  readonly skipsSpace: boolean;
  readonly width?: number;
  /** Absent for text that is only passed over. */
  readonly convert?: (matched: string, consumed: number) => Value;
  readonly isStored?: boolean;
}

export interface ScanTemplate {
  readonly steps: readonly Step[];
  readonly stored: number;
  readonly problem?: string;
}

/** A number where a double holds it exactly, else its digits. */
export function integerValue(n: bigint): Value {
  return Number.isSafeInteger(Number(n)) ? Number(n) : `${n}`;
}

function integerReader(prefix: string, isUnsigned = false): (matched: string) => Value {
  return (matched) => {
    if (prefix === "" && !isUnsigned && matched.length < 16) return +matched + 0;
    const digits = matched.replace(/^[+-]/, "");
    const size = BigInt(digits.toLowerCase().startsWith(prefix) ? digits : prefix + digits);
    const n = matched[0] === "-" ? -size : size;
    return integerValue(isUnsigned ? BigInt.asUintN(64, n) : n);
  };
}

function anyBase(matched: string): Value {
  return integerReader(/^[+-]?0x/i.test(matched) ? "0x" : /^[+-]?0/.test(matched) ? "0o" : "")(matched);
}

const asText = (matched: string): Value => matched;

function setPattern(set: string): RegExp {
  const isNegated = set[0] === "^";
  const members = set.slice(+isNegated).replace(/(.)-(.)|./gsu, (char, from?: string, to?: string) => {
    if (from === undefined || to === undefined) return charPattern(char);
    return (from < to ? [from, to] : [to, from]).map(charPattern).join("-");
  });
  return new RegExp(`[${isNegated ? "^" : ""}${members}]+`, "uy");
}

function conversionStep(conversion: string, takesRest: boolean): Step | undefined {
  const spaced = (pattern: RegExp, convert: Step["convert"]): Step => ({ pattern, convert, skipsSpace: true });
  if (conversion.length > 1 && conversion[0] === "[") {
    return { pattern: setPattern(conversion.slice(1, -1)), convert: asText, skipsSpace: false };
  }
  switch (conversion) {
    case "d":
    case "u":
      return spaced(/[+-]?\d+/y, integerReader("", conversion === "u"));
    case "i":
      return spaced(/[+-]?(0x[\da-f]+|0[0-7]*|\d+)/iy, anyBase);
    case "o":
      return spaced(/[+-]?[0-7]+/y, integerReader("0o"));
    case "x":
    case "X":
      return spaced(/[+-]?(0x)?[\da-f]+/iy, integerReader("0x"));
    case "b":
      return spaced(/[+-]?(0b)?[01]+/iy, integerReader("0b"));
    case "s":
      return spaced(takesRest ? /.+/sy : /\S+/y, asText);
    case "c":
      return { pattern: /./suy, convert: (char) => char.codePointAt(0) as number, skipsSpace: false };
    case "n":
      return { pattern: /(?:)/y, convert: (_, consumed) => consumed, skipsSpace: false };
    default:
      if (!/^[fFeEgG]$/.test(conversion)) return undefined;
      return spaced(/[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy, Number);
  }
}

function parseTemplate(template: string): ScanTemplate {
  const steps: Step[] = [];
  const broken = (problem: string): ScanTemplate => ({ steps, stored: 0, problem });
  for (const match of template.matchAll(/\s+|%%|%(\*?)(\d*)(?:ll|[hlL])?(\[(?:\^.|[^^])[^\]]*\]|.?)|./gsu)) {
    const [whole, star, width, conversion] = match;
    if (conversion === undefined) {
      const pattern = /\s/.test(whole) ? /\s*/y : new RegExp(charPattern(whole), "uy");
      steps.push({ pattern, skipsSpace: false });
      continue;
    }
    const step = conversionStep(conversion, whole === "%s" && match.index + 2 === template.length);
    if (conversion === "[") return broken("unmatched [ in format string");
    if (!step) return broken(`bad scan conversion character "${conversion}"`);
    if (conversion === "c" && width) return broken("field width may not be specified in %c conversion");
    steps.push({ ...step, width: +width, isStored: !star });
  }
  return { steps, stored: steps.filter((step) => step.isStored).length };
}

export const scanTemplate: (template: string) => ScanTemplate = /* @__PURE__ */ cached(parseTemplate);

const SPACE = /\s*/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

/** The stored values, or undefined if the text ran out before any conversion. */
function readFields(text: string, steps: readonly Step[]): Value[] | undefined {
  const values: Value[] = [];
  let converted = false;
  let at = 0;
  for (const { pattern, skipsSpace, width, convert, isStored } of steps) {
    if (skipsSpace) at += (matchAt(SPACE, text, at) as string).length;
    const field = width ? [...text.slice(at, at + 2 * width)].slice(0, width).join("") : undefined;
    const matched = field === undefined ? matchAt(pattern, text, at) : matchAt(pattern, field, 0);
    if (matched === undefined) {
      const rest = text.slice(at, at + 3);
      return !converted && (rest === "" || (skipsSpace && /^[+-]?\.?$/.test(rest))) ? undefined : values;
    }
    if (convert && isStored) values.push(convert(cutFrom(text, matched), matched === "" ? pointIndex(text, at) : 0));
    converted ||= convert !== undefined;
    at += matched.length;
  }
  return values;
}

export function scan(text: string, template: ScanTemplate, ...outputs: Output[]): Value {
  if (template.problem) fail(template.problem);
  if (outputs.length > template.stored) fail("variable is not assigned by any conversion specifiers");
  if (outputs.length > 0 && outputs.length < template.stored) {
    fail("different numbers of variable names and field specifiers");
  }
  const values = readFields(text, template.steps);
  if (outputs.length === 0)
    return values ? new List(Array.from({ length: template.stored }, (_, at) => values[at] ?? "")) : "";
  for (let at = 0; at < outputs.length; at++) outputs[at](values?.[at] ?? "");
  return values?.length ?? -1;
}
