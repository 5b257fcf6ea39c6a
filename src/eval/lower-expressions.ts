// Turns words and expressions into steps that leave one value on the stack.
import { normalized } from "../../runtime/values/arithmetic.js";
import { equalsBoolean } from "../../runtime/values/compare.js";
import { isTrue, type Value } from "../../runtime/values/value.js";
import type { Expression } from "../syntax/tree.js";
import type { Builder } from "./builder.js";
import { calculate } from "./calculate.js";
import type { Label } from "./code.js";
import { lowerCommand } from "./lower-commands.js";
import { joinOperands, lowerLiteral, lowerNumber, lowerRead, pushConstant } from "./lower-words.js";
import { ARITHMETIC, applyFunction, comparisonOf, numberReader, UNARY } from "./operations.js";

export function lowerNumeric(b: Builder, node: Expression): void {
  lowerValue(b, node);
  if (node.type !== "number" && node.type !== "arithmetic") b.map(node, numberReader(b.compat));
}

/** Jumps to `label` if the node's truth is `when`. */
export function lowerBranch(b: Builder, node: Expression, when: boolean, label: Label): void {
  lowerValue(b, node);
  b.add(node, (running) => (isTrue(running.pop()) === when ? running.jump(label) : undefined));
}

function combine<Operand>(
  b: Builder,
  node: Expression,
  operation: (left: Operand, right: Operand) => number | boolean,
): void {
  b.add(node, (running) => {
    const right = running.pop<Operand>();
    return running.push(+operation(running.pop<Operand>(), right));
  });
}

function lowerChoice(b: Builder, test: Expression, whenTrue: () => void, whenFalse: () => void): void {
  const [otherwise, end] = [b.label(), b.label()];
  lowerBranch(b, test, false, otherwise);
  whenTrue();
  b.jump(test, end);
  b.mark(otherwise);
  whenFalse();
  b.mark(end);
}

export function lowerValue(b: Builder, node: Expression): void {
  switch (node.type) {
    case "literal":
      lowerLiteral(b, node);
      break;
    case "number":
      lowerNumber(b, node);
      break;
    case "boolean":
      pushConstant(b, node, +node.value);
      break;
    case "join":
      for (const part of node.parts) lowerValue(b, part);
      joinOperands(b, node, node.parts.length);
      break;
    case "read":
      lowerRead(b, node.place);
      break;
    case "normalize":
      lowerValue(b, node.operand);
      b.map(node, normalized);
      break;
    case "built":
      lowerValue(b, node.text);
      b.add(node, (running) => running.push(calculate(running.frame.bcl, running.pop())));
      break;
    case "unary":
      lowerNumeric(b, node.operand);
      b.map(node, UNARY[node.operator]);
      break;
    case "not":
      lowerValue(b, node.operand);
      b.map(node, (value: Value) => +!isTrue(value));
      break;
    case "arithmetic":
      lowerNumeric(b, node.left);
      lowerNumeric(b, node.right);
      combine(b, node, ARITHMETIC[node.operator]);
      break;
    case "comparison":
      lowerValue(b, node.left);
      lowerValue(b, node.right);
      combine(b, node, comparisonOf(node));
      break;
    case "booleanTest":
      lowerValue(b, node.operand);
      b.map(node, (value: Value) => +equalsBoolean(value, node.truth));
      break;
    case "logical": {
      const right = (): void => {
        lowerValue(b, node.right);
        b.map(node, (value: Value) => +isTrue(value));
      };
      if (node.operator === "&&") lowerChoice(b, node.left, right, () => pushConstant(b, node, 0));
      else lowerChoice(b, node.left, () => pushConstant(b, node, 1), right);
      break;
    }
    case "conditional":
      lowerChoice(
        b,
        node.test,
        () => lowerValue(b, node.whenTrue),
        () => lowerValue(b, node.whenFalse),
      );
      break;
    case "function":
      for (const arg of node.args) lowerNumeric(b, arg);
      b.add(node, (running) =>
        running.push(applyFunction(running.frame.bcl, node.definition, running.take<number>(node.args.length))),
      );
      break;
    default:
      lowerCommand(b, node);
  }
}
