// Arithmetic outside EXPR is only text.
import { parseNumber } from "../../../runtime/values/number-text.js";
import type { Expression, NamedPlace, TreeNode } from "../../syntax/tree.js";
import { outline } from "../../syntax/word.js";
import type { Spot } from "./spot.js";

const OPERAND = "\\(*(?:\\0|(?!0\\d)\\d+(?:\\.\\d+)?)\\)*";
/** As the outline of a word shows it, with a null for each substitution. */
const TIGHT_SUM = new RegExp(`^${OPERAND}(?:[-+*/%]${OPERAND})+$`);
const SPACED_SUM = new RegExp(`^${OPERAND}(?: (?:[-+*/%]|[<>=!]=|[<>]) ${OPERAND})+$`);

function sumOutline(word: Expression, { text }: Spot): string {
  const isQuoted = text[word.start] === '"' || text[word.end - 1] === '"';
  return word.type === "join" && !isQuoted ? outline(word, "\0") : "";
}

function warn(word: Expression, spot: Spot): void {
  const hint = `write [EXPR ${spot.quote(word)}]; where text is meant, put it in quotes`;
  spot.warn(word, "arithmetic-as-text", "without EXPR this is text, and nothing is computed", hint);
}

export function checkArithmeticText(node: TreeNode, spot: Spot): void {
  const { variables } = spot;
  if (node.type === "return") {
    const sum = sumOutline(node.value, spot);
    // Two values with a dash, a slash or an angle between them may well be a phrase.
    const isSum = SPACED_SUM.test(sum) ? /[\d+*%=]/.test(sum) : TIGHT_SUM.test(sum) && /[+*]/.test(sum);
    if (isSum && !/["']/.test(spot.quote(node.value))) warn(node.value, spot);
  } else if (node.type === "set" && node.place.type === "named" && node.value.type === "join") {
    const usage = variables.find(node.place.key);
    const first = usage?.given[0]?.value;
    const startsAsNumber = first?.type === "literal" && parseNumber(first.text) !== undefined;
    const isUpdate = startsAsNumber && variables.readBy(node.value.parts[0]) === usage;
    const sum = usage?.isNumber || isUpdate ? sumOutline(node.value, spot) : "";
    if (TIGHT_SUM.test(sum)) warn(node.value, spot);
  } else if (node.type === "call" && node.args.some(({ type }) => type === "join")) {
    const parameters = variables.parametersOf(node.key);
    node.args.forEach((arg, at) => {
      if (parameters[at]?.isNumber && TIGHT_SUM.test(sumOutline(arg, spot))) warn(arg, spot);
    });
  }
}

/** A list's index may be `$i+1`, but an array's key is text. */
export function checkKeyArithmetic({ index, key }: NamedPlace, spot: Spot): void {
  if (index?.type !== "join") return;
  const counter = spot.variables.readBy(index.parts[0]);
  const isCounter = counter?.writtenBy.has("incr") || counter?.writtenBy.has("for") || counter?.isNumber;
  const form = isCounter ? outline(index, "\0") : "";
  // `$row-1` may be a compound key, in an array that is given such keys.
  const isDifference = /^\0 ?- ?\d+$/.test(form) && spot.variables.find(key)?.hasOnlyPlainKeys;
  if (isDifference || /^\0 ?\+ ?\d+$/.test(form)) warn(index, spot);
}
