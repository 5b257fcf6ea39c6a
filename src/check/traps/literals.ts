// Written arguments with which a command fails whenever it is reached.
import type { BclError } from "../../../runtime/errors.js";
import { divisor, forStep } from "../../../runtime/values/arithmetic.js";
import { toList } from "../../../runtime/values/list-parser.js";
import { foldCase, toNumber, toNumberOrZero } from "../../../runtime/values/value.js";
import { constantOf } from "../../analysis/constants.js";
import { didYouMean } from "../../syntax/suggest.js";
import { type BuiltinCall, type Expression, operandValues, type TreeNode } from "../../syntax/tree.js";
import { literalText } from "../../syntax/word.js";
import { isProvoked, type Spot } from "./spot.js";
import { failureOf, isTried, tryCommand, tryFunction } from "./trials.js";

/** One variable may bring its text to many commands. */
const LONGEST_TEXT = 2000;

const HINTS: readonly (readonly [RegExp, string])[] = [
  [
    /regular expression/,
    "to match a character such as ( [ * or + itself, put a backslash before it, in single quotes: '\\('",
  ],
  [/date-time string/, 'say how it is written: CLOCK SCAN text FORMAT "%d/%m/%Y"'],
  [/^char map/, "give each key a value: STRING MAP [LIST old new] text"],
  [/^bad index/, "an index is a whole number, end, or a form such as end-1 or $i+1; compute any other with [EXPR …]"],
  [/^not enough arg/, "give a value for each field, and write %% for a percent sign"],
  [
    /field specifier|conversion/,
    "a field is written like %s, %d or %.2f, with one variable or value each; %% is a percent sign",
  ],
  [/ in list|^list element/, "build the list with [LIST …], or split the text with [SPLIT …]"],
  [/^expected (number|integer|float)/, "write a plain number, such as 2"],
];

function hintFor(node: TreeNode, words: readonly Expression[], { message, hint }: BclError, spot: Spot): string {
  const culprit = words.find((word) => word.type === "literal" && message.includes(`"${word.text}"`));
  const text = (culprit && literalText(culprit)) ?? "";
  if (culprit?.type === "literal" && culprit.isBare && spot.variables.find(foldCase(text))?.writers.size)
    return `write $${text} for the variable`;
  if (node.type === "builtin" && node.row.name === "STRING REPLACE" && words.length === 3) {
    const [subject, old, replacement] = words.map((word) => spot.quote(word));
    return `STRING REPLACE takes positions; to replace one text by another, write STRING MAP [LIST ${old} ${replacement}] ${subject}`;
  }
  const dashed = words.map(literalText).find((word) => /^-[a-z]+$/i.test(word ?? ""));
  if (dashed && message.startsWith("bad option"))
    return `options are keywords after the operands: write ${dashed.slice(1).toUpperCase()}`;
  if (node.type === "builtin" && node.row.name.startsWith("BINARY"))
    return "the fields are a A b B h H c s S i I w W f d x X @, such as a4 or c*, with a value or variable for each";
  const choices = /must be (.*)/.exec(message)?.[1].split(/,? or |, /) ?? [];
  const near = didYouMean(text, choices);
  const usage = node.type === "builtin" ? `write ${node.row.name} ${node.row.usage}` : "use another value";
  return near ?? hint ?? HINTS.find(([pattern]) => pattern.test(message))?.[1] ?? usage;
}

function commandFailure(node: BuiltinCall, words: readonly Expression[], spot: Spot): BclError | undefined {
  const texts = words
    .map((word) => literalText(spot.variables.resolved(word)))
    .map((text) => (text && text.length > LONGEST_TEXT ? undefined : text));
  return texts.some((text) => text !== undefined) ? tryCommand(node, texts, spot.analysis.options.compat) : undefined;
}

function firstFailure(words: readonly Expression[], convert: (text: string) => unknown): BclError | undefined {
  for (const word of words) {
    const failure = word.type === "literal" ? failureOf(() => convert(word.text)) : undefined;
    if (failure) return failure;
  }
  return undefined;
}

/** Numbers that are outside the domain of an operator or a function. */
function domainFailure(node: TreeNode): BclError | undefined {
  if (node.type === "arithmetic" && (node.operator === "/" || node.operator === "%"))
    return constantOf(node.right) === 0 ? failureOf(() => divisor(0)) : undefined;
  if (node.type === "for") return node.step && constantOf(node.step) === 0 ? failureOf(() => forStep(0)) : undefined;
  if (node.type !== "function" || node.definition.takesContext) return undefined;
  const numbers = node.args.flatMap((arg) => constantOf(arg) ?? []);
  return numbers.length === node.args.length ? tryFunction(node.definition.run, numbers) : undefined;
}

function failureIn(node: TreeNode, words: readonly Expression[], spot: Spot): BclError | undefined {
  if (node.type === "foreach" || (node.type === "builtin" && node.row.name === "ARRAY SET"))
    return firstFailure(words, toList);
  if (node.type === "builtin") return commandFailure(node, words, spot);
  return firstFailure(words, spot.analysis.options.compat ? toNumberOrZero : toNumber) ?? domainFailure(node);
}

function wordsOf(node: TreeNode): readonly Expression[] {
  if (node.type === "builtin") return isTried(node) || node.row.name === "ARRAY SET" ? operandValues(node) : [];
  if (node.type === "arithmetic") return [node.left, node.right];
  if (node.type === "foreach") return [node.list];
  if (node.type === "for") return node.step ? [node.step] : [];
  return node.type === "incr" ? [node.amount] : node.type === "function" ? node.args : [];
}

export function checkLiterals(node: TreeNode, spot: Spot): void {
  const words = wordsOf(node);
  const failure = words.length > 0 ? failureIn(node, words, spot) : undefined;
  // A TRY around a command that reaches files is there for a missing file.
  const reachesHost = node.type === "builtin" && node.implementation.needs?.length;
  if (!failure || (!reachesHost && isProvoked(node, spot))) return;
  spot.warn("body" in node ? words[0] : node, "bad-argument", failure.message, hintFor(node, words, failure, spot));
}
