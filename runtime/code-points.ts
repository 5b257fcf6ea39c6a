// BCL counts code points and JavaScript counts UTF-16 units. They differ only in text with surrogate pairs.
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;
const SHORT = 16;
const REMEMBERED = 8;

/** Where each code point starts, then the text's length; undefined where every unit is a code point. */
type Offsets = Uint32Array | undefined;

let lastText = "";
let lastOffsets: Offsets;
const recent: { readonly text: string; readonly offsets: Offsets }[] = [];

function measure(text: string): Offsets {
  if (!PAIR.test(text)) return undefined;
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) offsets[count++] = at;
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

function offsetsOf(text: string): Offsets {
  if (text.length > SHORT) return text === lastText ? lastOffsets : recall(text);
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= 0xd800) return measure(text);
  return undefined;
}

/** Long texts are remembered, so that a loop over a few of them scans each once. */
function recall(text: string): Offsets {
  if (text.length < 256) lastOffsets = measure(text);
  else {
    let entry = recent.find((known) => known.text === text);
    if (!entry) {
      entry = { text, offsets: measure(text) };
      if (recent.unshift(entry) > REMEMBERED) recent.pop();
    }
    lastOffsets = entry.offsets;
  }
  lastText = text;
  return lastOffsets;
}

export function stringLength(text: string): number {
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
  const offsets = offset > 0 ? offsetsOf(text) : undefined;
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
