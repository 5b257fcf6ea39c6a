// SWITCH.
import type * as ES from "estree";
import { constantOf } from "../analysis/constants.js";
import { isWhole } from "../optimize/kind.js";
import type { Expression, Switch } from "../syntax/tree.js";
import { type Arm, chain, LONGEST_CHAIN } from "./branches.js";
import { text } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { compareSides, sideOf } from "./operators.js";
import { statements } from "./statements.js";

/** Joins tests by `||` in a balanced tree, so that thousands of shared CASEs stay shallow. */
function anyOf(tests: readonly ES.Expression[]): ES.Expression {
  if (tests.length <= LONGEST_CHAIN) return tests.reduce((left, right) => js.logical(left, "||", right));
  const middle = tests.length >> 1;
  return js.logical(anyOf(tests.slice(0, middle)), "||", anyOf(tests.slice(middle)));
}

/** What `===` must find in the subject for a CASE, if that is known. */
function caseLabel(word: Expression): string | number | undefined {
  if (word.type !== "literal") return undefined;
  const n = constantOf(word);
  return n === undefined ? word.text : Number.isSafeInteger(n) ? n + 0 : undefined;
}

/** The subject in the form that its labels have. */
function labelledSubject(writer: FunctionWriter, { subject }: Switch, labels: readonly unknown[]): ES.Expression {
  if (labels.every((label) => typeof label === "string")) return text(writer, subject);
  const isPlain = isWhole(writer.kinds.of(subject)) && labels.every((label) => typeof label === "number");
  return isPlain ? value(writer, subject) : writer.module.helper("caseOf", value(writer, subject));
}

function nativeSwitch(
  writer: FunctionWriter,
  node: Switch,
  discriminant: ES.Expression,
  isTail: boolean,
): ES.Statement {
  const { breaking } = writer;
  writer.breaking = breaking && { ...breaking, isInSwitch: true };
  const cases = node.clauses.flatMap(({ tests, isDefault, body }, at) => {
    const labels = tests.map((word) => writer.at(word, js.constant(caseLabel(word))));
    const made = [...labels, ...(isDefault ? [null] : [])].map(
      (test): ES.SwitchCase => ({ type: "SwitchCase", test, consequent: [] }),
    );
    const { consequent } = made[made.length - 1];
    consequent.push(...statements(writer, body, isTail));
    const last = body.at(-1);
    // Mapped to the command before it, it is no step of its own in a debugger.
    if (at < node.clauses.length - 1 && !/^(return|break|continue)$/.test(last?.type ?? ""))
      consequent.push(writer.at(last ?? node, { type: "BreakStatement" }));
    return made;
  });
  writer.breaking = breaking;
  return { type: "SwitchStatement", discriminant, cases };
}

export function switchStatement(writer: FunctionWriter, node: Switch, isTail: boolean): ES.Statement[] {
  const labels = node.clauses.flatMap(({ tests }) => tests.map(caseLabel));
  if (!labels.includes(undefined)) return [nativeSwitch(writer, node, labelledSubject(writer, node, labels), isTail)];
  const subject = sideOf(writer, node.subject);
  const { name } = writer.blockName("subject");
  const arms: Arm[] = [];
  let otherwise: ES.Statement[] | undefined;
  for (const clause of node.clauses) {
    const tests = clause.tests.map((word) =>
      writer.at(word, compareSides(writer, { ...subject, held: js.id(name) }, "==", sideOf(writer, word))),
    );
    const body = statements(writer, clause.body, isTail);
    if (!clause.isDefault) arms.push({ ...clause, test: anyOf(tests), body });
    else if (clause.tests.every((word) => word.type === "literal")) otherwise = body;
    else otherwise = [writer.at(clause, js.statement(anyOf(tests))), ...body];
  }
  const declaration = writer.at(node, js.declare("const", [[js.id(name), subject.held]]));
  return [js.block([declaration, ...chain(writer, arms, otherwise)])];
}
