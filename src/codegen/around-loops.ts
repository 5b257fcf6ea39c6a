// What the optimiser has decided to do before and after a loop.
import type * as ES from "estree";
import type { Binding } from "../analysis/model.js";
import { accumulatorsOf } from "../optimize/accumulators.js";
import { editsIn } from "../optimize/edited-lists.js";
import { fillsIn } from "../optimize/fills.js";
import { integerVersionOf } from "../optimize/loop-versions.js";
import { borrowedBy } from "../optimize/main-locals.js";
import { indexedIn, subjectOf } from "../optimize/texts.js";
import { type BuiltinCall, operandValues, type Statement } from "../syntax/tree.js";
import { isInnermost } from "../syntax/walk.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import { withComments } from "./origins.js";
import { withRows } from "./views.js";

/** Runs `body`, then stores the variables where the rest of the program and JavaScript find them. */
export function keeping(
  { module }: FunctionWriter,
  variables: readonly Binding[],
  body: ES.Statement[],
): ES.Statement[] {
  if (variables.length === 0) return body;
  const values = js.object(variables.map((variable) => [variable.name, js.id(module.names.of(variable))]));
  return [js.tryFinally(body, [js.statement(module.helper("keepGlobals", module.bcl, values))])];
}

function borrowing(writer: FunctionWriter, node: Statement, loop: ES.Statement[]): ES.Statement[] {
  const { module } = writer;
  const borrowed = writer.scope.proc || writer.loopDepth > 0 ? [] : borrowedBy(writer.plan, node);
  if (borrowed.length === 0) return loop;
  const pattern: ES.Pattern = { type: "ArrayPattern", elements: borrowed.map((each) => js.id(module.names.of(each))) };
  const taken = module.helper("takeGlobals", module.bcl, ...borrowed.map(({ name }) => js.string(name)));
  return [js.block([writer.at(node, js.declare("let", [[pattern, taken]])), ...keeping(writer, borrowed, loop)])];
}

function accumulatorHints(writer: FunctionWriter, loop: Statement): ES.Statement[] {
  const { outermostLoop: outer, kinds } = writer;
  if (!outer || outer === loop || !isInnermost(loop)) return [];
  if (writer.accumulators?.loop !== outer)
    writer.accumulators = { loop: outer, variables: accumulatorsOf(kinds, outer) };
  const carried = [...accumulatorsOf(kinds, loop)].filter((variable) => writer.accumulators?.variables.has(variable));
  if (carried.length === 0) return [];
  const hints = carried.map((variable) =>
    js.assign(writer.variable(loop, variable), js.unary("+", js.id(writer.module.names.of(variable)))),
  );
  return [
    withComments(writer.at(loop, js.statement(js.sequence(hints))), ["Lets the engine keep this in a register."]),
  ];
}

function withIndexedTexts(writer: FunctionWriter, loop: Statement, generate: () => ES.Statement[]): ES.Statement[] {
  const { module, indexedTexts } = writer;
  const texts = indexedIn(writer.plan, writer.scope, loop).filter((variable) => !indexedTexts.has(variable));
  const declarators = texts.map((variable): js.Declarator => {
    const name = module.names.own(`${variable.name}Chars`, `chars ${variable.key} ${writer.blockDepth}`);
    indexedTexts.set(variable, name);
    return [js.id(name), js.construct(module.runtime("IndexedText"), [writer.variable(loop, variable)])];
  });
  const made = generate();
  for (const variable of texts) indexedTexts.delete(variable);
  return writer.withConstants(loop, declarators, made);
}

function withEditors(writer: FunctionWriter, loop: Statement, generate: () => ES.Statement[]): ES.Statement[] {
  const { module, editors } = writer;
  const edited = editsIn(writer.plan, writer.scope, loop).filter(([, [first]]) => !editors.has(first));
  const declarators = edited.map(([variable, edits]): js.Declarator => {
    const name = module.names.own(`${variable.name}Editor`, `editor ${variable.key}`);
    for (const edit of edits) editors.set(edit, name);
    return [writer.declaredOwn(loop, js.id(name)), js.construct(module.runtime("ListEditor"), [])];
  });
  const made = generate();
  for (const edit of edited.flatMap(([, edits]) => edits)) editors.delete(edit);
  return writer.withConstants(loop, declarators, made);
}

export function editorCall(writer: FunctionWriter, node: BuiltinCall): ES.Expression | undefined {
  const name = writer.editors.get(node);
  if (!name) return undefined;
  return writer.method(node, js.id(name), "replace", ...operandValues(node).map((word) => value(writer, word)));
}

export function indexedTextCall(writer: FunctionWriter, node: BuiltinCall): ES.Expression | undefined {
  const { indexedTexts, scope } = writer;
  if (indexedTexts.size === 0) return undefined;
  const variable = subjectOf(scope, node, "STRING INDEX") ?? subjectOf(scope, node, "STRING LENGTH");
  const name = variable && indexedTexts.get(variable);
  if (!name) return undefined;
  const [, index] = operandValues(node);
  return index
    ? writer.method(node, js.id(name), "at", value(writer, index))
    : writer.method(node, js.id(name), "length");
}

function roomForFills(writer: FunctionWriter, loop: Statement): ES.Statement[] {
  const { module } = writer;
  return fillsIn(writer.plan, writer.kinds, loop).map(({ vector, bounds }) => {
    const args = [js.id(module.names.of(vector)), ...bounds.map((bound) => value(writer, bound))];
    return writer.at(loop, js.statement(module.helper("makeRoom", ...args)));
  });
}

/** Written out, since engines may leave a call here as it is. */
function isInt32(name: string): ES.Expression {
  const isNumber = js.binary(js.unary("typeof", js.id(name)), "===", js.string("number"));
  return js.logical(isNumber, "&&", js.binary(js.binary(js.id(name), "|", js.number(0)), "===", js.id(name)));
}

function inVersions(writer: FunctionWriter, loop: Statement, generate: () => ES.Statement[]): ES.Statement[] {
  const { module, plan, kinds, scope } = writer;
  const isRepeated = plan.survey?.isRepeated({ node: loop, scope, isInLoop: writer.loopDepth > 0 });
  const version = isRepeated ? integerVersionOf(plan, kinds, loop) : undefined;
  if (!version) return generate();
  writer.kinds = version.kinds;
  const consequent = writer.at(loop, js.block(generate()));
  writer.kinds = kinds;
  const test = version.checked
    .map((variable) => isInt32(module.names.of(variable)))
    .reduce((left, right) => js.logical(left, "&&", right));
  return [writer.at(loop, { type: "IfStatement", test, consequent, alternate: js.block(generate()) })];
}

export function aroundLoop(writer: FunctionWriter, node: Statement, generate: () => ES.Statement[]): ES.Statement[] {
  const prepared = (): ES.Statement[] => [
    ...accumulatorHints(writer, node),
    ...roomForFills(writer, node),
    ...inVersions(writer, node, generate),
  ];
  const withLists = (): ES.Statement[] => withEditors(writer, node, () => withRows(writer, node, prepared));
  const loop = withIndexedTexts(writer, node, withLists);
  return borrowing(writer, node, loop);
}
