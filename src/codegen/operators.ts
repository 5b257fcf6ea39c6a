// Arithmetic, comparisons and conditions.
import type * as ES from "estree";
import { constantOf, isWhole, isWord } from "../analysis/kinds.js";
import { isWithin, type Kind, NUMBER } from "../analysis/model.js";
import type { RuntimeName } from "../commands/builtin.js";
import type { Arithmetic, Comparison, ComparisonOperator, Expression, FunctionCall, Unary } from "../syntax/tree.js";
import type { Context } from "./context.js";
import { number, text, textOf } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import { exists } from "./variables.js";

const BIT_OPERATORS = { "&": "bitAnd", "|": "bitOr", "<<": "shiftLeft", ">>": "shiftRight" } as const;
const ORDERINGS = { "<": "less", "<=": "atMost", ">": "greater", ">=": "atLeast" } as const;

export function arithmetic(g: Context, node: Arithmetic): ES.Expression {
  const { operator } = node;
  const left = number(g, node.left);
  const right = number(g, node.right);
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return js.binary(left, operator, right);
    case "/":
    case "%":
      return js.binary(left, operator, constantOf(node.right) ? right : g.run(node, "divisor", right));
    case "**":
      return constantOf(node.right) === 2 ? g.module.helper("square", left) : g.run(node, "power", left, right);
    default:
      return g.run(node, BIT_OPERATORS[operator], left, right);
  }
}

export function unary(g: Context, node: Unary): ES.Expression {
  const operand = number(g, node.operand);
  if (node.operator === "~") return g.run(node, "bitNot", operand);
  return node.operator === "-" ? js.unary("-", operand) : operand;
}

export function functionCall(g: Context, node: FunctionCall): ES.Expression {
  const { run, takesContext } = node.definition;
  const args = node.args.map((arg) => number(g, arg));
  if (run.startsWith("Math.")) return js.call(js.member(js.id("Math"), run.slice(5)), args);
  return g.run(node, run as RuntimeName, ...(takesContext ? [g.module.bcl] : []), ...args);
}

/** One side of a comparison, already generated. */
export interface Side {
  readonly held: ES.Expression;
  readonly kind: Kind;
  readonly isZero?: boolean;
  /** Text that is not a number, which makes the comparison one of texts. */
  readonly isWord?: boolean;
}

export function sideOf(g: Context, node: Expression): Side {
  const kind = g.kinds.of(node);
  return { held: value(g, node), kind, isZero: isWithin(kind, NUMBER) && constantOf(node) === 0, isWord: isWord(node) };
}

function compareTexts(
  g: Context,
  left: ES.Expression,
  operator: ComparisonOperator,
  right: ES.Expression,
): ES.Expression {
  if (operator === "==" || operator === "!=") return js.binary(left, `${operator}=`, right);
  return js.binary(g.module.helper("compareText", left, right), operator, js.number(0));
}

export function compareSides(g: Context, left: Side, operator: ComparisonOperator, right: Side): ES.Expression {
  if (left.isWord || right.isWord) {
    return compareTexts(g, textOf(g, left.held, left.kind), operator, textOf(g, right.held, right.kind));
  }
  const isEquality = operator === "==" || operator === "!=";
  const kind = left.kind | right.kind;
  // Whole numbers have no hidden digits, and nothing but zero prints as zero.
  if (isWhole(kind) || (isWithin(kind, NUMBER) && (left.isZero || right.isZero))) {
    return js.binary(left.held, isEquality ? `${operator}=` : operator, right.held);
  }
  const test = g.module.helper(isEquality ? "equal" : ORDERINGS[operator], left.held, right.held);
  return operator === "!=" ? js.not(test) : test;
}

function comparison(g: Context, { left, operator, right, asText }: Comparison): ES.Expression {
  if (asText) return compareTexts(g, text(g, left), operator, text(g, right));
  return compareSides(g, sideOf(g, left), operator, sideOf(g, right));
}

function truth(g: Context, node: Expression): ES.Expression {
  switch (node.type) {
    case "comparison":
      return comparison(g, node);
    case "booleanTest":
      return g.module.helper("equalsBoolean", value(g, node.operand), js.boolean(node.truth));
    case "not":
      return js.not(test(g, node.operand));
    case "logical":
      return js.logical(test(g, node.left), node.operator, test(g, node.right));
    case "exists":
      return exists(g, node);
    case "normalize":
      return test(g, node.operand);
    case "builtin":
      if (node.implementation.result === "boolean") return value(g, node);
  }
  const constant = constantOf(node);
  if (constant !== undefined) return js.boolean(constant !== 0);
  const held = value(g, node);
  return isWithin(g.kinds.of(node), NUMBER) ? js.binary(held, "!==", js.number(0)) : g.module.helper("isTrue", held);
}

/** An expression that JavaScript finds truthy exactly when BCL finds the node true. */
export function test(g: Context, node: Expression): ES.Expression {
  return g.substitution(node, truth(g, node));
}
