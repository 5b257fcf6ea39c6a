// A PROC with a version for numbers is two functions. The general one checks its arguments, and passes numbers on.
import type * as ES from "estree";
import { mayWrite } from "../analysis/effects.js";
import type { Binding, Scope } from "../analysis/model.js";
import { ANY, isWhole, isWithin, type Kind, NUMBER, SMALL } from "../optimize/kind.js";
import type { Version } from "../optimize/plan.js";
import type { Call } from "../syntax/tree.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import type { ModuleWriter } from "./module-writer.js";

/** The usual version has the PROC's name. Error reports know the other by its ending. */
export function functionName({ names, plan }: ModuleWriter, version: Version): string {
  const name = names.of(version.scope);
  return version === plan.usual(version.scope) ? name : names.own(`${name}OfAny`, `general ${name}`);
}

function hasKind(module: ModuleWriter, held: ES.Expression, kind: Kind): ES.Expression {
  if (isWithin(kind, SMALL)) return module.helper("isSmall", held);
  if (isWhole(kind)) return js.methodCall(js.id("Number"), "isInteger", held);
  return js.binary(js.unary("typeof", held), "===", js.string("number"));
}

/** It has no origin, so that it adds no frame to a BCL call stack. */
export function passNumbersOn(module: ModuleWriter, numeric: Version): ES.Statement[] {
  const { scope, assumed } = numeric;
  const nameOf = (key: string): ES.Identifier => js.id(module.names.of(scope.variables.get(key) as Binding));
  const settled = [...assumed.keys()].map(({ key }) =>
    js.assign(nameOf(key), module.helper("preferNumber", nameOf(key))),
  );
  const test = [...assumed]
    .map(([{ key }, { kind }]) => hasKind(module, nameOf(key), kind))
    .reduce((left, right) => js.logical(left, "&&", right));
  const call = js.call(js.id(functionName(module, numeric)), scope.proc?.params.map(({ key }) => nameOf(key)) ?? []);
  return [...settled.map(js.statement), { type: "IfStatement", test, consequent: js.returns(call) }];
}

/** A call that was handed over stays in the written forms, since handing over at each level would take twice the stack. */
function writtenCallee({ module, analysis }: FunctionWriter, { name, args }: Call, target: Scope): ES.Expression {
  if (analysis.mayReplaceProcs)
    return module.helper("writtenForm", module.bcl, js.string(name), js.number(args.length));
  const hasSurplus = args.length > (target.proc?.params.length ?? 0);
  return js.id(module.names.of(hasSurplus ? target : (target.written as Scope)));
}

/** A direct call. Within a recursion it makes the check itself, since passing the call on would take twice the stack. */
export function directCall(writer: FunctionWriter, node: Call, target: Scope, args: ES.Expression[]): ES.Expression {
  const { module, plan, kinds } = writer;
  if (writer.scope.rewritten && target.written) return writer.call(node, writtenCallee(writer, node, target), args);
  const callee = (version: Version): ES.Identifier => js.id(functionName(module, version));
  const numeric = plan.numeric.get(target);
  const certain = kinds.numericTarget(node);
  if (certain || !numeric || kinds.version !== plan.usual(writer.scope) || !plan.recurses(writer.scope))
    return writer.call(node, callee(certain ?? plan.general(target)), args);
  const assumed = (target.proc?.params ?? []).map(({ key }) =>
    numeric.assumed.get(target.variables.get(key) as Binding),
  );
  const isChecked = (at: number): boolean => !isWithin(kinds.of(node.args[at]), assumed[at]?.kind ?? ANY);
  const settled = args.map((arg, at) =>
    isChecked(at) && !isWithin(kinds.of(node.args[at]), NUMBER) ? module.helper("preferNumber", arg) : arg,
  );
  const mayChange = mayWrite(writer.analysis, node.args);
  const pairs = settled.map((arg) => writer.twice(arg, mayChange));
  const test = pairs
    .flatMap(([, again], at) => (isChecked(at) ? [hasKind(module, again(), assumed[at]?.kind as Kind)] : []))
    .reduce((left, right) => js.logical(left, "&&", right));
  const chosen = js.conditional(test, callee(numeric), callee(plan.general(target)));
  const holdings = pairs.map(([first]) => first).filter(({ type }) => type === "AssignmentExpression");
  return js.sequence([
    ...holdings,
    writer.call(
      node,
      chosen,
      pairs.map(([, again]) => again()),
    ),
  ]);
}
