// BCL counts code points and JavaScript counts UTF-16 units. They differ only in text with surrogate pairs.
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;
const SHORT = 16;
const LONG = 256;
const REMEMBERED = 8;

/** Where each code point starts, then the text's length; undefined where every unit is a code point. */
type Offsets = Uint32Array | undefined;

/** The last text of some length in which every unit is a code point. */
let plainText = "";
const recent: { text: string; readonly offsets: Offsets }[] = [];

function measure(text: string): Offsets {
  if (!PAIR.test(text)) return undefined;
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) offsets[count++] = at;
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

function isPlainUpTo(text: string, end: number): boolean {
  for (let at = 0; at < end; at++) if (text.charCodeAt(at) >= 0xd800) return false;
  return true;
}

function isKnownPlain(text: string): boolean {
  if (text !== plainText) return false;
  // An equal text elsewhere in memory would be compared in full each time.
  plainText = text;
  return true;
}

function offsetsOf(text: string): Offsets {
  if (text.length <= SHORT) return isPlainUpTo(text, text.length) ? undefined : measure(text);
  if (isKnownPlain(text)) return undefined;
  const offsets = text.length < LONG ? measure(text) : recall(text);
  if (!offsets) plainText = text;
  return offsets;
}

/** Long texts are remembered, so that a loop over a few of them scans each once. */
function recall(text: string): Offsets {
  const entry = recent.find((known) => known.text === text) ?? { text, offsets: measure(text) };
  entry.text = text;
  if (!recent.includes(entry) && recent.unshift(entry) > REMEMBERED) recent.pop();
  return entry.offsets;
}

/** `text + suffix`. What is known of a long text carries over, so a loop that grows it and asks its length stays linear. */
export function extended(text: string, suffix: string): string {
  const whole = text + suffix;
  if (text.length < LONG) return whole;
  for (const entry of recent)
    if (entry.text === text && !entry.offsets && !/[\ud800-\udfff]/.test(suffix)) entry.text = whole;
  return whole;
}

export function stringLength(text: string): number {
  return isKnownPlain(text) ? text.length : countPoints(text);
}

function countPoints(text: string): number {
  const offsets = offsetsOf(text);
  return offsets ? offsets.length - 1 : text.length;
}

/** The UTF-16 offset of a code point. Indexes outside the text go to its nearer end. */
export function unitOffset(text: string, index: number): number {
  if (index <= 0) return 0;
  const offsets = offsetsOf(text);
  return offsets ? offsets[Math.min(index, offsets.length - 1)] : Math.min(index, text.length);
}

/** The index of the code point at a UTF-16 offset; -1 stays -1. */
export function pointIndex(text: string, offset: number): number {
  return offset <= SHORT && isPlainUpTo(text, offset) ? offset : searchIndex(text, offset);
}

function searchIndex(text: string, offset: number): number {
  const offsets = offsetsOf(text);
  if (!offsets) return offset;
  let low = 0;
  for (let high = offsets.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The code point at an index, or empty text. */
export function pointAt(text: string, index: number): string {
  const offsets = offsetsOf(text);
  if (!offsets) return index >= 0 && index < text.length ? text[index] : "";
  return index >= 0 && index < offsets.length - 1 ? text.slice(offsets[index], offsets[index + 1]) : "";
}

/** Code points from `from` up to, but not including, `to`. */
export function pointSlice(text: string, from: number, to: number): string {
  return text.slice(unitOffset(text, from), unitOffset(text, to));
}

/** A code point as a regular expression with the `u` flag takes it literally, inside a set too. */
export function pointPattern(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

export function charPattern(char: string): string {
  return pointPattern(char.codePointAt(0) as number);
}
