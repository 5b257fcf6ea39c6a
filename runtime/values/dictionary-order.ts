// Tcl's dictionary order: runs of digits compare as numbers, and case and leading zeros only break ties.
import { lowerCase } from "./letter-case.js";

const ZERO = 48;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

function lowerCode(code: number): number {
  if (code < 0x80) return code >= 65 && code <= 90 ? code + 32 : code;
  return lowerCase(String.fromCodePoint(code)).codePointAt(0) as number;
}

/** Where the number at `start` begins, without its leading zeros. */
function pastZeros(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) === ZERO && isDigit(text.charCodeAt(at + 1))) at++;
  return at;
}

export function compareDictionary(a: string, b: string): number {
  let tieBreak = 0;
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const x = a.codePointAt(i) as number;
    const y = b.codePointAt(j) as number;
    if (isDigit(x) && isDigit(y)) {
      const from = pastZeros(a, i);
      const otherFrom = pastZeros(b, j);
      tieBreak ||= from - i - (otherFrom - j);
      let difference = 0;
      for (i = from, j = otherFrom; isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j)); i++, j++) {
        difference ||= a.charCodeAt(i) - b.charCodeAt(j);
      }
      // The number with more digits is the greater.
      difference = +isDigit(a.charCodeAt(i)) - +isDigit(b.charCodeAt(j)) || difference;
      if (difference !== 0) return difference;
      continue;
    }
    if (x !== y) {
      if (lowerCode(x) !== lowerCode(y)) return lowerCode(x) - lowerCode(y);
      tieBreak ||= lowerCode(x) === x ? 1 : -1;
    }
    i += x > 0xffff ? 2 : 1;
    j += y > 0xffff ? 2 : 1;
  }
  return a.length - i - (b.length - j) || tieBreak;
}
