// Declares the variables of a PROC.
import type * as ES from "estree";
import type { Binding } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import type { Span } from "../syntax/source.js";
import type { Block, ProcDefinition } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { declareArray, newArray } from "./arrays.js";
import { newDebugCall, othersName, refreshes, shown } from "./debug.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import { withComments } from "./origins.js";
import { statement } from "./statements.js";

function newCell(writer: FunctionWriter, variable: Binding): ES.Expression {
  const { module } = writer;
  const name = js.string(variable.name);
  const given = js.id(module.names.of(variable));
  const argument = isSettledHere(writer, variable) ? module.helper("preferNumber", given) : given;
  if (writer.scope.hasFrame) {
    return js.call(
      js.member(writer.frame, variable.parameter ? "parameter" : "variable"),
      variable.parameter ? [name, argument] : [name],
    );
  }
  return js.construct(module.runtime("Variable"), [
    module.bcl,
    name,
    ...(variable.parameter ? [js.boolean(true), argument] : []),
  ]);
}

/** Generates a body. A variable that a plain SET of the body itself first mentions is declared there, and leaves `undeclared`. */
export function declaringStatements(writer: FunctionWriter, body: Block, undeclared: Set<Binding>): ES.Statement[] {
  const mentioned = new Set<string>();
  return body.flatMap((node) => {
    const made = statement(writer, node, false);
    const set = node.type === "command" && node.command.type === "set" ? node.command : undefined;
    walk([set?.value ?? node], (inner) =>
      eachPlace(inner, (place) => place.type === "named" && mentioned.add(place.key)),
    );
    const [only, ...checks] = made;
    if (set?.place.type !== "named") return made;
    if (set.place.index) walk([set.place.index], (inner) => inner.type === "named" && mentioned.add(inner.key));
    if (only.type !== "ExpressionStatement" || only.expression.type !== "AssignmentExpression") return made;
    if (mentioned.has(set.place.key) || !undeclared.delete(writer.scope.variableOf(set.place))) return made;
    const { expression, ...decorations } = only;
    return [
      {
        ...decorations,
        ...js.declare("let", [[writer.declared(set.place, writer.scope.variableOf(set.place)), expression.right]]),
      },
      ...checks,
    ];
  });
}

/** With more locals than this on the stack, a PROC could not recurse 2,000 deep. Going through EVAL takes half the room. */
const MOST_STACK_LOCALS = 32;

/** Engines keep the variables that a closure mentions on the heap. */
function offStack(writer: FunctionWriter, locals: readonly Binding[]): ES.Statement[] {
  const { analysis, plan, scope } = writer;
  // The two forms of a rewritten PROC have more of their own on it.
  const most = MOST_STACK_LOCALS / (!analysis.program.evaluates ? 1 : scope.written || scope.rewritten ? 4 : 2);
  if (locals.length <= most || !plan.recurses(scope) || (scope.written && scope.calls.size === 0)) return [];
  const mention = js.arrow([], js.array(locals.map((variable) => js.id(writer.module.names.of(variable)))));
  return [
    withComments(js.statement(js.unary("void", mention)), ["Keeps the locals off the stack, for deep recursion."]),
  ];
}

/** Whether a parameter that a loop uses as a number may still be text. */
function isSettledHere({ plan, scope }: FunctionWriter, parameter: Binding): boolean {
  const isChecked = plan.numeric.get(scope)?.assumed.has(parameter);
  return !isChecked && !parameter.parameter?.isOptional && (plan.usageOf(parameter)?.numericDepth ?? 0) > 0;
}

export function prologue(
  writer: FunctionWriter,
  proc: ProcDefinition,
  locals: readonly Binding[],
  undeclared: ReadonlySet<Binding>,
): ES.Statement[] {
  const { module, scope } = writer;
  const made: ES.Statement[] = [];
  if (scope.hasFrame) {
    const frame = scope.rewritten
      ? module.helper("handedOverFrame", module.bcl)
      : js.construct(module.runtime("Frame"), [module.bcl]);
    made.push(js.declare("const", [[writer.frame, frame]]));
  }
  for (const variable of locals) {
    const name = (): ES.Identifier => writer.declared(proc, variable);
    if (variable.storage === "array") made.push(...declareArray(module, variable, name()));
    else if (!variable.parameter) {
      if (variable.storage === "cell") made.push(js.declare("const", [[name(), newCell(writer, variable)]]));
    } else if (variable.storage === "cell") made.push(js.statement(js.assign(name(), newCell(writer, variable))));
    else if (isSettledHere(writer, variable)) {
      made.push(js.statement(js.assign(name(), module.helper("preferNumber", name()))));
    }
  }
  if (undeclared.size > 0)
    made.push(
      js.declare(
        "let",
        [...undeclared].map((variable) => [writer.declared(proc, variable)]),
      ),
    );
  return [...made, ...offStack(writer, locals)].map((each) => writer.at(proc, each));
}

/** Unlike `let`, a bare `var` gives a debugger nothing to stop at. */
export function bareVariables(writer: FunctionWriter, start: Span, names: readonly ES.Identifier[]): ES.Statement[] {
  const declaration = js.declare(
    "let",
    names.map((name) => [name]),
  );
  return names.length === 0 ? [] : [writer.at(start, { ...declaration, kind: "var" } as const)];
}

/** In the debug build, all is set up in one statement, and so in one step. */
export function debugPrologue(
  writer: FunctionWriter,
  proc: ProcDefinition,
  locals: readonly Binding[],
): ES.Statement[] {
  const { module, scope, frame } = writer;
  const hasFrame = scope.hasFrame || locals.some(({ storage }) => storage === "cell");
  const own = [writer.debugCall, ...(hasFrame ? [frame] : []), ...(scope.hasFrame ? [othersName(module)] : [])];
  const names = locals.filter(({ parameter }) => !parameter).map((variable) => writer.declared(proc, variable));
  const steps = [js.assign(writer.debugCall, newDebugCall(writer, proc.name))];
  if (hasFrame) steps.push(js.assign(frame, js.construct(module.runtime("Frame"), [module.bcl])));
  for (const variable of locals) {
    const name = js.id(module.names.of(variable));
    if (variable.storage === "array") steps.push(js.assign(name, shown(module, newArray(module, variable))));
    else if (variable.parameter && variable.storage === "scalar") steps.push(js.assign(name, shown(module, name)));
    else if (variable.parameter) steps.push(js.methodCall(frame, "parameter", js.string(variable.name), name));
  }
  return [
    ...bareVariables(writer, proc, [...names, ...own.map((name) => writer.declaredOwn(proc, name))]),
    writer.at(proc, js.statement(writer.sequence([...steps, ...refreshes(writer)]))),
    ...offStack(writer, locals),
  ];
}
