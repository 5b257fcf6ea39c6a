// The steps of a SCAN template.
import { cached } from "../cache.js";
import { charPattern } from "../values/code-points.js";
import type { Value } from "../values/value.js";

/** Where what it takes from `start` on ends, or -1. */
type Reader = (text: string, start: number) => number;

interface Conversion {
  readonly read: Reader;
  readonly skipsSpace: boolean;
  /** Undefined for text that is only passed over. */
  readonly convert: ((matched: string, consumed: number) => Value) | undefined;
}

export interface ScanStep extends Conversion {
  /** 0 for any width. */
  readonly width: number;
  readonly isStored: boolean;
}

export interface ScanTemplate {
  readonly steps: readonly ScanStep[];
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

function readerOf(sticky: RegExp): Reader {
  return (text, start) => {
    sticky.lastIndex = start;
    return sticky.test(text) ? sticky.lastIndex : -1;
  };
}

function readCharacter(text: string, start: number): number {
  return start >= text.length ? -1 : start + ((text.codePointAt(start) as number) > 0xffff ? 2 : 1);
}

export function pastSpace(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 32 && ((code > 32 && code < 0xa0) || !/\s/.test(text[at]))) break;
  }
  return at;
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

function conversionStep(conversion: string, takesRest: boolean): Conversion | undefined {
  const spaced = (pattern: RegExp, convert: Conversion["convert"]): Conversion => ({
    read: readerOf(pattern),
    convert,
    skipsSpace: true,
  });
  if (conversion.length > 1 && conversion[0] === "[") {
    return { read: readerOf(setPattern(conversion.slice(1, -1))), convert: asText, skipsSpace: false };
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
      return { read: readCharacter, convert: (char) => char.codePointAt(0) as number, skipsSpace: false };
    case "n":
      return { read: (_, start) => start, convert: (_, consumed) => consumed, skipsSpace: false };
    default:
      if (!/^[fFeEgG]$/.test(conversion)) return undefined;
      return spaced(/[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy, Number);
  }
}

function parseTemplate(template: string): ScanTemplate {
  const steps: ScanStep[] = [];
  const broken = (problem: string): ScanTemplate => ({ steps, stored: 0, problem });
  for (const match of template.matchAll(/\s+|%%|%(\*?)(\d*)(?:ll|[hlL])?(\[(?:\^.|[^^])[^\]]*\]|.?)|./gsu)) {
    const [whole, star, width, conversion] = match;
    if (conversion === undefined) {
      const read = /\s/.test(whole) ? pastSpace : readerOf(new RegExp(charPattern(whole), "uy"));
      steps.push({ read, convert: undefined, skipsSpace: false, width: 0, isStored: false });
      continue;
    }
    const step = conversionStep(conversion, whole === "%s" && match.index + 2 === template.length);
    if (conversion === "[") return broken("unmatched [ in format string");
    if (!step) return broken(`bad scan conversion character "${conversion}"`);
    if (conversion === "c" && width) return broken("field width may not be specified in %c conversion");
    const { read, convert, skipsSpace } = step;
    steps.push({ read, convert, skipsSpace, width: +width, isStored: !star });
  }
  return { steps, stored: steps.filter((step) => step.isStored).length };
}

export const scanTemplate: (template: string) => ScanTemplate = /* @__PURE__ */ cached(parseTemplate);
