// Text by code points. What is learnt about a text is remembered, since loops ask about the same one again and again.
import { byteLength } from "./bytes.js";
import { toIndex } from "./indexes.js";
import type { LongText } from "./long-text.js";
import { cutFrom } from "./parts.js";
import { examined, recalled, succeed } from "./recent-texts.js";
import { hasPairs, type Piece, pieceOf } from "./text-piece.js";
import type { Value } from "./value.js";

const SHORT = 16;
const LONG = 256;

/** The last text of some length that lies in one piece, and in which every unit is a code point. */
let plainText = "";
/** The last text, short of long, that has pairs. */
let pairedText: Piece | undefined;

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

function longText(text: string): LongText {
  const known = examined(text);
  if (known.pieces.length === 1 && known.count === text.length) plainText = text;
  // To compare it with another text of its length would copy it.
  else if (plainText.length === text.length) plainText = "";
  return known;
}

/** Undefined stands for a text in which every unit is a code point. */
function pointsOf(text: string): Piece | undefined {
  if (isKnownPlain(text) || (text.length <= SHORT && isPlainUpTo(text, text.length))) return undefined;
  if (text.length >= LONG) return longText(text).whole();
  if (text === pairedText?.text) return pairedText;
  if (hasPairs(text)) pairedText = pieceOf(text);
  else plainText = text;
  return text === plainText ? undefined : pairedText;
}

/** `left + right`. What is known of a long one carries over, so a loop that grows and reads it stays linear. */
export function extended(left: string, right: string): string {
  const whole = left + right;
  if (whole.length > LONG) carryOver(left, right, whole);
  return whole;
}

function carryOver(left: string, right: string, whole: string): void {
  const growsAtEnd = left.length >= right.length;
  const known = recalled(growsAtEnd ? left : right);
  // Once a text has doubled unread, scanning it anew costs no more than keeping track.
  if (!known || known.before.length + known.after.length > known.count) return;
  if (growsAtEnd) known.after += right;
  else known.before = left + known.before;
  known.text = whole;
  known.reads = 0;
}

export function stringLength(text: string): number {
  return isKnownPlain(text) ? text.length : countPoints(text);
}

function countPoints(text: string): number {
  return (text.length >= LONG ? longText(text) : pointsOf(text))?.count ?? text.length;
}

export function stringByteLength(text: string): number {
  if (text.length < LONG) return byteLength(text);
  let bytes = 0;
  for (const piece of longText(text).pieces) {
    piece.bytes ??= byteLength(piece.text);
    bytes += piece.bytes;
  }
  return bytes;
}

/** The UTF-16 offset of a code point. Indexes outside the text go to its nearer end. */
export function unitOffset(text: string, index: number): number {
  if (index <= 0) return 0;
  const points = pointsOf(text);
  return points ? points.offset(Math.min(index, points.count)) : Math.min(index, text.length);
}

/** The index of the code point at a UTF-16 offset; -1 stays -1. */
export function pointIndex(text: string, offset: number): number {
  return offset <= SHORT && isPlainUpTo(text, offset) ? offset : (pointsOf(text)?.index(offset) ?? offset);
}

export function stringIndex(text: string, index: Value): string {
  // The usual case calls nothing, since engines inline only so much into a scanner's loop.
  if (typeof index !== "number" || index >>> 0 !== index || index >= text.length || text !== plainText) {
    return findPoint(text, indexIn(text, index));
  }
  plainText = text;
  return text[index];
}

/** The position that an index means in a text. */
export function indexIn(text: string, index: Value): number {
  return typeof index === "number" && (index | 0) === index ? index : writtenIndex(text, index);
}

function writtenIndex(text: string, index: Value): number {
  return toIndex(index, stringLength(text) - 1);
}

function findPoint(text: string, index: number): string {
  if (index < 0 || index >= text.length) return "";
  if (isKnownPlain(text)) return text[index];
  if (text.length < LONG && index < 4 && isPlainUpTo(text, index + 1)) return text[index];
  const points = text.length >= LONG ? longText(text) : pointsOf(text);
  return !points ? text[index] : index < points.count ? points.at(index) : "";
}

/** Code points from `from` up to, but not including, `to`. */
export function pointSlice(text: string, from: number, to: number): string {
  const start = Math.max(0, from);
  if (to <= start) return "";
  if (to - start < LONG && isKnownPlain(text)) return cutFrom(text, text.slice(start, to));
  return text.length < LONG ? shortSlice(text, start, to) : longSlice(text, start, to);
}

function shortSlice(text: string, start: number, to: number): string {
  return pointsOf(text) ? text.slice(unitOffset(text, start), unitOffset(text, to)) : text.slice(start, to);
}

function longSlice(text: string, start: number, to: number): string {
  const known = longText(text);
  if (start >= known.count) return "";
  const part = known.slice(start, Math.min(to, known.count));
  // Most of a text is what a loop that consumes it will ask about next.
  if (part.text.length >= LONG && part.count < known.count && 2 * part.count > known.count) succeed(known, part);
  return cutFrom(text, part.text);
}

/** The text without `front` units at its start and `back` units at its end. */
export function shortened(text: string, front: number, back: number): string {
  if (front + back === 0) return text;
  const known = text.length >= LONG && recalled(text);
  if (!known) return cutFrom(text, text.slice(front, text.length - back));
  return pointSlice(text, pointIndex(text, front), pointIndex(text, text.length - back));
}

/** A code point as a regular expression with the `u` flag takes it literally, inside a set too. */
export function pointPattern(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

export function charPattern(char: string): string {
  return pointPattern(char.codePointAt(0) as number);
}
