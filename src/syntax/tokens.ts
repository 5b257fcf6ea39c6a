// Cuts the pieces of an expression's words into tokens.
import { problem } from "./diagnostics.js";
import { SyntaxFailure } from "./scanner.js";
import type { Span } from "./source.js";
import type { Expression } from "./tree.js";
import { typographicProblem } from "./typography.js";
import { joinParts, type Piece, partsOf, spanning } from "./word.js";

export type Token = Span &
  (
    | { readonly kind: "operator" | "number" | "name"; readonly text: string }
    | { readonly kind: "substitution" | "quoted"; readonly value: Expression }
  );

function tokenPattern(letters: string, marks: string): RegExp {
  const operator = String.raw`\*\*|<<|>>|[<>=!]=|&&|\|\||[-+*/%^~!<>=&|?:(),]`;
  const number = String.raw`(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?![${letters}\d_.])`;
  return new RegExp(String.raw`(\s(?<![^\0-\x7f]))|(${operator})|(${number})|([${letters}${marks}\d_.]+)|.`, "isuy");
}

// Making a pattern of Unicode's classes takes a good part of a short run, so ASCII has its own.
const ASCII_TOKEN = /* @__PURE__ */ tokenPattern("A-Za-z", "");
let anyToken: RegExp | undefined;
const SPELLINGS: Readonly<Record<string, string>> = { and: "&&", or: "||", not: "!", "^": "**", "=": "==" };

export function badExpression(span: Span, message: string, hint?: string): SyntaxFailure {
  return new SyntaxFailure(problem(span, "bad-expression", message, hint));
}

function strayCharacter(char: string, start: number): SyntaxFailure {
  const span = { start, end: start + char.length };
  if (char === "{" || char === "}") {
    const hint = "write it without them: IF $a > 1 THEN, [EXPR $a + 1]";
    return new SyntaxFailure(problem(span, "foreign-syntax", "BCL does not put braces around an expression", hint));
  }
  const odd = typographicProblem(char, start);
  if (odd) return new SyntaxFailure(odd);
  return badExpression(span, `"${char}" has no meaning in an expression`, "put text in quotes");
}

function addBareTokens(tokens: Token[], bare: string, offset: number): void {
  let pattern = ASCII_TOKEN;
  if (/[^\0-\x7f]/.test(bare)) pattern = anyToken ??= tokenPattern("\\p{L}", "\\p{M}");
  pattern.lastIndex = 0;
  for (let match = pattern.exec(bare); match; match = pattern.exec(bare)) {
    const [text, space, operator, number, name] = match;
    if (space) continue;
    const start = offset + match.index;
    const end = start + text.length;
    if (!operator && !number && !name) throw strayCharacter(text, start);
    const lower = text.toLowerCase();
    if (Object.hasOwn(SPELLINGS, lower)) tokens.push({ kind: "operator", start, end, text: SPELLINGS[lower] });
    else tokens.push({ kind: operator ? "operator" : number ? "number" : "name", start, end, text });
  }
}

export function tokenize(pieces: readonly Piece[]): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at];
    if (piece.kind === "bare") {
      addBareTokens(tokens, piece.text, piece.start);
      continue;
    }
    // Quotes and substitutions that touch are one string, as they are in any other word.
    let last = at;
    while (pieces[last + 1]?.start === pieces[last].end && pieces[last + 1].kind !== "bare") last++;
    const run = pieces.slice(at, last + 1);
    if (run.some(({ kind }) => kind === "quoted")) {
      const span = spanning(piece, pieces[last]);
      tokens.push({ kind: "quoted", ...span, value: joinParts(run.flatMap(partsOf), span) });
    } else
      for (const each of run)
        tokens.push({ kind: "substitution", start: each.start, end: each.end, value: partsOf(each)[0] });
    at = last;
  }
  return tokens;
}
