// EVAL. Libraries evaluate a different text on every pass of a loop, but mostly only its numbers differ, so code is
// kept by the shape of its text: the text with a hole for each run of digits.
import { type Context, perInstance } from "../../runtime/context.js";
import { EVAL_FILE } from "../../runtime/report.js";
import { Source, type Span } from "../syntax/source.js";
import { Builder } from "./builder.js";
import { Activation, type Caller, Code } from "./code.js";
import { lowerFile } from "./lower-statements.js";
import { isCurrent, type Reading, read } from "./reading.js";

interface Entry extends Pick<Reading, "answers"> {
  readonly code: Code;
  /** For each hole that is part of a name or the like, and so cannot vary, the number in it. */
  readonly fixed: readonly (number | undefined)[];
}

const LONGEST_SHAPE = 500;
const MOST_SHAPES = 4096;
const MOST_VARIANTS = 16;
const MOST_TEXT = 1 << 22;
/** An escape such as `\U0001F600` ends within this many characters, and how many digits it has decides what it is. */
const ESCAPE_REACH = 10;

const caches = /* @__PURE__ */ perInstance(() => ({
  byShape: new Map<number, Entry[]>(),
  byText: new Map<string, Entry>(),
  textLength: 0,
}));

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Hashes a text without its holes, and collects their numbers and bounds. */
function scanShape(text: string, numbers: number[], bounds: number[]): number {
  let hash = 0;
  let firstHole = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code === 92) firstHole = at + ESCAPE_REACH;
    else if (isDigit(code) && at >= firstHole) {
      let end = at;
      let n = 0;
      for (; end < text.length && isDigit(text.charCodeAt(end)); end++) n = n * 10 + text.charCodeAt(end) - 48;
      const printsTheSame = end - at <= 15 && (code !== 48 || end - at === 1);
      if (printsTheSame) {
        numbers.push(n);
        bounds.push(at, end);
        at = end - 1;
        code = 48;
      }
    }
    hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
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

function hasNumbers({ fixed }: Entry, numbers: readonly number[]): boolean {
  for (let at = 0; at < fixed.length; at++) if ((fixed[at] ?? numbers[at]) !== numbers[at]) return false;
  return true;
}

function translate(bcl: Context, source: Source, holes: readonly Span[], numbers: readonly number[]): Entry {
  const { file, answers } = read(bcl, { source, diagnostics: [] });
  const builder = new Builder(new Code(source, holes), bcl.compat);
  const code = lowerFile(builder, file);
  // Other numbers could name other commands or files, and so change how the text is read.
  const isFragile = builder.quotesText || file.sources.length > 0 || answers.some(([key]) => /\d/.test(key));
  return { code, answers, fixed: numbers.map((n, at) => (builder.readHoles[at] && !isFragile ? undefined : n)) };
}

function codeByText(bcl: Context, text: string): Code {
  const cache = caches(bcl);
  let entry = cache.byText.get(text);
  if (!entry || !isCurrent(bcl, entry)) {
    entry = translate(bcl, new Source(EVAL_FILE, text), [], []);
    cache.textLength += text.length;
    if (cache.byText.size >= MOST_SHAPES || cache.textLength > MOST_TEXT) {
      cache.byText.clear();
      cache.textLength = 0;
    }
    cache.byText.set(text, entry);
  }
  return entry.code;
}

/** Undefined for a text whose line ends would shift its holes. */
function codeByShape(bcl: Context, text: string, numbers: number[]): Code | undefined {
  const bounds: number[] = [];
  const hash = scanShape(text, numbers, bounds);
  const { byShape } = caches(bcl);
  const variants = byShape.get(hash) ?? [];
  for (const known of variants) {
    if (hasNumbers(known, numbers) && hasShape(known.code, text, bounds) && isCurrent(bcl, known)) return known.code;
  }
  const source = new Source(EVAL_FILE, text);
  if (source.text !== text) return undefined;
  const holes = numbers.map((_, at) => ({ start: bounds[2 * at], end: bounds[2 * at + 1] }));
  const entry = translate(bcl, source, holes, numbers);
  if (byShape.size >= MOST_SHAPES) byShape.clear();
  if (variants.unshift(entry) > MOST_VARIANTS) variants.pop();
  byShape.set(hash, variants);
  return entry.code;
}

export function activateText({ frame, holder, canWait }: Caller, text: string): Activation {
  const numbers: number[] = [];
  const code = (text.length <= LONGEST_SHAPE && codeByShape(frame.bcl, text, numbers)) || codeByText(frame.bcl, text);
  const activation = new Activation(code, frame, holder, canWait);
  activation.numbers = numbers;
  return activation;
}
