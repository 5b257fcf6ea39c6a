// Text is UTF-8 outside. A byte that is not part of valid UTF-8 is held as U+DC80 to U+DCFF, and goes back out as itself.
const RAW_BYTE = /[\udc80-\udcff]/u;
const RAW_BASE = 0xdc00;

/** Bytes 0x80 to 0x9F in Windows-1252. Node's own decoder reads them as Latin-1. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

let strictDecoder: TextDecoder | undefined;

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

/** A copy. Engines hold a slice as a view, which keeps the whole of its text in memory. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

export function encodeText(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!hasRawBytes(text)) return encoder.encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const char of text) {
    const code = char.charCodeAt(0);
    if (code < 0x80 || (code >= RAW_BASE + 0x80 && code <= RAW_BASE + 0xff)) bytes[length++] = code & 0xff;
    else length += encoder.encodeInto(char, bytes.subarray(length)).written;
  }
  return bytes.subarray(0, length);
}

export function byteLength(text: string): number {
  return encodeText(text).length;
}

export function fromUnits(units: Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 4096));
  }
  return text;
}

/** One character for each byte. */
export function bytesAsText(bytes: Uint8Array): string {
  return fromUnits(Uint16Array.from(bytes, (byte) => (byte < 0x80 ? byte : RAW_BASE + byte)));
}

/** The code point of the valid sequence of `length` bytes at `at`, or -1. */
function sequenceAt(bytes: Uint8Array, at: number, length: number): number {
  let code = bytes[at] & (0xff >> (length + 1));
  for (let next = at + 1; next < at + length; next++) {
    if ((bytes[next] & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (bytes[next] & 0x3f);
  }
  const least = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000;
  return code < least || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? -1 : code;
}

function decodeMixed(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at];
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    const code = byte >= 0xc2 && byte <= 0xf4 ? sequenceAt(bytes, at, length) : -1;
    at += code < 0 ? 1 : length;
    if (code < 0) units[count++] = byte < 0x80 ? byte : RAW_BASE + byte;
    else if (code <= 0xffff) units[count++] = code;
    else {
      units[count++] = 0xd7c0 + (code >> 10);
      units[count++] = 0xdc00 + (code & 0x3ff);
    }
  }
  return fromUnits(units.subarray(0, count));
}

export function decodeBytes(bytes: Uint8Array): string {
  strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}
