// Decimal digits of non-negative finite numbers, rounded as C rounds them: exactly, with ties to the even digit.
import { printedValue } from "./number-text.js";

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** The digits of `n * 10 ** scale`, rounded to a whole number. */
function scaledDigits(n: number, scale: number): string {
  let denominator = 1n;
  let whole = n;
  for (; whole % 1 !== 0; whole *= 2) denominator *= 2n;
  let numerator = BigInt(whole);
  if (scale < 0) denominator *= 10n ** BigInt(-scale);
  else numerator *= 10n ** BigInt(scale);
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return `${roundsUp ? quotient + 1n : quotient}`;
}

/** `isComputed` says that `n` is a result, whose digits past the fifteenth are hidden, and not what a text spells. */
export function fixedText(n: number, decimals: number, isComputed: boolean): string {
  const unit = POWERS_OF_TEN[decimals];
  const scaled = n * unit;
  const rounded = Math.round(scaled);
  // Away from a tie, neither hidden digits nor the error of that multiplication can change the outcome.
  if (scaled < 1e11 && Math.abs(scaled - rounded) < 0.499) {
    if (decimals === 0) return `${rounded}`;
    const whole = Math.floor(rounded / unit);
    return `${whole}.${`${rounded - whole * unit}`.padStart(decimals, "0")}`;
  }
  return exactFixedText(isComputed && n < 10 ** (15 - decimals) ? printedValue(n) : n, decimals);
}

function exactFixedText(n: number, decimals: number): string {
  // `toFixed` is exact too, but rounds a tie upward.
  if (n < 1e21 && decimals <= 100 && (n * 2 ** (decimals + 1)) % 2 !== 1) return n.toFixed(decimals);
  const digits = scaledDigits(n, decimals).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** `decimals + 1` significant digits, and the power of ten of the first. */
export function significantDigits(n: number, decimals: number): [digits: string, exponent: number] {
  const [mantissa, exponent] = n.toExponential(Math.min(decimals, 100)).split("e");
  const mayBeTie = decimals >= 100 || n.toExponential(decimals + 1).includes("5e");
  const digits = mayBeTie ? scaledDigits(n, decimals - +exponent) : mantissa.replace(".", "");
  return [digits.padStart(decimals + 1, "0"), +exponent];
}
