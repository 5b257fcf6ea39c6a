// The parts of a rewritten PROC that its tree does not show: its links, its checks, and the errors of its EVALs.
import type * as ES from "estree";
import type { Binding, Scope } from "../analysis/model.js";
import { type ByName, type Checks, type Inlined, isScalarRead, type Link } from "../optimize/by-name/rewritten.js";
import { movedTo } from "../optimize/copy.js";
import { partsOf } from "../optimize/templates.js";
import type { Span } from "../syntax/source.js";
import type { Call, Expression, Literal, NamedPlace, Statement } from "../syntax/tree.js";
import { splitAtHoles } from "../syntax/word.js";
import { declareArray } from "./arrays.js";
import { text } from "./conversions.js";
import { keyed } from "./elements.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import type { ModuleWriter } from "./module-writer.js";
import { newPause } from "./pauses.js";

function linksName({ names }: ModuleWriter, scope: Scope): ES.Identifier {
  return js.id(names.own(`${names.of(scope)}Links`, `links ${names.of(scope)}`));
}

export function declareLinks(module: ModuleWriter): ES.Statement[] {
  return [...module.plan.byName]
    .filter(([, { links }]) => links.size > 0)
    .map(([scope]) => {
      const ownKeys = [...scope.variables.keys()].filter((key) => !/[A-Z]/.test(key)).map(js.string);
      const links = js.construct(module.runtime("Links"), [module.bcl, js.array(ownKeys)]);
      return js.declare("const", [[linksName(module, scope), links]]);
    });
}

function nameOf({ module, scope }: FunctionWriter, key: string): ES.Identifier {
  return js.id(module.names.of(scope.variables.get(key) as Binding));
}

/** It has a line of its own with no origin, so that it adds no frame to a BCL call stack. `first` is done before the call. */
function passOnUnless(
  writer: FunctionWriter,
  tests: readonly ES.Expression[],
  first: ES.Statement[],
  pause?: ES.Expression,
): ES.Statement[] {
  if (tests.length === 0) return [];
  const { module, scope } = writer;
  const args = scope.proc?.params.map(({ key }) => nameOf(writer, key)) ?? [];
  const passing = js.returns(js.call(js.id(module.names.of(scope.written as Scope)), pause ? [...args, pause] : args));
  const test = tests.map(js.not).reduce((left, right) => js.logical(left, "||", right));
  return [{ type: "IfStatement", test, consequent: js.block([...first, passing]) }];
}

/** The same inside the body, whose own position must then be forgotten. */
function leaveUnless(writer: FunctionWriter, tests: readonly ES.Expression[], pause?: ES.Expression): ES.Statement[] {
  const { notesPositions, names } = writer.module;
  writer.tracksPosition ||= notesPositions;
  const forgetting = notesPositions ? [js.statement(js.assign(js.id(names.own("$at")), js.number(0)))] : [];
  return passOnUnless(writer, tests, forgetting, pause);
}

function testsOf(writer: FunctionWriter, checks: Checks): ES.Expression[] {
  return [...checks].map(([key, check]) => writer.module.helper(check, nameOf(writer, key)));
}

/** The variable for a PROC that is given by name. */
function calleeName({ module }: FunctionWriter, name: Expression): string {
  const pieces = partsOf(name).map((part) => (isScalarRead(part) ? part.place.name : (part as Literal).text));
  return module.names.own(`${pieces.join("")}Proc`, `callee ${JSON.stringify(movedTo({ start: 0, end: 0 }, name))}`);
}

export function entryChecks(writer: FunctionWriter): ES.Statement[] {
  const { module, byName } = writer;
  if (!byName) return [];
  const proc = writer.scope.proc as Span;
  const callees = new Map([...byName.callees.values()].map(({ name }) => [calleeName(writer, name), name]));
  const declarations = [...callees].map(([held, name]) => {
    const found = js.call(module.evaluator("calleeOf"), [module.bcl, value(writer, movedTo(proc, name))]);
    return writer.at(proc, js.declare("const", [[js.id(held), found]]));
  });
  const tests = [...testsOf(writer, byName.checkedParameters), ...[...callees.keys()].map(js.id)];
  return [...declarations, ...passOnUnless(writer, tests, [])];
}

