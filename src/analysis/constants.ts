// What the text of a word alone tells of its value.
import { numberText, parseNumber } from "../../runtime/values/number-text.js";
import type { Expression, Literal } from "../syntax/tree.js";

/** The number that a literal is compiled to: only bare text that prints the same. */
export function literalNumber({ text, isBare }: Literal): number | undefined {
  const n = isBare ? parseNumber(text) : undefined;
  return n !== undefined && Number.isFinite(n) && numberText(n) === text ? n : undefined;
}

/** The value of an expression that is a plain number. */
export function constantOf(node: Expression): number | undefined {
  switch (node.type) {
    case "number":
      return node.value;
    case "boolean":
      return +node.value;
    case "literal":
      return parseNumber(node.text);
    case "normalize":
      return constantOf(node.operand);
    case "unary":
      return node.operator === "-" && node.operand.type === "number" ? -node.operand.value : undefined;
    default:
      return undefined;
  }
}

/** Whether a value is surely text that is not a number. */
export function isWord(node: Expression): boolean {
  if (node.type === "conditional") return isWord(node.whenTrue) && isWord(node.whenFalse);
  return node.type === "literal" && parseNumber(node.text) === undefined;
}
