// EVAL. Libraries evaluate a different text on every pass of a loop, but mostly only its numbers differ, so code is
// kept by the shape of its text: the text with a hole for each whole number.
import { type Context, perInstance } from "../../runtime/context.js";
import { EVAL_FILE } from "../../runtime/report.js";
import { Source, type Span } from "../syntax/source.js";
import { Builder } from "./builder.js";
import { Activation, type Caller, Code } from "./code.js";
import { lowerFile } from "./lower-statements.js";
import { isCurrent, type Reading, read } from "./reading.js";

interface Entry extends Pick<Reading, "answers"> {
  readonly code: Code;
  /** Its numbers are all plain values, so the code serves any others. */
  readonly isGeneral: boolean;
}

const LONGEST_SHAPE = 500;
const MOST_ENTRIES = 1024;
const MOST_TEXT = 1 << 22;

const caches = /* @__PURE__ */ perInstance(() => ({
  byShape: new Map<number, Entry>(),
  byText: new Map<string, Entry>(),
  textLength: 0,
}));

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
/** A space, or one of `(,-`. */
const mayPrecedeHole = (code: number): boolean => code === 32 || code === 40 || code === 44 || code === 45;
/** The end, a space, a line end, or one of `),;]`. */
const mayFollowHole = (code: number): boolean =>
  code === 0 || code === 32 || code === 10 || code === 41 || code === 44 || code === 59 || code === 93;

/** Hashes a text without its holes, and collects their numbers and bounds. */
function scanShape(text: string, numbers: number[], bounds: number[]): number {
  let hash = 0;
  let previous = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (isDigit(code) && mayPrecedeHole(previous)) {
      let end = at;
      let n = 0;
      for (; end < text.length && isDigit(text.charCodeAt(end)); end++) n = n * 10 + text.charCodeAt(end) - 48;
      const printsTheSame = end - at <= 15 && (code !== 48 || end - at === 1);
      if (printsTheSame && mayFollowHole(end < text.length ? text.charCodeAt(end) : 0)) {
        numbers.push(n);
        bounds.push(at, end);
        at = end - 1;
        code = 48;
      }
    }
    hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
    previous = code;
  }
  return hash;
}

function hasShape({ source, holes }: Code, text: string, bounds: readonly number[]): boolean {
  if (2 * holes.length !== bounds.length) return false;
  const model = source.text;
  for (let hole = 0, at = 0, modelAt = 0; ; hole++) {
    const end = hole < holes.length ? bounds[2 * hole] : text.length;
    if (end - at !== (hole < holes.length ? holes[hole].start : model.length) - modelAt) return false;
    while (at < end) if (text.charCodeAt(at++) !== model.charCodeAt(modelAt++)) return false;
    if (hole === holes.length) return true;
    at = bounds[2 * hole + 1];
    modelAt = holes[hole].end;
  }
}

function translate(bcl: Context, source: Source, holes: readonly Span[]): Entry {
  const { file, answers } = read(bcl, { source, diagnostics: [] });
  const builder = new Builder(new Code(source, holes), bcl.compat);
  return { code: lowerFile(builder, file), answers, isGeneral: builder.filledHoles === holes.length };
}

function codeByText(bcl: Context, text: string): Code {
  const cache = caches(bcl);
  let entry = cache.byText.get(text);
  if (!entry || !isCurrent(bcl, entry)) {
    entry = translate(bcl, new Source(EVAL_FILE, text), []);
    cache.textLength += text.length;
    if (cache.byText.size >= MOST_ENTRIES || cache.textLength > MOST_TEXT) {
      cache.byText.clear();
      cache.textLength = 0;
    }
    cache.byText.set(text, entry);
  }
  return entry.code;
}

/** Undefined where the text must be kept as it is. */
function codeByShape(bcl: Context, text: string, numbers: number[]): Code | undefined {
  const bounds: number[] = [];
  const hash = scanShape(text, numbers, bounds);
  const { byShape } = caches(bcl);
  const known = byShape.get(hash);
  if (known && hasShape(known.code, text, bounds) && isCurrent(bcl, known))
    return known.isGeneral ? known.code : undefined;
  const source = new Source(EVAL_FILE, text);
  if (source.text !== text) return undefined;
  const entry = translate(
    bcl,
    source,
    numbers.map((_, at) => ({ start: bounds[2 * at], end: bounds[2 * at + 1] })),
  );
  if (byShape.size >= MOST_ENTRIES) byShape.clear();
  byShape.set(hash, entry);
  // Even code that is not general is right for the text that it was made from.
  return entry.code;
}

export function activateText({ frame, holder, canWait }: Caller, text: string): Activation {
  const numbers: number[] = [];
  const code = (text.length <= LONGEST_SHAPE && codeByShape(frame.bcl, text, numbers)) || codeByText(frame.bcl, text);
  const activation = new Activation(code, frame, holder, canWait);
  activation.numbers = numbers;
  return activation;
}
