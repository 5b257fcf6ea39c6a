import { cached } from "../cache.js";
import type { Output } from "../context.js";
import { fail, TOO_LARGE } from "../errors.js";
import { bytesAsText, encodeText } from "../values/bytes.js";
import { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { numericValue, toText, type Value } from "../values/value.js";
import { exactInteger, tooFew } from "./format-fields.js";
import { integerValue } from "./scan-template.js";

interface Field {
  readonly type: string;
  readonly isUnsigned: boolean;
  readonly count: number | "*" | undefined;
  /** Raised when this field is reached. */
  readonly problem: string | undefined;
}

const NUMBER_SIZES: Readonly<Record<string, number>> = { c: 1, s: 2, S: 2, i: 4, I: 4, w: 8, W: 8, f: 4, d: 8 };
const LARGEST_FLOAT = 3.4028234663852886e38;
const MAX_BYTES = 0x10000000;

function fieldOf([, type, flag, count]: RegExpMatchArray): Field {
  const problem = !/[aAbBhHcCsSiIwWfdxX@]/.test(type)
    ? `bad field specifier "${type}"`
    : type === "@" && !count
      ? 'missing count for "@" field specifier'
      : undefined;
  return {
    type: type === "C" ? "c" : type,
    isUnsigned: flag === "u" || type === "C",
    count: count === "*" ? "*" : count ? +count : undefined,
    problem,
  };
}

const fieldsOf = /* @__PURE__ */ cached((template) => Array.from(template.matchAll(/([^ ])(u?)(\*|\d*)/gsu), fieldOf));

function countOf(field: Field, all: number): number {
  return field.count === "*" ? all : (field.count ?? 1);
}

function zeroBytes(length: number): Uint8Array {
  return length > MAX_BYTES ? fail(TOO_LARGE) : new Uint8Array(length);
}

const bitsPerDigit = (type: string): number => (type === "b" || type === "B" ? 1 : 4);

/** How far the digit at `index` is shifted within its byte. Upper-case types fill a byte from its high end. */
function digitShift(type: string, index: number): number {
  const bits = bitsPerDigit(type);
  const shift = (index * bits) % 8;
  return type < "a" ? 8 - bits - shift : shift;
}

function packText(field: Field, text: string): Uint8Array {
  const source = encodeText(text);
  const bytes = zeroBytes(countOf(field, source.length)).fill(field.type === "A" ? 32 : 0);
  bytes.set(source.subarray(0, bytes.length));
  return bytes;
}

function packDigits(field: Field, text: string): Uint8Array {
  const bits = bitsPerDigit(field.type);
  const count = countOf(field, text.length);
  const bytes = zeroBytes(Math.ceil((count * bits) / 8));
  for (let at = 0; at < Math.min(count, text.length); at++) {
    const digit = Number.parseInt(text[at], 2 ** bits);
    if (Number.isNaN(digit)) fail(`expected ${bits === 1 ? "binary" : "hexadecimal"} string but got "${text}" instead`);
    bytes[(at * bits) >> 3] |= digit << digitShift(field.type, at);
  }
  return bytes;
}

function packNumbers(field: Field, value: Value): Uint8Array {
  const { type } = field;
  const size = NUMBER_SIZES[type];
  const items = field.count === undefined ? [value] : toList(value).toArray();
  const count = countOf(field, items.length);
  if (count > items.length) fail("number of elements in list does not match count");
  const bytes = zeroBytes(count * size);
  const view = new DataView(bytes.buffer);
  items.slice(0, count).forEach((item, index) => {
    const at = index * size;
    if (type === "f" || type === "d") {
      const n = numericValue(item) ?? fail(`expected floating-point number but got "${toText(item)}"`);
      if (type === "d") view.setFloat64(at, n + 0, true);
      else view.setFloat32(at, Math.max(-LARGEST_FLOAT, Math.min(n + 0, LARGEST_FLOAT)), true);
      return;
    }
    let n = exactInteger(item);
    for (let byte = 0; byte < size; byte++, n >>= 8n)
      bytes[at + (type < "a" ? size - 1 - byte : byte)] = Number(n & 255n);
  });
  return bytes;
}

export function binaryFormat(template: string, ...values: Value[]): string {
  let bytes = zeroBytes(64);
  let length = 0;
  let at = 0;
  let next = 0;
  const put = (added: Uint8Array): void => {
    if (at + added.length > bytes.length) {
      const larger = new Uint8Array(2 * (at + added.length));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(added, at);
    at += added.length;
    length = Math.max(length, at);
  };
  for (const field of fieldsOf(template)) {
    const { type, problem } = field;
    if (problem) fail(problem);
    if (type === "X") at = Math.max(0, at - countOf(field, at));
    else if (type === "@") {
      const target = countOf(field, length);
      at = Math.min(target, length);
      put(zeroBytes(target - at));
    } else if (type === "x") {
      put(zeroBytes(field.count === "*" ? fail('cannot use "*" in format string with "x"') : countOf(field, 0)));
    } else {
      const value = values[next++] ?? tooFew();
      if (NUMBER_SIZES[type]) put(packNumbers(field, value));
      else put(type === "a" || type === "A" ? packText(field, toText(value)) : packDigits(field, toText(value)));
    }
  }
  return bytesAsText(bytes.subarray(0, length));
}

function unpackNumber({ type, isUnsigned }: Field, bytes: Uint8Array): Value {
  if (type === "f" || type === "d") {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    return type === "f" ? view.getFloat32(0, true) : view.getFloat64(0, true);
  }
  const n = (type < "a" ? [...bytes] : [...bytes].reverse()).reduce((all, byte) => (all << 8n) | BigInt(byte), 0n);
  return integerValue(isUnsigned ? n : BigInt.asIntN(8 * bytes.length, n));
}

/** A field's value and its size in bytes, or undefined if too few bytes are left. */
function unpack(field: Field, rest: Uint8Array): [value: Value, size: number] | undefined {
  const { type } = field;
  const isText = type === "a" || type === "A";
  const bits = isText ? 8 : 8 * NUMBER_SIZES[type] || bitsPerDigit(type);
  const count = countOf(field, Math.floor((8 * rest.length) / bits));
  const size = Math.ceil((count * bits) / 8);
  if (size > rest.length) return undefined;
  if (isText) {
    let end = size;
    while (type === "A" && end > 0 && (rest[end - 1] === 0 || rest[end - 1] === 32)) end--;
    return [bytesAsText(rest.subarray(0, end)), size];
  }
  const items = Array.from({ length: count }, (_, at): Value => {
    if (bits >= 8) return unpackNumber(field, rest.subarray((at * bits) / 8, ((at + 1) * bits) / 8));
    return ((rest[(at * bits) >> 3] >> digitShift(type, at)) & (2 ** bits - 1)).toString(16);
  });
  return [bits < 8 ? items.join("") : field.count === undefined ? items[0] : new List(items), size];
}

/** No field takes more than 8 bytes for each of its count. */
function mostBytesRead(fields: readonly Field[]): number {
  return fields.reduce((sum, field) => sum + 8 * countOf(field, Number.POSITIVE_INFINITY), 0);
}

let latest: { data: string; readonly bytes: Uint8Array } | undefined;

/** A loop that walks long data, by `@` or by cutting off its start, must not encode all of it on each pass. */
function bytesToScan(data: string, fields: readonly Field[]): Uint8Array {
  const most = mostBytesRead(fields);
  if (most < 4096 || data.length < 4096) return encodeText(data.slice(0, most + 1));
  if (latest?.data === data) latest.data = data;
  else latest = { data, bytes: encodeText(data) };
  return latest.bytes;
}

export function binaryScan(data: string, template: string, ...outputs: Output[]): number {
  const fields = fieldsOf(template);
  const bytes = bytesToScan(data, fields);
  let at = 0;
  let stored = 0;
  for (const field of fields) {
    if (field.problem) fail(field.problem);
    if (field.type === "x") at = Math.min(bytes.length, at + countOf(field, bytes.length));
    else if (field.type === "X") at = Math.max(0, at - countOf(field, at));
    else if (field.type === "@") at = Math.min(bytes.length, countOf(field, bytes.length));
    else {
      const output = outputs[stored] ?? tooFew();
      const unpacked = unpack(field, bytes.subarray(at));
      if (!unpacked) break;
      output(unpacked[0]);
      at += unpacked[1];
      stored++;
    }
  }
  return stored;
}
