// The FOR that counts.
import type * as ES from "estree";
import { FOR_VARIABLE } from "../../runtime/variables/frame.js";
import { constantOf } from "../analysis/constants.js";
import { isWhole, isWithin, SMALL } from "../optimize/kind.js";
import type { For } from "../syntax/tree.js";
import { number } from "./conversions.js";
import { cellOf, refreshed } from "./debug.js";
import { steppedLoop } from "./debug-loops.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import { labelled, loopBody } from "./loops.js";
import { compareSides } from "./operators.js";
import { resumedPart, withProgress } from "./pauses.js";
import { store } from "./variables.js";

interface ForHead {
  readonly bindings: js.Declarator[];
  readonly test: ES.Expression;
  readonly update: ES.Expression;
}

/** It enters the names of its variables in `roles`. */
function forHead(writer: FunctionWriter, node: For, counter: ES.Identifier, roles: Record<string, string>): ForHead {
  const bindings: js.Declarator[] = [];
  /** A bound that is not a plain number is evaluated once, into a variable. */
  const bound = (name: string, held: ES.Expression, isConstant: boolean): ES.Expression => {
    if (isConstant) return held;
    roles[name] = writer.blockName(name).name;
    bindings.push([writer.declaredOwn(node, writer.blockName(name)), resumedPart(writer, node, name, held)]);
    return writer.blockName(name);
  };
  const stride = node.step ? constantOf(node.step) || undefined : 1;
  const kind = writer.kinds.ofCounter(node);
  // Adding up whole steps is exact for as long as any loop can run; other loops multiply, so errors do not pile up.
  const addsUp =
    stride !== undefined &&
    stride % 1 === 0 &&
    Math.abs(stride) <= 1000 &&
    isWithin(writer.kinds.asNumber(node.from), SMALL);
  const first = bound("first", number(writer, node.from), addsUp || constantOf(node.from) !== undefined);
  bindings.push([
    writer.at(node, js.id(counter.name), writer.scope.hasLexicalCounter ? FOR_VARIABLE : counter.name),
    resumedPart(writer, node, "count", first),
  ]);
  const limit = number(writer, node.to);
  const limitKind = writer.kinds.asNumber(node.to);
  // A whole count can be compared with the printed limit as plainly as with a whole one.
  const printsLimit = writer.plan.isOptimized && addsUp && !isWhole(limitKind);
  const last = printsLimit
    ? { held: bound("last", writer.module.helper("printed", limit), false), kind }
    : { held: bound("last", limit, constantOf(node.to) !== undefined), kind: limitKind };
  const givenStep = node.step ? number(writer, node.step) : js.number(1);
  const step = bound(
    "step",
    stride === undefined ? writer.run(node, "forStep", givenStep) : givenStep,
    stride !== undefined,
  );
  const reaches = (operator: "<=" | ">="): ES.Expression =>
    compareSides(writer, { held: counter, kind }, operator, last);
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
    const isPlain = isWhole(kind) || (constantOf(node.from) ?? Number.NaN) * (stride ?? 1) === 0;
    const size = stride === undefined ? step : js.number(Math.abs(stride));
    const distance = Math.abs(stride ?? 0) === 1 ? passes : js.binary(passes, "*", size);
    const sum = js.binary(first, (stride ?? 1) < 0 ? "-" : "+", distance);
    update = js.assign(counter, isPlain ? sum : writer.module.helper("forCount", first, step, passes));
  }
  return { bindings, test: writer.at(node, condition), update: writer.at(node, update) };
}

/** Unchecked: it also runs while an error passes, whose position it must leave alone. */
function restoreCounter(writer: FunctionWriter, node: For, outer: ES.Identifier): ES.Statement {
  const variable = writer.scope.variableOf(node.counter);
  const held = writer.variable(node, variable);
  return writer.at(
    node,
    js.statement(
      variable.storage === "cell"
        ? refreshed(writer, node, js.methodCall(cellOf(writer.module, variable, held), "set", outer))
        : js.assign(held, outer),
    ),
  );
}

function counterName({ module, scope, counters }: FunctionWriter, node: For): string {
  if (!scope.hasLexicalCounter) return module.ownLocal("count", `count ${counters.length}`);
  if (counters.length === 0) return module.names.of(scope.variableOf(node.counter));
  return module.names.own(FOR_VARIABLE, `${FOR_VARIABLE} ${counters.length}`);
}

export function forLoop(writer: FunctionWriter, node: For): ES.Statement[] {
  const { scope, counters } = writer;
  const isLexical = scope.hasLexicalCounter;
  const name = counterName(writer, node);
  const roles = { count: name };
  const { bindings, ...head } = forHead(writer, node, js.id(name), roles);
  const outer = counters.at(-1);
  counters.push(name);
  const body = withProgress(writer, node, roles, () => loopBody(writer, node));
  counters.pop();
  const publish = (): ES.Expression => {
    const stored = scope.hasFrame
      ? writer.method(node, writer.frame, "startPass", js.id(name))
      : store(writer, node, node.counter, js.id(name), SMALL);
    return refreshed(writer, node, stored);
  };
  const start = isLexical ? undefined : publish();
  const saved = scope.hasFrame ? writer.blockName("outerCount") : undefined;
  const saving: js.Declarator[] = saved ? [[saved, js.member(writer.frame, "count")]] : [];
  const restoring = (loop: ES.Statement): ES.Statement => {
    if (saved) {
      const restore = refreshed(writer, node, js.methodCall(writer.frame, "endFor", saved));
      return js.tryFinally([loop], [writer.at(node, js.statement(restore))]);
    }
    return isLexical || outer === undefined
      ? loop
      : js.tryFinally([loop], [restoreCounter(writer, node, js.id(outer))]);
  };
  if (writer.module.options.debug) {
    const parts = { ...head, bindings: [...saving, ...bindings], start, body };
    return [labelled(writer, node, steppedLoop(writer, node, parts, restoring))];
  }
  const loop = restoring(
    labelled(writer, node, {
      type: "ForStatement",
      init: js.declare("let", bindings),
      ...head,
      body: js.block(start ? [writer.at(node, js.statement(start)), ...body] : body),
    }),
  );
  return [saved ? js.block([writer.at(node, js.declare("const", saving)), loop]) : loop];
}
