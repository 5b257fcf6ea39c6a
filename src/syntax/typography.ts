// Characters that word processors put in place of BCL's own.
import { type Problem, problem } from "./diagnostics.js";

const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/;
const CURLY_QUOTE = /[“”„‘’‚]/;

/** The problem with a character at `start`, if it is one of these. */
export function typographicProblem(char: string, start: number): Problem | undefined {
  const span = { start, end: start + 1 };
  const code = `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (ODD_SPACE.test(char)) {
    const name = /[\u00a0\u2007\u202f]/.test(char) ? "no-break space" : "typographic space";
    return problem(
      span,
      "typographic-character",
      `a ${name} (${code}) does not separate words`,
      "type an ordinary space, or quote the text",
    );
  }
  if (CURLY_QUOTE.test(char)) {
    const hint = `type ${/[“”„]/.test(char) ? '"' : "'"} instead, or put it inside plain quotes to keep it as text`;
    return problem(span, "typographic-character", `the typographic quote ${char} (${code}) does not quote`, hint);
  }
  if (!/[−–—]/.test(char)) return undefined;
  return problem(
    span,
    "typographic-character",
    `the typographic dash ${char} (${code}) is not a minus sign`,
    "type - instead",
  );
}

/** The first such character that is used as syntax in the bare text at `start`. */
export function typographyIn(text: string, start: number, opensWord: boolean): Problem | undefined {
  if (!/[^\0-\x7f]/.test(text)) return undefined;
  const at = opensWord && CURLY_QUOTE.test(text[0]) ? 0 : text.search(ODD_SPACE);
  return at < 0 ? undefined : typographicProblem(text[at], start + at);
}