function linking(writer: FunctionWriter, node: Statement, { key, name }: Link): ES.Statement[] {
  const { module, scope } = writer;
  const found = js.methodCall(linksName(module, scope), "to", value(writer, name));
  const variable = scope.variables.get(key);
  if (!variable) return leaveUnless(writer, [found]);
  const held = nameOf(writer, key).name;
  const link = variable.storage === "cell" ? held : module.names.own(held.replace(/(Global)?$/, "Link"));
  const array =
    variable.storage === "cell" ? [] : declareArray(module, variable, js.id(held), js.member(js.id(link), "elements"));
  return [
    writer.at(node, js.declare("const", [[js.id(link), found]])),
    ...leaveUnless(writer, [js.id(link)]),
    ...array.map((each) => writer.at(node, each)),
  ];
}

function filledText(writer: FunctionWriter, whole: Expression): ES.Expression {
  if (whole.type !== "join") return text(writer, whole);
  const { texts, holes } = splitAtHoles(whole.parts);
  const values = holes.map((hole) => value(writer, hole));
  return {
    type: "TaggedTemplateExpression",
    tag: writer.module.evaluator("evalText"),
    quasi: js.template(texts, values),
  };
}

/** The text of an EVAL, and the locals that it reads. */
function replayed(writer: FunctionWriter, { texts, reads }: Inlined): ES.Expression[] {
  const locals = reads.map((read) => [read.place.name, value(writer, read)] as const);
  return [writer.module.bcl, filledText(writer, texts[0]), ...(locals.length > 0 ? [js.object(locals)] : [])];
}

function failing(writer: FunctionWriter, span: Span, inlined: Inlined, error: ES.Identifier): ES.Statement {
  const { module } = writer;
  if (inlined.texts.length === 1)
    return js.statement(writer.call(span, module.evaluator("failAgain"), [error, ...replayed(writer, inlined)]));
  const halves = inlined.texts.map((half) => filledText(writer, half));
  return { type: "ThrowStatement", argument: writer.call(span, module.evaluator("failedCall"), [error, ...halves]) };
}

function pausing(writer: FunctionWriter, { pauses, held }: ByName, node: Statement): ES.Statement[] {
  const pause = pauses.get(node);
  const heldKeys = held.get(node)?.map(({ key }) => key) ?? [];
  return pause ? leaveUnless(writer, testsOf(writer, pause.checks), newPause(writer, pause.at, heldKeys)) : [];
}

export function aroundStatement(
  writer: FunctionWriter,
  byName: ByName,
  node: Statement,
  generate: () => ES.Statement[],
): ES.Statement[] {
  const links = (byName.links.get(node) ?? []).flatMap((link) => linking(writer, node, link));
  let made = generate();
  const inlined = byName.inlined.get(node);
  if (inlined) {
    const { name } = writer.blockName("error");
    const [span] = inlined.texts;
    made = [
      writer.at(node, js.tryCatch(made, js.id(name), [writer.at(span, failing(writer, span, inlined, js.id(name)))])),
    ];
  }
  const checked = byName.checks.get(node);
  const after = checked ? leaveUnless(writer, testsOf(writer, checked)) : [];
  return [...links, ...pausing(writer, byName, node), ...made, ...after];
}

/** The reading of an element, if that is all that an EVAL does. */
export function inlinedRead(writer: FunctionWriter, place: NamedPlace): ES.Expression | undefined {
  const inlined = writer.byName?.inlined.get(place);
  if (!inlined) return undefined;
  const { array, key } = keyed(writer, place);
  const failure = writer.call(place, writer.module.evaluator("failInEval"), replayed(writer, inlined));
  return js.logical(js.methodCall(array, "peek", key), "??", failure);
}

export function callByName(writer: FunctionWriter, node: Call): ES.Expression | undefined {
  const callee = writer.byName?.callees.get(node);
  if (!callee) return undefined;
  const args = node.args.map((word) => value(writer, word));
  return writer.method(
    node,
    js.id(calleeName(writer, callee.name)),
    callee.isEvaluated ? "callInEval" : "call",
    ...args,
  );
}
