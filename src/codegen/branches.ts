// IF and TRY.

import type * as ES from "estree";
import { TEXT } from "../optimize/kind.js";
import type { Span } from "../syntax/source.js";
import type { If, Try } from "../syntax/tree.js";
import { refreshed } from "./debug.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import { test } from "./operators.js";
import { resumedTest } from "./pauses.js";
import { statements } from "./statements.js";
import { store } from "./variables.js";

/** Longer chains are written flat, since every tool that reads `else if` recurses on it. */
export const LONGEST_CHAIN = 16;

export interface Arm extends Span {
  readonly test: ES.Expression;
  readonly body: ES.Statement[];
}

export function chain(
  writer: FunctionWriter,
  arms: readonly Arm[],
  otherwise: ES.Statement[] | undefined,
): ES.Statement[] {
  const branch = (arm: Arm, body: ES.Statement[], alternate?: ES.Statement): ES.Statement =>
    writer.at(arm, { type: "IfStatement", test: arm.test, consequent: js.block(body), alternate });
  if (arms.length === 0) return otherwise ?? [];
  if (arms.length <= LONGEST_CHAIN) {
    const last = otherwise && js.block(otherwise);
    return [
      arms.reduceRight<ES.Statement | undefined>(
        (alternate, arm) => branch(arm, arm.body, alternate),
        last,
      ) as ES.Statement,
    ];
  }
  const label = writer.blockName("chosen");
  const flat = arms.map((arm) => branch(arm, [...arm.body, writer.at(arm, { type: "BreakStatement", label })]));
  return [{ type: "LabeledStatement", label, body: js.block([...flat, ...(otherwise ?? [])]) }];
}

export function ifStatement(writer: FunctionWriter, node: If, isTail: boolean): ES.Statement[] {
  const arms = node.branches.map((branch) => ({
    ...branch,
    test: resumedTest(writer, node, branch.body, test(writer, branch.test)),
    body: statements(writer, branch.body, isTail),
  }));
  return chain(writer, arms, node.otherwise && statements(writer, node.otherwise, isTail));
}

export function tryStatement(writer: FunctionWriter, node: Try, isTail: boolean): ES.Statement[] {
  const body = statements(writer, node.body, isTail);
  const { name } = writer.blockName("error");
  const message = writer.module.options.debug
    ? js.methodCall(writer.debugCall, "caught", js.id(name))
    : writer.module.helper("caught", js.id(name));
  // The message is taken first, so that EXIT passes before a computed name is evaluated.
  const isPlain = node.place.type === "named" && !node.place.index;
  const taking = isPlain ? [] : [js.assign(js.id(name), message)];
  const storing = store(writer, node.place, node.place, isPlain ? message : js.id(name), TEXT);
  const handler = [
    writer.at(node.place, js.statement(writer.sequence([...taking, refreshed(writer, node, storing)]))),
    ...statements(writer, node.handler, isTail),
  ];
  return [js.tryCatch(body, js.id(name), handler)];
}
