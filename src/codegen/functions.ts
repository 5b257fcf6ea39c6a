// The JavaScript functions of PROCs, SOURCEd files and the top level, with their variables.

import type * as ES from "estree";
import type { Binding, Scope } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { livesInMain } from "../optimize/main-locals.js";
import type { Version } from "../optimize/plan.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import type { Block, ProcDefinition } from "../syntax/tree.js";
import { mayComplete, walk } from "../syntax/walk.js";
import { keeping } from "./around-loops.js";
import { declareArray } from "./arrays.js";
import { sourceFunctionName } from "./calls.js";
import { defineHoisted } from "./definitions.js";
import * as js from "./estree.js";
import { isOnlyFallback } from "./names.js";
import { closingAt, spaced, withComments } from "./origins.js";
import { commentsOf, statement, statements } from "./statements.js";
import { functionName, passNumbersOn } from "./versions.js";
import { FunctionWriter, type ModuleWriter } from "./writers.js";

/** A FOR counter that each loop declares for itself. */
export function isLoopOwned(scope: Scope, variable: Binding): boolean {
  return variable.key === COUNTER_KEY && scope.hasLexicalCounter;
}

/** Adds the temporaries and, for a bundler, the tracking of positions. */
function completed(writer: FunctionWriter, body: ES.Statement[], start: Span, procName?: string): ES.Statement[] {
  const { module } = writer;
  const at = js.id(module.names.own("$at"));
  const locals = [...writer.temporaries.map(js.id), ...(writer.tracksPosition ? [at] : [])];
  const prelude = [...writer.prelude].map(([name, value]) => js.declare("const", [[js.id(name), value]]));
  if (locals.length === 0) return [...prelude, ...body];
  // Unlike `let`, a bare `var` gives a debugger nothing to stop at.
  const declaration = writer.at(start, {
    ...js.declare(
      "let",
      locals.map((local) => [writer.declaredOwn(start, local)]),
    ),
    kind: "var",
  } as const);
  if (!writer.tracksPosition) return [declaration, ...prelude, ...body];
  const error = js.id(module.names.own("thrown"));
  const { path } = writer.file.source;
  const where = [
    js.string(module.options.positionName?.(path) ?? path),
    ...(procName === undefined ? [] : [js.string(procName)]),
  ];
  return [
    declaration,
    ...prelude,
    js.tryCatch(body, error, [{ type: "ThrowStatement", argument: module.helper("located", error, at, ...where) }]),
  ];
}

export function sourcedFunction(module: ModuleWriter, scope: Scope, file: ParsedFile): ES.Statement {
  const writer = new FunctionWriter(module, module.plan.general(scope), file);
  const body = [...defineHoisted(module, file), ...statements(writer, file.body, module.returnsFromFiles)];
  if (module.returnsFromFiles) body.push(js.returns(js.string("")));
  const name = js.id(sourceFunctionName(module, file));
  return spaced(js.declareFunction(name, [], completed(writer, body, { start: 0, end: 0 }), scope.isAsync));
}

function newCell(writer: FunctionWriter, variable: Binding): ES.Expression {
  const { module } = writer;
  const name = js.string(variable.name);
  const argument = js.id(module.names.of(variable));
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
function declaringStatements(writer: FunctionWriter, body: Block, undeclared: Set<Binding>): ES.Statement[] {
  const mentioned = new Set<string>();
  return body.flatMap((node) => {
    const made = statement(writer, node, false);
    const set = node.type === "command" && node.command.type === "set" ? node.command : undefined;
    walk([set?.value ?? node], (inner) =>
      eachPlace(inner, (place) => place.type === "named" && mentioned.add(place.key)),
    );
    const [only] = made;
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
    ];
  });
}

/** With more locals than this on the stack, a PROC could not recurse 2,000 deep. Going through EVAL takes half the room. */
const MOST_STACK_LOCALS = 32;

/** Engines keep the variables that a closure mentions on the heap. */
function offStack(writer: FunctionWriter, locals: readonly Binding[]): ES.Statement[] {
  const most = writer.analysis.program.evaluates ? MOST_STACK_LOCALS / 2 : MOST_STACK_LOCALS;
  if (locals.length <= most || !writer.plan.recurses(writer.scope)) return [];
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

function prologue(
  writer: FunctionWriter,
  proc: ProcDefinition,
  locals: readonly Binding[],
  undeclared: ReadonlySet<Binding>,
): ES.Statement[] {
  const { module, scope } = writer;
  const made: ES.Statement[] = [];
  if (scope.hasFrame)
    made.push(js.declare("const", [[writer.frame, js.construct(module.runtime("Frame"), [module.bcl])]]));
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

function procFunction(module: ModuleWriter, proc: ProcDefinition, version: Version): ES.Statement {
  const { scope } = version;
  const writer = new FunctionWriter(module, version, scope.file);
  const usual = module.plan.usual(scope);
  const locals = [...scope.variables.values()].filter(
    (variable) => !variable.isGlobal && !isOnlyFallback(variable) && !isLoopOwned(scope, variable),
  );
  const undeclared = new Set(locals.filter((variable) => variable.storage === "scalar" && !variable.parameter));
  // At a RETURN, debuggers show no variables of inner blocks, so a body inside `try` must not declare them.
  const declaresFirst = scope.sourcedFiles.size > 0 || module.notesPositions;
  const body = declaresFirst
    ? statements(writer, proc.body, false)
    : declaringStatements(writer, proc.body, undeclared);
  if (mayComplete(proc.body))
    body.push(writer.at({ start: proc.bodySpan.end, end: proc.end }, js.returns(js.string(""))));
  const sourced = [...scope.sourcedFiles].map((file) => sourcedFunction(module, scope, file));
  const whole = [
    ...(version === usual ? [] : passNumbersOn(module, usual)),
    ...prologue(writer, proc, locals, undeclared),
    ...sourced,
    ...completed(writer, body, proc, proc.name),
  ];
  const params = proc.params.map((param) => writer.declared(param, scope.variables.get(param.key) as Binding));
  const declaration = js.declareFunction(js.id(functionName(module, version)), params, whole, scope.isAsync);
  closingAt(declaration.body, scope.file.source, proc.bodySpan.end);
  const comments =
    version === usual ? commentsOf(scope.file, proc) : ["The same, for arguments that may not be such numbers."];
  return spaced(withComments(writer.at(proc, declaration, proc.name), comments));
}

export function procFunctions(module: ModuleWriter, proc: ProcDefinition, scope: Scope): ES.Statement[] {
  const versions = new Set([module.plan.usual(scope), module.plan.general(scope)]);
  return [...versions].map((version) => procFunction(module, proc, version));
}

export function mainFunction(module: ModuleWriter): ES.Statement {
  const { analysis, names } = module;
  const { top } = analysis;
  const writer = new FunctionWriter(module, module.plan.general(top), top.file);
  const name = js.id(names.own("main"));
  const start = { start: 0, end: 0 };
  if (top.sourcedFiles.has(top.file)) {
    return spaced(js.declareFunction(name, [], [js.returns(js.call(js.id(sourceFunctionName(module, top.file)), []))]));
  }
  const own = [...analysis.globals.values()].filter(
    (variable) => livesInMain(module.plan, variable) && !isLoopOwned(top, variable),
  );
  const declaration =
    own.length > 0
      ? [
          js.declare(
            "let",
            own.map((variable) => [js.id(names.of(variable))]),
          ),
        ]
      : [];
  const body = keeping(writer, own, statements(writer, top.file.body, false));
  return spaced(js.declareFunction(name, [], [...declaration, ...completed(writer, body, start)], top.isAsync));
}
