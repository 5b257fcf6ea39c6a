import type * as ES from "estree";
import type { ParsedFile } from "../syntax/parser.js";
import type { Block, Statement } from "../syntax/tree.js";
import { isLoop } from "../syntax/walk.js";
import { aroundLoop } from "./around-loops.js";
import { ifStatement, tryStatement } from "./branches.js";
import { aroundStatement } from "./by-name.js";
import { forLoop } from "./counting.js";
import { rethrowing } from "./debug.js";
import { defineLater } from "./definitions.js";
import * as js from "./estree.js";
import { effects, value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { breakStatement, foreachLoop, whileLoop } from "./loops.js";
import { withComments } from "./origins.js";
import { resumableBlock } from "./pauses.js";
import { switchStatement } from "./switches.js";

function generate(writer: FunctionWriter, node: Statement, isTail: boolean): ES.Statement[] {
  const located = (made: ES.Statement[]): ES.Statement[] =>
    made.map((each) => (each.loc ? each : writer.at(node, each)));
  const loop = (make: () => ES.Statement[]): ES.Statement[] => aroundLoop(writer, node, () => located(make()));
  switch (node.type) {
    case "command": {
      if (isTail) return located([writer.returns(value(writer, node.command))]);
      const done = effects(writer, node.command);
      return located(done.length === 0 ? [] : [js.statement(writer.sequence(done))]);
    }
    case "return":
      return located([writer.returns(value(writer, node.value))]);
    case "break":
      return located([breakStatement(writer)]);
    case "continue":
      return located([{ type: "ContinueStatement" }]);
    case "if":
      return located(ifStatement(writer, node, isTail));
    case "switch":
      return located(switchStatement(writer, node, isTail));
    case "try":
      return located(tryStatement(writer, node, isTail));
    case "while":
      return loop(() => whileLoop(writer, node));
    case "for":
      return loop(() => forLoop(writer, node));
    case "foreach":
      return loop(() => foreachLoop(writer, node));
    case "proc":
      return located(defineLater(writer, node));
  }
}

export function commentsOf({ leadingComments, source }: ParsedFile, node: Statement): string[] {
  return (leadingComments.get(node) ?? []).map(({ start, end }) => source.text.slice(start, end));
}

export function statement(writer: FunctionWriter, node: Statement, isTail: boolean): ES.Statement[] {
  if (writer.loopDepth === 0) writer.outermostLoop = isLoop(node) ? node : undefined;
  writer.temporariesInUse = 0;
  const command = node.type === "command" ? node.command : undefined;
  writer.purpose = command && "place" in command && command.place.type === "named" ? command.place.name : undefined;
  writer.blockDepth++;
  const { byName } = writer;
  const made = byName
    ? aroundStatement(writer, byName, node, () => generate(writer, node, isTail))
    : rethrowing(writer, node, generate(writer, node, isTail));
  writer.blockDepth--;
  writer.purpose = undefined;
  const written = byName?.originals.get(node) ?? node;
  if (made.length > 0 && node.type !== "proc" && writer.file.leadingComments.has(written))
    withComments(made[0], commentsOf(writer.file, written));
  return made;
}

/** In tail position, the last command's result is returned. */
export function statements(writer: FunctionWriter, body: Block, isTail: boolean): ES.Statement[] {
  if (writer.resumed) return resumableBlock(writer, body, (node) => statement(writer, node, false));
  return body.flatMap((node, at) => statement(writer, node, isTail && at === body.length - 1));
}
