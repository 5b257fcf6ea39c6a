/** `n` to 15 significant digits, in exponent form. Exact ties go to the even digit, as in C. */
function fifteenDigits(n: number): string {
  const tie = (n * 2 ** 24) % 1 === 0 && /^(-?\d\.\d{13}[02468])50*(e.*)/.exec(n.toExponential(50));
  return tie ? tie[1] + tie[2] : n.toExponential(14);
}

/** The value that `n` prints as: comparisons, rounding and indexes go by it. */
export function printedValue(n: number): number {
  return n % 1 ? +fifteenDigits(n) : n;
}

/** Whole numbers print with all their digits, others as C's `%.15g`. */
export function numberText(n: number): string {
  if (Number.isInteger(n)) return `${Number.isSafeInteger(n) ? n : BigInt(n)}`;
  const shortest = `${n}`;
  if (!Number.isFinite(n)) return shortest.replace("inity", "");
  if (shortest.length < 17 && Math.abs(n) >= 1e-4) return shortest;
  const digits = fifteenDigits(n);
  const size = Math.abs(+digits);
  return size >= 1e-4 && size < 1e15 ? `${+digits}` : digits.replace(/\.?0*e(.)/, "e$1").replace(/-(\d)$/, "-0$1");
}

const NUMERIC = /^[ \t-\r]*([+-]?)(0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[ \t-\r]*$/i;

/** The number that `text` spells, if it is numeric text. */
export function parseNumber(text: string): number | undefined {
  if (text.charCodeAt(0) > 57) return undefined;
  // Up to 15 digits and a power of ten are both exact, so their quotient is rounded right.
  let digits = 0;
  let scale = 0;
  let at = 0;
  for (; at < text.length && at < 15; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit === -2 && at > 0 && scale === 0) scale = 1;
    else if (digit < 0 || digit > 9) break;
    else {
      digits = digits * 10 + digit;
      scale *= 10;
    }
  }
  if (at > 0 && at === text.length) return scale ? digits / scale : digits;
  const match = NUMERIC.exec(text);
  return match ? (match[1] === "-" ? -match[2] : +match[2]) : undefined;
}
