import type * as ES from "estree";
import type { ParsedFile } from "../syntax/parser.js";
import type { Block, Statement } from "../syntax/tree.js";
import { isLoop } from "../syntax/walk.js";
import { accumulatorHints } from "./accumulators.js";
import { borrowing } from "./borrowing.js";
import { ifStatement, switchStatement, tryStatement } from "./branches.js";
import type { Context } from "./context.js";
import { defineLater } from "./definitions.js";
import * as js from "./estree.js";
import { effects, value } from "./expressions.js";
import { withIndexedTexts } from "./indexed-texts.js";
import { foreachLoop, forLoop, whileLoop } from "./loops.js";
import { withComments } from "./origins.js";

function generate(g: Context, node: Statement, isTail: boolean): ES.Statement[] {
  const located = (made: ES.Statement[]): ES.Statement[] => made.map((each) => (each.loc ? each : g.at(node, each)));
  const loop = (make: () => ES.Statement[]): ES.Statement[] =>
    borrowing(
      g,
      node,
      withIndexedTexts(g, node, () => [...accumulatorHints(g, node), ...located(make())]),
    );
  switch (node.type) {
    case "command": {
      if (isTail) return located([js.returns(value(g, node.command))]);
      const done = effects(g, node.command);
      return located(done.length === 0 ? [] : [js.statement(js.sequence(done))]);
    }
    case "return":
      return located([js.returns(value(g, node.value))]);
    case "break":
      return located([{ type: "BreakStatement" }]);
    case "continue":
      return located([{ type: "ContinueStatement" }]);
    case "if":
      return located(ifStatement(g, node, isTail));
    case "switch":
      return located(switchStatement(g, node, isTail));
    case "try":
      return located(tryStatement(g, node, isTail));
    case "while":
      return loop(() => whileLoop(g, node));
    case "for":
      return loop(() => forLoop(g, node));
    case "foreach":
      return loop(() => foreachLoop(g, node));
    case "proc":
      return located(defineLater(g, node));
  }
}

export function commentsOf({ leadingComments, source }: ParsedFile, node: Statement): string[] {
  return (leadingComments.get(node) ?? []).map(({ start, end }) => source.text.slice(start, end));
}

export function statement(g: Context, node: Statement, isTail: boolean): ES.Statement[] {
  if (g.loopDepth === 0) g.outermostLoop = isLoop(node) ? node : undefined;
  g.temporariesInUse = 0;
  g.blockDepth++;
  const made = generate(g, node, isTail);
  g.blockDepth--;
  if (made.length > 0 && node.type !== "proc" && g.file.leadingComments.has(node))
    withComments(made[0], commentsOf(g.file, node));
  return made;
}

/** In tail position, the last command's result is returned. */
export function statements(g: Context, body: Block, isTail: boolean): ES.Statement[] {
  return body.flatMap((node, at) => statement(g, node, isTail && at === body.length - 1));
}
