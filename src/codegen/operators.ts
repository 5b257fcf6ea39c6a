// Arithmetic, comparisons and conditions.
import type * as ES from "estree";
import { constantOf, isWord } from "../analysis/constants.js";
import type { RuntimeName } from "../commands/builtin.js";
import { isWhole, isWithin, type Kind, LIST, NUMBER } from "../optimize/kind.js";
import { comparesCharacters } from "../optimize/texts.js";
import type { Arithmetic, ComparisonOperator, Expression, FunctionCall, Unary } from "../syntax/tree.js";
import { number, textOf } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { exists } from "./variables.js";

const BIT_OPERATORS = { "&": "bitAnd", "|": "bitOr", "<<": "shiftLeft", ">>": "shiftRight" } as const;
const ORDERINGS = { "<": "less", "<=": "atMost", ">": "greater", ">=": "atLeast" } as const;

export function arithmetic(writer: FunctionWriter, node: Arithmetic): ES.Expression {
  const { operator } = node;
  const left = number(writer, node.left);
  const right = number(writer, node.right);
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return js.binary(left, operator, right);
    case "/":
    case "%": {
      const hasWhole = (side: Expression): boolean => operator === "/" || isWhole(writer.kinds.asNumber(side));
      if (!hasWhole(node.right)) return writer.run(node, "remainder", left, right);
      const dividend = hasWhole(node.left) ? left : writer.module.helper("printed", left);
      return js.binary(dividend, operator, constantOf(node.right) ? right : writer.run(node, "divisor", right));
    }
    case "**":
      return constantOf(node.right) === 2
        ? writer.module.helper("square", left)
        : writer.run(node, "power", left, right);
    default:
      return writer.run(node, BIT_OPERATORS[operator], left, right);
  }
}

export function unary(writer: FunctionWriter, node: Unary): ES.Expression {
  const operand = number(writer, node.operand);
  if (node.operator === "~") return writer.run(node, "bitNot", operand);
  return node.operator === "-" ? js.unary("-", operand) : operand;
}

export function functionCall(writer: FunctionWriter, node: FunctionCall): ES.Expression {
  const { run, takesContext } = node.definition;
  const args = node.args.map((arg) => number(writer, arg));
  if (run.startsWith("Math.")) return js.call(js.member(js.id("Math"), run.slice(5)), args);
  return writer.run(node, run as RuntimeName, ...(takesContext ? [writer.module.bcl] : []), ...args);
}

/** One side of a comparison, already generated. */
export interface Side {
  readonly held: ES.Expression;
  readonly kind: Kind;
  readonly isZero?: boolean;
  /** Text that is not a number, which makes the comparison one of texts. */
  readonly isWord?: boolean;
}

export function sideOf(writer: FunctionWriter, node: Expression): Side {
  const kind = writer.kinds.of(node);
  return {
    held: value(writer, node),
    kind,
    isZero: isWithin(kind, NUMBER) && constantOf(node) === 0,
    isWord: isWord(node),
  };
}

function compareTexts(writer: FunctionWriter, left: Side, operator: ComparisonOperator, right: Side): ES.Expression {
  const { module } = writer;
  const isEquality = operator === "==" || operator === "!=";
  // These two build no more of a long list's text than they need.
  if (!isEquality) return js.binary(module.helper("textOrder", left.held, right.held), operator, js.number(0));
  if (!((left.kind | right.kind) & LIST))
    return js.binary(textOf(writer, left.held, left.kind), `${operator}=`, textOf(writer, right.held, right.kind));
  const test = module.helper("sameText", left.held, right.held);
  return operator === "==" ? test : js.not(test);
}

export function compareSides(
  writer: FunctionWriter,
  left: Side,
  operator: ComparisonOperator,
  right: Side,
): ES.Expression {
  if (left.isWord || right.isWord) return compareTexts(writer, left, operator, right);
  const isEquality = operator === "==" || operator === "!=";
  const kind = left.kind | right.kind;
  // Whole numbers have no hidden digits, and nothing but zero prints as zero.
  if (isWhole(kind) || (isWithin(kind, NUMBER) && (left.isZero || right.isZero))) {
    return js.binary(left.held, isEquality ? `${operator}=` : operator, right.held);
  }
  const test = writer.module.helper(isEquality ? "equal" : ORDERINGS[operator], left.held, right.held);
  return operator === "!=" ? js.not(test) : test;
}

function truth(writer: FunctionWriter, node: Expression): ES.Expression {
  switch (node.type) {
    case "comparison":
      return (node.asText || comparesCharacters(writer.plan, node) ? compareTexts : compareSides)(
        writer,
        sideOf(writer, node.left),
        node.operator,
        sideOf(writer, node.right),
      );
    case "booleanTest":
      return writer.module.helper("equalsBoolean", value(writer, node.operand), js.boolean(node.truth));
    case "not":
      return js.not(test(writer, node.operand));
    case "logical":
      return js.logical(test(writer, node.left), node.operator, test(writer, node.right));
    case "exists":
      return exists(writer, node);
    case "normalize":
      return test(writer, node.operand);
    case "builtin":
      if (node.implementation.result === "boolean") return value(writer, node);
  }
  const constant = constantOf(node);
  if (constant !== undefined) return js.boolean(constant !== 0);
  const held = value(writer, node);
  return isWithin(writer.kinds.of(node), NUMBER)
    ? js.binary(held, "!==", js.number(0))
    : writer.module.helper("isTrue", held);
}

/** An expression that JavaScript finds truthy exactly when BCL finds the node true. */
export function test(writer: FunctionWriter, node: Expression): ES.Expression {
  return writer.substitution(node, truth(writer, node));
}
