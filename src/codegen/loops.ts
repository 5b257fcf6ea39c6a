// WHILE and FOREACH, and what all loops share.

import type * as ES from "estree";
import { ANY, isWithin, LIST } from "../optimize/kind.js";
import type { Expression, For, Foreach, While } from "../syntax/tree.js";
import { preparedList } from "./constants.js";
import { refreshed } from "./debug.js";
import { oneStop, steppedLoop } from "./debug-loops.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { test } from "./operators.js";
import { resumedElements, unlessPaused, withProgress } from "./pauses.js";
import { statements } from "./statements.js";
import { store } from "./variables.js";

function inLoop<Made>(writer: FunctionWriter, make: () => Made): Made {
  writer.loopDepth++;
  const made = make();
  writer.loopDepth--;
  return made;
}

export function loopBody(writer: FunctionWriter, loop: While | For | Foreach): ES.Statement[] {
  const outer = writer.breaking;
  writer.breaking = { loop, isInSwitch: false };
  const body = [...writer.timeCheck(loop), ...inLoop(writer, () => statements(writer, loop.body, false))];
  writer.breaking = outer;
  return body;
}

/** Inside a `switch`, JavaScript's `break` must name the loop. */
export function breakStatement({ breaking, loopLabels, module }: FunctionWriter): ES.Statement {
  if (!breaking?.isInSwitch) return { type: "BreakStatement" };
  if (!loopLabels.has(breaking.loop))
    loopLabels.set(breaking.loop, module.names.own("loop", `loop ${loopLabels.size}`));
  return { type: "BreakStatement", label: js.id(loopLabels.get(breaking.loop) as string) };
}

export function labelled(writer: FunctionWriter, node: While | For | Foreach, loop: ES.Statement): ES.Statement {
  const label = writer.loopLabels.get(node);
  return writer.at(node, label ? { type: "LabeledStatement", label: js.id(label), body: writer.at(node, loop) } : loop);
}

export function whileLoop(writer: FunctionWriter, node: While): ES.Statement[] {
  const init = node.setup && unlessPaused(writer, node, value(writer, node.setup));
  const condition = writer.at(
    node.test,
    oneStop(
      writer,
      node.test,
      inLoop(writer, () => unlessPaused(writer, node, test(writer, node.test))),
    ),
  );
  const body = js.block(loopBody(writer, node));
  const loop: ES.Statement = init
    ? { type: "ForStatement", init, test: condition, body }
    : { type: "WhileStatement", test: condition, body };
  return [labelled(writer, node, loop)];
}

function steppedForeach(writer: FunctionWriter, node: Foreach, list: ES.Expression): ES.Statement {
  const [items, passes] = [writer.blockName("items"), writer.blockName("pass")];
  const element = js.methodCall(items, "at", js.update(passes, "++", false));
  const stored = inLoop(writer, () => store(writer, node.place, node.place, element, ANY));
  return steppedLoop(writer, node, {
    bindings: [
      [writer.declaredOwn(node, items), list],
      [writer.declaredOwn(node, passes), js.number(0)],
    ],
    test: js.binary(passes, "<", js.member(items, "length")),
    start: refreshed(writer, node, stored),
    body: loopBody(writer, node),
  });
}

function elementsOf(writer: FunctionWriter, list: Expression): ES.Expression {
  const given = preparedList(writer, list);
  if (given || isWithin(writer.kinds.of(list), LIST)) return given ?? value(writer, list);
  return writer.run(list, "toList", value(writer, list));
}

function forOf(writer: FunctionWriter, node: Foreach, right: ES.Expression, first: ES.Statement[]): ES.Statement {
  const element = writer.blockName("element");
  const stored = inLoop(writer, () => unlessPaused(writer, node, store(writer, node.place, node.place, element, ANY)));
  const body = [...first, ...loopBody(writer, node)];
  const isPlain =
    stored.type === "AssignmentExpression" && stored.left.type === "Identifier" && stored.right === element;
  const left = isPlain ? stored.left : js.declare("const", [[writer.declaredOwn(node, element)]]);
  if (!isPlain) body.unshift(writer.at(node, js.statement(refreshed(writer, node, stored))));
  return labelled(writer, node, { type: "ForOfStatement", await: false, left, right, body: js.block(body) });
}

/** One that holds a pause counts its passes. */
function pausingForeach(writer: FunctionWriter, node: Foreach, list: ES.Expression): ES.Statement {
  const [items, pass] = [writer.blockName("items").name, writer.blockName("pass").name];
  const counting = js.statement(js.update(js.id(pass), "++", false));
  const loop = withProgress(writer, node, { items, pass }, () => forOf(writer, node, js.id(items), [counting]));
  const own = [js.declare("const", [[js.id(items), list]]), js.declare("let", [[js.id(pass), js.number(0)]])];
  return js.block([...own.map((each) => writer.at(node, each)), loop]);
}

export function foreachLoop(writer: FunctionWriter, node: Foreach): ES.Statement[] {
  const list = elementsOf(writer, node.list);
  if (writer.module.options.debug) return [labelled(writer, node, steppedForeach(writer, node, list))];
  if (writer.byName?.lastPause.has(node)) return [pausingForeach(writer, node, list)];
  const right = resumedElements(writer, node, list);
  return [withProgress(writer, node, {}, () => forOf(writer, node, right, []))];
}
