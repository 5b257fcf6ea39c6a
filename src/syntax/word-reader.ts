// Reads words: bare text, quotes, variables and bracketed commands.
import { BLOCK_OPENERS, CLOSERS, JUMPS } from "../commands/table.js";
import { bindCommand } from "./commands.js";
import { problem } from "./diagnostics.js";
import { readEscape } from "./escapes.js";
import { MAX_WORDS } from "./limits.js";
import { opensCommand } from "./quoted-brackets.js";
import { type Scanner, SyntaxFailure } from "./scanner.js";
import type { Expression, Place } from "./tree.js";
import { typographyIn } from "./typography.js";
import { indexOf, keywordOf, literal, makeWord, namedPlace, type Piece, placeOf, type Word } from "./word.js";

/** Making a pattern of Unicode's classes takes a good part of a short run, so ASCII has its own. */
export function nameAt(s: Scanner, at: number): string | undefined {
  return s.peek(/[a-z_]\w*(?![\w\x80-\uffff])/iy, at) || s.peek(/[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy, at);
}

const BRACED_NAME = /\{[^}\n]*\}/y;
const BARE_RUN = /[^ \t-\f;"'$[\]\\]+/y;
const QUOTED_RUN = /[^"'$[()\\\n]+/y;
const QUOTED_INDEX = /"[^"\n]*"[,)]/y;

/** Where a run of text with substitutions stands, which decides what ends it and what a bracket means. */
type Setting = "quotes" | "compat quotes" | "index" | "index in quotes";

/** Reads parts up to and including the closing character. Undefined if there is none. */
function readParts(s: Scanner, setting: Setting): Expression[] | undefined {
  const isIndex = setting === "index" || setting === "index in quotes";
  const closer = isIndex ? ")" : setting === "quotes" ? '"' : "'";
  const parts: Expression[] = [];
  const first = s.at;
  let text = "";
  let start = s.at;
  const endText = (end: number): void => {
    if (text !== "") parts.push(literal(text, { start, end }));
    text = "";
  };
  for (let depth = 0; s.at < s.text.length; ) {
    const char = s.text[s.at];
    const from = s.at;
    if (char === closer && depth === 0) {
      endText(s.at++);
      return parts;
    }
    if (char === "\n" && isIndex) return undefined;
    let found: readonly Expression[] | Expression | undefined;
    if (char === "$") found = readVariable(s, setting !== "index");
    else if (char === "[" && (setting === "index" || (setting !== "compat quotes" && opensCommand(s))))
      found = readBrackets(s);
    else if (char === '"' && isIndex && (from === first || s.text[from - 1] === ",") && s.peek(QUOTED_INDEX)) {
      found = readQuoted(s, "quotes");
    }
    if (found) {
      endText(from);
      parts.push(...[found].flat());
      start = s.at;
      continue;
    }
    if (char === "[" && setting !== "compat quotes") s.findings.textBrackets.push(from);
    if (isIndex) depth += char === "(" ? 1 : char === ")" ? -1 : 0;
    const run = char === "\\" ? undefined : (s.peek(QUOTED_RUN) ?? char);
    const [value, length] = run === undefined ? readEscape(s.text, s.at) : [run, run.length];
    text += value;
    s.at += length;
  }
  endText(s.at);
  return s.isCutShort ? parts : undefined;
}

function unclosedQuote(s: Scanner, opener: number): never {
  const start = s.multilineQuote ?? opener;
  const curly = /[“”‘’]/.exec(s.text.slice(start, s.source.lineEnd(start)));
  const mark = s.text[start];
  const hint = curly
    ? `the typographic quote ${curly[0]} does not close it: type ${mark} instead`
    : `add the closing ${mark}, or write \\${mark} for the character itself`;
  return s.abandon({ start, end: start + 1 }, "unclosed-quote", "this quote is never closed", hint);
}

function readQuoted(s: Scanner, setting: Setting): Expression[] {
  const start = s.at++;
  const parts = readParts(s, setting) ?? unclosedQuote(s, start);
  if (s.multilineQuote === undefined && s.text.slice(start, s.at).includes("\n")) s.multilineQuote = start;
  return parts;
}

function readVerbatim(s: Scanner): Expression[] {
  if (s.options.compat) return readQuoted(s, "compat quotes");
  const start = s.at + 1;
  let end = s.text.indexOf("'", start);
  if (end < 0) end = s.isCutShort ? s.text.length : unclosedQuote(s, s.at);
  s.at = Math.min(end + 1, s.text.length);
  return [literal(s.text.slice(start, end), { start, end })];
}

function variableRead(s: Scanner, start: number, place: Place): Expression {
  s.marks?.push({ is: "variable", start, end: s.at, place });
  return { type: "read", start, end: s.at, place };
}

/** Undefined, without moving, for a `$` that is only text. */
function readVariable(s: Scanner, isInQuotes: boolean): Expression | undefined {
  const start = s.at;
  if (s.text[start + 1] === "{") {
    const braced = s.peek(BRACED_NAME, start + 1);
    if (braced === undefined && s.isCutShort) return undefined;
    if (braced === undefined)
      s.abandon(
        { start, end: start + 2 },
        "unclosed-name",
        "this ${ is never closed",
        "add the }, or write \\$ for a dollar sign",
      );
    s.at += 1 + braced.length;
    return variableRead(s, start, placeOf(literal(braced.slice(1, -1), { start, end: s.at })));
  }
  const name = nameAt(s, start + 1);
  if (name === undefined) return undefined;
  s.at += 1 + name.length;
  let index: Expression | undefined;
  if (s.text[s.at] === "(") {
    const open = s.at++;
    s.descend(open);
    const parts =
      readParts(s, isInQuotes ? "index in quotes" : "index") ??
      s.abandon(
        { start: open, end: open + 1 },
        "unclosed-index",
        "this ( is never closed",
        `add the ), or write \${${name}}( for a variable followed by text`,
      );
    s.depth--;
    index = indexOf(parts, { start: open + 1, end: s.at - 1 });
  }
  return variableRead(s, start, namedPlace(name, { start, end: s.at }, index));
}

export function addWord(words: Word[], word: Word): void {
  words.push(word);
  limitWords(words);
}

function limitWords(words: readonly Word[]): void {
  if (words.length <= MAX_WORDS) return;
  const message = `this command has more than ${MAX_WORDS} words`;
  throw new SyntaxFailure(
    problem(words[0], "too-large", message, "put the data in one quoted list, or split the command"),
    true,
  );
}

function readBrackets(s: Scanner): Expression {
  const start = s.at++;
  s.descend(start);
  const words: Word[] = [];
  let isExpression = false;
  for (s.skipSpace(true); s.text[s.at] !== "]"; s.skipSpace(true)) {
    if (s.at >= s.text.length) {
      if (s.isCutShort) break;
      s.abandon(
        { start, end: start + 1 },
        "unclosed-bracket",
        "this [ is never closed",
        s.text[start - 1] === "\x1b"
          ? "this is a terminal colour code: remove it, or put it in quotes"
          : "add the ], or write \\[ for the character itself",
      );
    }
    const word = readWord(s, true, isExpression);
    if (words.length <= MAX_WORDS) words.push(word);
    if (words.length === 1) isExpression = keywordOf(words[0]) === "expr";
  }
  // Only now, since a bracket that is never closed takes in the rest of the file.
  limitWords(words);
  if (s.at < s.text.length) s.at++;
  const span = { start, end: s.at };
  const keyword = keywordOf(words[0]) ?? "";
  let command: Expression = literal("", span);
  if (BLOCK_OPENERS.has(keyword) || CLOSERS.has(keyword) || JUMPS.has(keyword)) {
    const message = `${keyword.toUpperCase()} cannot stand inside brackets`;
    s.error(
      words[0],
      "misplaced-command",
      message,
      "write it as a command of its own, or write \\[ for the character itself",
    );
  } else if (words.length > 0) command = bindCommand(s, words, span, false);
  s.marks?.push({ is: "brackets", start, end: s.at, words, bound: command });
  s.depth--;
  return command;
}

function endsWord(s: Scanner, isInBrackets: boolean): boolean {
  const code = s.text.charCodeAt(s.at);
  if (code === 92) return s.text.charCodeAt(s.at + 1) === 10;
  return s.at >= s.text.length || code === 32 || (code >= 9 && code <= 12) || code === (isInBrackets ? 93 : 59);
}

/** In an expression an operand may also start in the middle of a word, as in `$a=='x'`. */
function opensVerbatim(s: Scanner, wordStart: number, isExpression: boolean): boolean {
  return s.at === wordStart || (isExpression && "=<>(,?:&|!".includes(s.text[s.at - 1]));
}

function readPiece(s: Scanner, wordStart: number, isExpression: boolean): Piece | undefined {
  const start = s.at;
  const char = s.text[start];
  if (char === '"' || (char === "'" && opensVerbatim(s, wordStart, isExpression))) {
    const parts = char === '"' ? readQuoted(s, "quotes") : readVerbatim(s);
    return { kind: "quoted", start, end: s.at, parts };
  }
  const value = char === "$" ? readVariable(s, false) : char === "[" ? readBrackets(s) : undefined;
  return value && { kind: "substitution", start, end: s.at, value };
}

/** Reads the word at the scanner, which must not be at a word's end. */
export function readWord(s: Scanner, isInBrackets: boolean, isExpression: boolean): Word {
  const start = s.at;
  const pieces: Piece[] = [];
  let text = "";
  let textStart = start;
  const endText = (end: number): void => {
    if (end === textStart) return;
    pieces.push({ kind: "bare", start: textStart, end, text });
    const odd = isExpression ? undefined : typographyIn(s.text.slice(textStart, end), textStart, textStart === start);
    if (odd) s.warn(odd, odd.code, odd.message, odd.hint);
    text = "";
  };
  do {
    const from = s.at;
    const run = s.peek(BARE_RUN);
    const piece = run === undefined ? readPiece(s, start, isExpression) : undefined;
    if (piece) {
      endText(from);
      pieces.push(piece);
      textStart = s.at;
    } else if (run === undefined && s.text[from] === "\\") {
      const [value, length] = readEscape(s.text, from);
      text += value;
      s.at += length;
    } else {
      text += run ?? s.text[from];
      s.at += run?.length ?? 1;
    }
  } while (!endsWord(s, isInBrackets));
  endText(s.at);
  return makeWord(pieces, start, s.at);
}
