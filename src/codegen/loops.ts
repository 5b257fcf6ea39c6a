// WHILE, FOR and FOREACH.
import type * as ES from "estree";
import { FOR_VARIABLE } from "../../runtime/variables/frame.js";
import { constantOf } from "../analysis/kinds.js";
import { ANY, isWithin, LIST, SMALL } from "../analysis/model.js";
import type { Block, For, Foreach, While } from "../syntax/tree.js";
import type { Context } from "./context.js";
import { number } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import { compareSides, test } from "./operators.js";
import { statements } from "./statements.js";
import { store } from "./variables.js";

function inLoop<Made>(g: Context, make: () => Made): Made {
  g.loopDepth++;
  const made = make();
  g.loopDepth--;
  return made;
}

function loopBody(g: Context, body: Block): ES.Statement[] {
  return inLoop(g, () => statements(g, body, false));
}

export function whileLoop(g: Context, node: While): ES.Statement[] {
  const init = node.setup && value(g, node.setup);
  const condition = g.at(
    node.test,
    inLoop(g, () => test(g, node.test)),
  );
  const body = js.block(loopBody(g, node.body));
  return [
    init ? { type: "ForStatement", init, test: condition, body } : { type: "WhileStatement", test: condition, body },
  ];
}

export function foreachLoop(g: Context, node: Foreach): ES.Statement[] {
  const [items, index] = [g.blockName("elements"), g.blockName("index")];
  const given = value(g, node.list);
  const list = isWithin(g.kinds.of(node.list), LIST) ? given : g.run(node.list, "toList", given);
  const element = js.call(js.member(items, "at"), [index]);
  const first = inLoop(g, () => g.at(node, js.statement(store(g, node.place, node.place, element, ANY))));
  return [
    {
      type: "ForStatement",
      init: js.declare("let", [
        [g.declaredOwn(node, items), list],
        [g.declaredOwn(node, index), js.number(0)],
      ]),
      test: g.at(node, js.binary(index, "<", js.member(items, "length"))),
      update: js.update(index, "++", false),
      body: js.block([first, ...loopBody(g, node.body)]),
    },
  ];
}

type ForHead = Pick<ES.ForStatement, "init" | "test" | "update">;

function forHead(g: Context, node: For, counter: ES.Identifier): ForHead {
  const bindings: js.Binding[] = [];
  /** A bound that is not a plain number is evaluated once, into a variable. */
  const bound = (name: string, held: ES.Expression, isConstant: boolean): ES.Expression => {
    if (isConstant) return held;
    bindings.push([g.declaredOwn(node, g.blockName(name)), held]);
    return g.blockName(name);
  };
  const stride = node.step ? constantOf(node.step) || undefined : 1;
  const kind = g.kinds.ofCounter(node);
  // Adding up whole steps is exact for as long as any loop can run; other loops multiply, so errors do not pile up.
  const addsUp =
    stride !== undefined &&
    stride % 1 === 0 &&
    Math.abs(stride) <= 1000 &&
    isWithin(g.kinds.asNumber(node.from), SMALL);
  const first = bound("first", number(g, node.from), addsUp || constantOf(node.from) !== undefined);
  bindings.push([g.at(node, js.id(counter.name), g.scope.hasLexicalCounter ? FOR_VARIABLE : counter.name), first]);
  const last = {
    held: bound("last", number(g, node.to), constantOf(node.to) !== undefined),
    kind: g.kinds.asNumber(node.to),
  };
  const givenStep = node.step ? number(g, node.step) : js.number(1);
  const step = bound(
    "step",
    stride === undefined ? g.run(node, "forStep", givenStep) : givenStep,
    stride !== undefined,
  );
  const reaches = (operator: "<=" | ">="): ES.Expression => compareSides(g, { held: counter, kind }, operator, last);
  const condition =
    stride === undefined
      ? js.conditional(js.binary(step, ">", js.number(0)), reaches("<="), reaches(">="))
      : reaches(stride > 0 ? "<=" : ">=");
  let update: ES.Expression;
  if (addsUp)
    update =
      Math.abs(stride) === 1 ? js.update(counter, stride > 0 ? "++" : "--", false) : js.assign(counter, step, "+=");
  else {
    const passes = js.update(bound("pass", js.number(0), false), "++", true);
    update = js.assign(counter, js.binary(first, "+", stride === 1 ? passes : js.binary(passes, "*", step)));
  }
  return { init: js.declare("let", bindings), test: g.at(node, condition), update: g.at(node, update) };
}

/** Unchecked: it also runs while an error passes, whose position it must leave alone. */
function restoreCounter(g: Context, node: For, outer: ES.Identifier): ES.Statement {
  const variable = g.scope.variableOf(node.counter);
  const held = g.variable(node, variable);
  return g.at(
    node,
    js.statement(variable.storage === "cell" ? js.call(js.member(held, "set"), [outer]) : js.assign(held, outer)),
  );
}

export function forLoop(g: Context, node: For): ES.Statement[] {
  const { scope, counters } = g;
  const isLexical = scope.hasLexicalCounter;
  const wanted = isLexical ? FOR_VARIABLE : "count";
  const name =
    isLexical && counters.length === 0
      ? g.module.names.of(scope.variableOf(node.counter))
      : g.module.names.own(wanted, `${wanted} ${counters.length}`);
  const head = forHead(g, node, js.id(name));
  const outer = counters.at(-1);
  const publish = (): ES.Statement => {
    const stored = scope.hasFrame
      ? g.method(node, g.frame, "startPass", js.id(name))
      : store(g, node, node.counter, js.id(name), SMALL);
    return g.at(node, js.statement(stored));
  };
  counters.push(name);
  const body = loopBody(g, node.body);
  counters.pop();
  const loop = g.at<ES.Statement>(node, {
    type: "ForStatement",
    ...head,
    body: js.block(isLexical ? body : [publish(), ...body]),
  });
  if (!scope.hasFrame)
    return [isLexical || outer === undefined ? loop : js.tryFinally([loop], [restoreCounter(g, node, js.id(outer))])];
  const saved = g.blockName("outerCount");
  const restore = g.at(node, js.statement(js.call(js.member(g.frame, "endFor"), [saved])));
  return [
    js.block([
      g.at(node, js.declare("const", [[saved, js.member(g.frame, "count")]])),
      js.tryFinally([loop], [restore]),
    ]),
  ];
}
