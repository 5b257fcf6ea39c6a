// Expressions whose text is built as the program runs. They hold no substitutions, so they need no machine.

import { cached } from "../../runtime/cache.js";
import type { Context } from "../../runtime/context.js";
import { fail } from "../../runtime/errors.js";
import { normalized } from "../../runtime/values/arithmetic.js";
import { equalsBoolean } from "../../runtime/values/compare.js";
import { isTrue, numericValue, toText, type Value } from "../../runtime/values/value.js";
import { MAX_SOURCE } from "../syntax/limits.js";
import { parseTokens } from "../syntax/operators.js";
import { SyntaxFailure } from "../syntax/scanner.js";
import { tokenize } from "../syntax/tokens.js";
import type { Expression } from "../syntax/tree.js";
import { literal, type Piece } from "../syntax/word.js";
import { ARITHMETIC, applyFunction, comparisonOf, numberReader, UNARY } from "./operations.js";

function piecesOf(text: string): Piece[] {
  return Array.from(text.matchAll(/"[^"]*"|'[^']*'|[^"']+|./gs), ({ 0: found, index: start }): Piece => {
    const span = { start, end: start + found.length };
    const isQuoted = found.length > 1 && /^["']/.test(found);
    return isQuoted
      ? { kind: "quoted", ...span, parts: [literal(found.slice(1, -1), span)] }
      : { kind: "bare", ...span, text: found };
  });
}

const parsed = /* @__PURE__ */ cached((text): Expression => {
  const refuse = (reason: string, hint?: string): never =>
    fail(`invalid expression "${text.length > 200 ? `${text.slice(0, 200)}…` : text}": ${reason}`, hint);
  if (text.length > MAX_SOURCE) refuse(`it has more than ${MAX_SOURCE} characters`);
  if (/[$[]/.test(text)) refuse("a built expression cannot hold $ or [", "substitute values before, or use EVAL");
  try {
    const tokens = tokenize(piecesOf(text));
    return tokens.length === 0 ? refuse("it is empty") : parseTokens(tokens, 0);
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) throw failure;
    return refuse(
      failure.problem.message.replace(/ this$/, ` "${text.slice(failure.problem.start, failure.problem.end)}"`),
    );
  }
});

function compute(bcl: Context, node: Expression): Value {
  const number = (operand: Expression): number => numberReader(bcl.compat)(compute(bcl, operand));
  const truth = (operand: Expression): boolean => isTrue(compute(bcl, operand));
  switch (node.type) {
    case "literal":
      return node.text;
    case "number":
    case "boolean":
      return +node.value;
    case "unary":
      return UNARY[node.operator](number(node.operand));
    case "not":
      return +!truth(node.operand);
    case "arithmetic":
      return ARITHMETIC[node.operator](number(node.left), number(node.right));
    case "comparison":
      return +comparisonOf(node)(compute(bcl, node.left), compute(bcl, node.right));
    case "booleanTest":
      return +equalsBoolean(compute(bcl, node.operand), node.truth);
    case "logical":
      return +(node.operator === "&&" ? truth(node.left) && truth(node.right) : truth(node.left) || truth(node.right));
    case "conditional":
      return compute(bcl, truth(node.test) ? node.whenTrue : node.whenFalse);
    case "function":
      return applyFunction(bcl, node.definition, node.args.map(number));
    default:
      return fail(node.type === "failure" ? node.message : `unexpected ${node.type} in a built expression`);
  }
}

export function calculate(bcl: Context, value: Value): Value {
  const n = numericValue(value);
  if (n !== undefined) return n;
  const text = toText(value);
  return bcl.compat && text === "" ? 0 : normalized(compute(bcl, parsed(text)));
}
