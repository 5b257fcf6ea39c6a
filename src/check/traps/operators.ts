// Operators that group otherwise than they read.
import { constantOf } from "../../analysis/constants.js";
import type { Expression, TreeNode } from "../../syntax/tree.js";
import type { Spot } from "./spot.js";

const count = (text: string, char: string): number => text.split(char).length - 1;

/** Parentheses leave no node, so they are counted: those that close after `inner`, less those that open in it. */
function isEnclosed(inner: Expression, next: number, { text }: Spot): boolean {
  if (/^\[\s*expr\s/i.test(text.slice(inner.start, inner.start + 20)) && text[inner.end - 1] === "]") return true;
  const written = text.slice(inner.start, next).replace(/"[^"]*"|'[^']*'/g, "");
  return count(written, ")") > count(written.slice(0, written.lastIndexOf(")")), "(");
}

function isNegation(node: Expression, { text }: Spot): node is Expression & { type: "not" } {
  return node.type === "not" && node.operand.start > node.start && /[!nN]/.test(text[node.start]);
}

function checkNegated(node: Expression, left: Expression, next: number, spot: Spot): void {
  if (!isNegation(left, spot) || left.operand.type === "not" || isEnclosed(left, next, spot)) return;
  // The outermost operator of an EXPR spans the brackets too.
  const end = spot.text[node.start] === "[" ? node.end - 1 : node.end;
  const rest = spot.quote({ start: left.start, end }).replace(/^(!|not)\s*/i, "");
  const missing = ")".repeat(Math.max(0, count(rest, "(") - count(rest, ")")));
  const message = `NOT applies to ${spot.quote(left.operand)} alone, before the operator that follows`;
  spot.warn(left, "operator-order", message, `write NOT (${rest}${missing})`);
}

function checkChain(node: Expression & { type: "comparison" }, spot: Spot): void {
  const { left, right, operator } = node;
  const isOrder = (text: string): boolean => text !== "==" && text !== "!=";
  if (left.type !== "comparison" || !isOrder(operator) || isEnclosed(left, right.start, spot)) return;
  const hint = `write ${spot.quote(left)} AND ${spot.quote(left.right)} ${operator} ${spot.quote(right)}`;
  spot.warn(node, "operator-order", "this compares the 0 or 1 of the first comparison", hint);
}

/** `$a == 1 OR 2` */
function checkAlternative({ left, right, operator }: Expression & { type: "logical" }, spot: Spot): void {
  const isFixed = right.type === "literal" ? right.text !== "" : right.type === "number" && right.value > 1;
  if (!isFixed || left.type !== "comparison" || (left.operator !== "==" && left.operator !== "!=")) return;
  const other = right.type === "literal" ? JSON.stringify(right.text) : spot.quote(right);
  const hint = `write ${spot.quote(left)} ${operator === "||" ? "OR" : "AND"} ${spot.quote(left.left)} ${left.operator} ${other}`;
  spot.warn(right, "operator-order", "this is tested alone, and not compared", hint);
}

/** `$flags & 4 == 0` */
function checkMask(node: Expression & { type: "arithmetic" }, spot: Spot): void {
  const { left, right, operator } = node;
  if (right.type !== "comparison" || constantOf(right.left) === undefined || constantOf(right.right) === undefined)
    return;
  const hint = `write (${spot.quote(left)} ${operator} ${spot.quote(right.left)}) ${right.operator} ${spot.quote(right.right)}`;
  spot.warn(right, "operator-order", `${right.operator} applies before ${operator}`, hint);
}

export function checkOperator(node: TreeNode, spot: Spot): void {
  if (node.type === "logical") checkAlternative(node, spot);
  else if (node.type === "booleanTest") checkNegated(node, node.operand, node.end, spot);
  else if (node.type === "comparison") {
    // `!$a == !$b` compares two truths.
    if (node.right.type !== "not") checkNegated(node, node.left, node.right.start, spot);
    checkChain(node, spot);
  } else if (node.type === "arithmetic") {
    const { operator, left, right } = node;
    if (operator === "%" || (operator === "&" && constantOf(right) !== undefined))
      checkNegated(node, left, right.start, spot);
    else if (operator === "&" || operator === "|") checkMask(node, spot);
  }
}
