// The conversions of FORMAT.

import { fail } from "../errors.js";
import { pointSlice, stringLength } from "../values/code-points.js";
import { fixedText, significantDigits } from "../values/decimal.js";
import { mathInt } from "../values/math.js";
import { numberText, printedValue } from "../values/number-text.js";
import { numericValue, toText, type Value } from "../values/value.js";

export interface Field {
  readonly conversion: string;
  readonly left: boolean;
  readonly zeros: boolean;
  readonly alternate: boolean;
  /** What stands before a number that is not negative. */
  readonly plus: string;
  readonly width: number;
  /** -1 if none is given. */
  readonly precision: number;
  /** The size of negative numbers in unsigned conversions. */
  readonly bits: number;
}

const SPACES = ["", " ", "  ", "   ", "    ", "     ", "      ", "       ", "        ", "         ", "          "];
const ZEROS = ["", "0", "00", "000", "0000", "00000", "000000", "0000000", "00000000"];

function padded(field: Field, text: string, length = text.length): string {
  const gap = field.width - length;
  if (gap <= 0) return text;
  const spaces = SPACES[gap] ?? " ".repeat(gap);
  return field.left ? text + spaces : spaces + text;
}

function zeroFilled(digits: string, width: number): string {
  const gap = width - digits.length;
  return gap > 0 ? (ZEROS[gap] ?? "0".repeat(gap)) + digits : digits;
}

function paddedNumber(field: Field, prefix: string, digits: string, mayFill: boolean): string {
  if (field.zeros && mayFill && !field.left) return prefix + zeroFilled(digits, field.width - prefix.length);
  return padded(field, prefix + digits);
}

function wholeNumber(value: Value): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  const n = mathInt(numericValue(value) ?? Number.NaN);
  return Number.isFinite(n) ? n : fail(`expected integer but got "${toText(value)}"`);
}

/** A whole number with all its digits, even if its text has more than a double holds. */
export function exactInteger(value: Value): bigint {
  const match = typeof value !== "number" && /^\s*([+-]?)(\d+|0x[\da-f]+)\s*$/i.exec(toText(value));
  if (!match) return BigInt(wholeNumber(value));
  return match[1] === "-" ? -BigInt(match[2]) : BigInt(match[2]);
}

function formatDecimal(field: Field, value: Value): string {
  const n = wholeNumber(value);
  const digits = Number.isSafeInteger(n) ? `${Math.abs(n)}` : `${exactInteger(value)}`.replace("-", "");
  return paddedNumber(field, n < 0 ? "-" : field.plus, zeroFilled(digits, field.precision), field.precision < 0);
}

function formatUnsigned(field: Field, value: Value): string {
  const { conversion } = field;
  const radix = conversion === "u" ? 10 : conversion === "o" ? 8 : conversion === "b" ? 2 : 16;
  const n = wholeNumber(value);
  const plain = (n >>> 0 === n && field.bits > 16 ? n : BigInt.asUintN(field.bits, exactInteger(value))).toString(
    radix,
  );
  const digits = zeroFilled(conversion === "X" ? plain.toUpperCase() : plain, field.precision);
  const marker = radix === 8 ? (digits[0] === "0" ? "" : "0") : `0${conversion}`;
  return paddedNumber(field, field.alternate && radix !== 10 && n !== 0 ? marker : "", digits, field.precision < 0);
}

function exponentText(field: Field, digits: string, exponent: number): string {
  const point = digits.length > 1 || field.alternate ? "." : "";
  return `${digits[0]}${point}${digits.slice(1)}e${exponent < 0 ? "-" : "+"}${zeroFilled(`${Math.abs(exponent)}`, 2)}`;
}

/** Up to 15 digits of a computed number are rounded from what it prints as. */
function realDigits(field: Field, size: number, isComputed: boolean): string {
  const { conversion, alternate } = field;
  const precision = field.precision < 0 ? 6 : field.precision;
  if (conversion === "f" || conversion === "F") {
    return fixedText(size, precision, isComputed) + (alternate && precision === 0 ? "." : "");
  }
  const isGeneral = conversion === "g" || conversion === "G";
  const decimals = isGeneral ? Math.max(0, precision - 1) : precision;
  const shown = isComputed && decimals < 15 ? printedValue(size) : size;
  const [digits, exponent] = significantDigits(shown, decimals);
  if (!isGeneral) return exponentText(field, digits, exponent);
  const text =
    exponent < -4 || exponent > decimals
      ? exponentText(field, digits, exponent)
      : fixedText(shown, decimals - exponent, false) + (alternate && decimals === exponent ? "." : "");
  return alternate || !text.includes(".") ? text : text.replace(/\.?0*(e|$)/, "$1");
}

function formatReal(field: Field, value: Value): string {
  const n = numericValue(value) ?? fail(`expected floating-point number but got "${toText(value)}"`);
  const size = Math.abs(n);
  const isFiniteNumber = Number.isFinite(n);
  const isComputed = typeof (typeof value === "object" ? value.at(0) : value) === "number";
  const digits = isFiniteNumber ? realDigits(field, size, isComputed) : numberText(size).toLowerCase();
  const cased = field.conversion < "a" ? digits.toUpperCase() : digits;
  return paddedNumber(field, n < 0 ? "-" : field.plus, cased, isFiniteNumber);
}

function formatText(field: Field, value: Value): string {
  const text = field.precision < 0 ? toText(value) : pointSlice(toText(value), 0, field.precision);
  if (field.width === 0) return text;
  const length = stringLength(text);
  if (field.zeros && !field.left) return zeroFilled(text, field.width + text.length - length);
  return padded(field, text, length);
}

function formatCharacter(field: Field, value: Value): string {
  const code = wholeNumber(value);
  const char =
    code >= 0 && code <= 0xffff
      ? String.fromCharCode(code)
      : String.fromCodePoint(code < 0 || code > 0x10ffff ? 0xfffd : code);
  return field.width === 0 ? char : formatText({ ...field, precision: -1 }, char);
}

export function formatField(field: Field, value: Value): string {
  switch (field.conversion) {
    case "d":
    case "i":
      return formatDecimal(field, value);
    case "s":
      return formatText(field, value);
    case "f":
    case "F":
    case "e":
    case "E":
    case "g":
    case "G":
      return formatReal(field, value);
    case "c":
      return formatCharacter(field, value);
    default:
      return formatUnsigned(field, value);
  }
}

export function tooFew(): never {
  return fail("not enough arguments for all format specifiers");
}
