// Translates Tcl's regular expressions into JavaScript's.

import { CHARACTER_CLASSES } from "../values/character-classes.js";
import { pointPattern } from "../values/code-points.js";
import { EXPANDED, INDICES, LINEANCHOR, LINESTOP, NOCASE, PAST_START } from "./flags.js";

export const WORD = "\\p{L}\\p{Nd}\\p{Pc}";
const WORD_START = "(?<!\\w)(?=\\w)";
const WORD_END = "(?<=\\w)(?!\\w)";

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\\x07",
  b: "\\x08",
  B: "\\\\",
  e: "\\x1b",
  0: "\\x00",
};

/** An escape that stands for one character, or one that JavaScript reads as Tcl does. */
function characterEscape(sequence: string): string {
  const body = sequence.slice(1);
  if (/^[xuU]./.test(body)) return pointPattern(Number.parseInt(body.slice(1), 16));
  if (/^0./.test(body)) return pointPattern(Number.parseInt(body, 8));
  return ESCAPES[body] ?? (/^[a-z\d]/i.test(body) ? sequence : pointPattern(body.codePointAt(0) ?? 92));
}

const SEQUENCE = "\\\\(?:x[\\da-fA-F]{1,2}|u[\\da-fA-F]{1,4}|U[\\da-fA-F]{1,8}|0[0-7]{1,2}|c[a-zA-Z]|.)";

function translateSet(set: string, flags: number): string {
  const isNegated = set[1] === "^";
  const members = set
    .slice(isNegated ? 2 : 1, -1)
    .replace(
      new RegExp(`(\\[:\\w+:\\]|\\\\[dsw])(-?)|${SEQUENCE}|[[\\]]`, "gsu"),
      (token, named?: string, dash = "") => {
        if (named === undefined) return token[0] === "\\" ? characterEscape(token) : `\\${token}`;
        const name = named
          .slice(2, -2)
          .replace("cntrl", "control")
          .replace(/^word$/, "wordchar");
        if (named[0] === "[" && name !== "blank" && !Object.hasOwn(CHARACTER_CLASSES, name)) {
          throw new SyntaxError("invalid character class");
        }
        const own = named[0] === "[" ? (CHARACTER_CLASSES[name] ?? " \\t") : named === "\\w" ? WORD : named;
        return own + (dash && "\\-");
      },
    );
  return `[${isNegated ? "^" : ""}${members}${isNegated && flags & LINESTOP ? "\\n" : ""}]`;
}

function wordAware(pattern: string): string {
  return pattern.replaceAll("\\w", `[${WORD}]`);
}

function translateToken(token: string, flags: number): string {
  if (flags & EXPANDED && /^[\s#]/.test(token)) return "";
  switch (token) {
    case ".":
      return flags & LINESTOP ? "[^\\n]" : ".";
    case "^":
      return flags & LINEANCHOR ? "(?<=^|\\n)" : "^";
    case "$":
      return flags & LINEANCHOR ? "(?=\\n|$)" : "$";
    case "\\A":
      return flags & PAST_START ? "(?<=^.)" : "^";
    case "\\Z":
      return "$";
    case "\\w":
      return `[${WORD}]`;
    case "\\W":
      return translateSet("[^\\w]", flags);
    case "\\D":
      return translateSet("[^\\d]", flags);
    case "\\m":
    case "[[:<:]]":
      return wordAware(WORD_START);
    case "\\M":
    case "[[:>:]]":
      return wordAware(WORD_END);
    // In Tcl `\b` is a backspace. Patterns mean it as everywhere else.
    case "\\b":
    case "\\y":
      return wordAware(`(?:${WORD_START}|${WORD_END})`);
    case "\\B":
    case "\\Y":
      return wordAware(`(?!${WORD_START}|${WORD_END})`);
    case "{":
    case "}":
    case "]":
      return `\\${token}`;
    case "[":
      throw new SyntaxError("brackets [] not balanced");
    default:
      return token[0] === "[" ? translateSet(token, flags) : token[0] === "\\" ? characterEscape(token) : token;
  }
}

const INLINE_FLAGS: Readonly<Record<string, number>> = { i: 1, p: 2, w: 4, n: 6, m: 6, x: 8, s: 0 };

function tclWording(message: string): string {
  if (/Unterminated group|Unmatched '\)'/i.test(message)) return "parentheses () not balanced";
  if (/Nothing to repeat/i.test(message)) return "quantifier operand invalid";
  if (/escape|end of pattern/i.test(message)) return "invalid escape \\ sequence";
  if (/Range out of order/i.test(message)) return "invalid character range";
  return message.replace(/^.*: /s, "");
}

export interface Token {
  readonly written: string;
  /** The same in JavaScript's syntax. */
  readonly source: string;
}

export interface Translation {
  readonly tokens: readonly Token[];
  /** With those that the pattern itself sets. */
  readonly flags: number;
  /** Global, so that it can search from any offset. */
  readonly expression: RegExp;
}

/** The pattern in JavaScript's terms, or what is wrong with it. */
export function translatePattern(pattern: string, givenFlags: number): Translation | string {
  const [inline, letters] = /^\(\?([ipwnmxs]+)\)/.exec(pattern) ?? ["", ""];
  const flags = [...letters].reduce((all, letter) => all | INLINE_FLAGS[letter], givenFlags);
  const comment = flags & EXPANDED ? "#[^\\n]*|" : "";
  const set = "\\[\\[:[<>]:\\]\\]|\\[\\^?\\]?(?:\\[:\\w+:\\]|\\\\.|[^\\]\\\\])*\\]";
  const anyToken = new RegExp(`${comment}${SEQUENCE}|${set}|\\{\\d+(?:,\\d*)?\\}|\\(\\?:|.`, "gsu");
  try {
    const tokens = (pattern.slice(inline.length).match(anyToken) ?? [])
      .map((written) => ({ written, source: translateToken(written, flags) }))
      .filter(({ source }) => source !== "");
    const source = tokens.map((token) => token.source).join("");
    const expression = new RegExp(source, `gsu${flags & NOCASE ? "i" : ""}${flags & INDICES ? "d" : ""}`);
    return { tokens, flags, expression };
  } catch (error) {
    return tclWording((error as Error).message);
  }
}
