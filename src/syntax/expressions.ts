// Decides whether the words of an EXPR or a condition are parsed now, or built and parsed when they run.
import { parseNumber } from "../../runtime/values/number-text.js";
import { mathFunction } from "../commands/functions.js";
import { bareWord, isOperator, parseTokens } from "./operators.js";
import { type Scanner, SyntaxFailure } from "./scanner.js";
import type { Span } from "./source.js";
import { type Token, tokenize } from "./tokens.js";
import type { Expression } from "./tree.js";
import { joinParts, joinWords, literal, literalText, outline, type Piece, partsOf, type Word } from "./word.js";

function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== "operator" || token.text === ")");
}

function startsOperand(token: Token | undefined): boolean {
  return (
    token !== undefined && (token.kind !== "operator" || token.text === "(" || token.text === "!" || token.text === "~")
  );
}

function touchesSubstitution(tokens: readonly Token[], at: number): boolean {
  const [before, token, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  return (
    (before?.kind === "substitution" && before.end === token.start) ||
    (after?.kind === "substitution" && after.start === token.end)
  );
}

function isBuilt(tokens: readonly Token[]): boolean {
  const standsForSyntax = (token: Token, at: number): boolean =>
    token.kind === "substitution" && (endsOperand(tokens[at - 1]) || startsOperand(tokens[at + 1]));
  if (!tokens.some(standsForSyntax)) return false;
  // No substitution can make a lone bare word right, so that mistake is still found now.
  tokens.forEach((token, at) => {
    if (token.kind !== "name" || /^(true|false)$/i.test(token.text) || touchesSubstitution(tokens, at)) return;
    const isCalled = isOperator(tokens[at + 1], "(");
    if (!isCalled || !mathFunction(token.text.toLowerCase())) throw bareWord(token, isCalled);
  });
  return true;
}

/** Quotes stay in the built text, so that a quoted operand is still one string. */
function builtParts(piece: Piece): readonly Expression[] {
  if (piece.kind !== "quoted") return partsOf(piece);
  const quote = literal('"', { start: piece.start, end: piece.start });
  return [quote, ...piece.parts, quote];
}

const NUMERIC_TYPES: ReadonlySet<string> = new Set([
  "number",
  "boolean",
  "unary",
  "not",
  "arithmetic",
  "comparison",
  "booleanTest",
  "logical",
  "function",
  "failure",
]);

function loneOperand(
  token: Token & { readonly value: Expression },
  { start, end }: Span,
  isCondition: boolean,
): Expression {
  const { value } = token;
  const text = literalText(value);
  if (isCondition) {
    const written = outline(value, "");
    if (token.kind === "substitution" || !/[-+*/%^~!<>=&|?(]|\s(and|or)\s|^not\s/i.test(written)) return value;
  }
  const number = text === undefined ? undefined : parseNumber(text);
  if (text !== undefined && number !== undefined) return { type: "number", start, end, value: number, text };
  return { type: "built", start, end, text: value };
}

function parseWords(s: Scanner, words: readonly Word[], span: Span, isCondition: boolean): Expression {
  const { start, end } = span;
  const tokens = tokenize(words.flatMap((word) => word.pieces));
  const [first] = tokens;
  if (!first)
    return {
      type: "built",
      start,
      end,
      text: joinWords(
        words.map((word) => word.value),
        span,
      ),
    };
  if (tokens.length === 1 && "value" in first) return loneOperand(first, span, isCondition);
  if (isBuilt(tokens)) {
    const texts = words.map((word) => joinParts(word.pieces.flatMap(builtParts), word));
    return { type: "built", start, end, text: joinWords(texts, span) };
  }
  const operand = parseTokens(tokens, s.depth);
  if (isCondition) return operand;
  // The node takes the place of the whole command, so that `[EXPR …]` maps to its bracket.
  const isOwnNumber =
    NUMERIC_TYPES.has(operand.type) && !tokens.some((token) => "value" in token && token.value === operand);
  return isOwnNumber && operand.type !== "boolean" && operand.type !== "number"
    ? { ...operand, start, end }
    : { type: "normalize", start, end, operand };
}

/** A syntax error is reported, and the parse goes on. */
export function parseExpression(s: Scanner, words: readonly Word[], span: Span, isCondition: boolean): Expression {
  try {
    return parseWords(s, words, span, isCondition);
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure) || failure.isFatal) throw failure;
    const { problem } = failure;
    s.error(problem, problem.code, problem.message, problem.hint);
    return literal("", span);
  }
}
