// The JavaScript functions of PROCs, SOURCEd files and the top level.

import type * as ES from "estree";
import type { Binding, Scope } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { livesInMain } from "../optimize/main-locals.js";
import type { Version } from "../optimize/plan.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import type { ProcDefinition } from "../syntax/tree.js";
import { mayComplete } from "../syntax/walk.js";
import { keeping } from "./around-loops.js";
import { entryChecks } from "./by-name.js";
import { sourceFunctionName } from "./calls.js";
import { newDebugCall } from "./debug.js";
import { defineHoisted } from "./definitions.js";
import * as js from "./estree.js";
import { FunctionWriter } from "./function-writer.js";
import { bareVariables, debugPrologue, declaringStatements, prologue } from "./locals.js";
import type { ModuleWriter } from "./module-writer.js";
import { isOnlyFallback } from "./names.js";
import { closingAt, spaced, withComments } from "./origins.js";
import { pausedName } from "./pauses.js";
import { commentsOf, statements } from "./statements.js";
import { functionName, passNumbersOn } from "./versions.js";

/** A FOR counter that each loop declares for itself. */
export function isLoopOwned(scope: Scope, variable: Binding): boolean {
  return variable.key === COUNTER_KEY && scope.hasLexicalCounter;
}

/** Gives an error that leaves the function its frame. The debug build needs that only where it waits. */
function locating(writer: FunctionWriter, body: ES.Statement[], procName: string | undefined): ES.Statement[] {
  const { module } = writer;
  if (module.options.debug ? !writer.scope.isAsync : !writer.tracksPosition) return body;
  const error = js.id(module.ownLocal("thrown"));
  const argument = module.options.debug
    ? js.methodCall(writer.debugCall, "failed", error)
    : module.helper("located", error, js.id(module.names.own("$at")), ...writer.whereabouts(procName));
  return [js.tryCatch(body, error, [{ type: "ThrowStatement", argument }])];
}

/** Adds what its statements have turned out to need. */
function completed(writer: FunctionWriter, body: ES.Statement[], start: Span, procName?: string): ES.Statement[] {
  const { module } = writer;
  const { debug } = module.options;
  const own = [...writer.temporaries, ...(writer.tracksPosition && !debug ? [module.names.own("$at")] : [])];
  if (debug && procName === undefined) writer.prelude.set(writer.debugCall.name, newDebugCall(writer));
  return [
    ...bareVariables(
      writer,
      start,
      own.map((name) => writer.declaredOwn(start, js.id(name))),
    ),
    ...[...writer.prelude].map(([name, value]) => js.declare("const", [[js.id(name), value]])),
    ...locating(writer, body, procName),
  ];
}

/** A file that may wait leaves the debug build's call stack at its end, since no caller is there to see to that. */
function leavingFile(writer: FunctionWriter): ES.Statement[] {
  const { module, scope, debugCall } = writer;
  return module.options.debug && scope.isAsync ? [js.statement(js.methodCall(debugCall, "leave"))] : [];
}

export function sourcedFunction(module: ModuleWriter, scope: Scope, file: ParsedFile): ES.Statement {
  const writer = new FunctionWriter(module, module.plan.general(scope), file);
  const start = { start: 0, end: 0 };
  const body = [
    ...writer.timeCheck(start),
    ...defineHoisted(module, file),
    ...statements(writer, file.body, module.returnsFromFiles),
    ...leavingFile(writer),
  ];
  if (module.returnsFromFiles) body.push(js.returns(js.string("")));
  const name = js.id(sourceFunctionName(module, file));
  return spaced(js.declareFunction(name, [], completed(writer, body, start), scope.isAsync));
}

function procFunction(module: ModuleWriter, proc: ProcDefinition, version: Version): ES.Statement {
  const { scope } = version;
  const writer = new FunctionWriter(module, version, scope.file);
  const usual = module.plan.usual(scope);
  const locals = [...scope.variables.values()].filter(
    (variable) => !variable.isGlobal && !isOnlyFallback(variable) && !isLoopOwned(scope, variable),
  );
  const undeclared = new Set(locals.filter((variable) => variable.storage === "scalar" && !variable.parameter));
  const checks = entryChecks(writer);
  // At a RETURN, debuggers show no variables of inner blocks, so a body inside `try` must not declare them.
  const declaresFirst =
    scope.sourcedFiles.size > 0 || module.notesPositions || !!(writer.byName ?? writer.resumed)?.pauses.size;
  const { body: block } = scope.proc as ProcDefinition;
  const body = declaresFirst ? statements(writer, block, false) : declaringStatements(writer, block, undeclared);
  if (mayComplete(block))
    body.push(writer.at({ start: proc.bodySpan.end, end: proc.end }, writer.returns(js.string(""))));
  const sourced = [...scope.sourcedFiles].map((file) => sourcedFunction(module, scope, file));
  const whole = [
    ...(version === usual ? [] : passNumbersOn(module, usual)),
    ...checks,
    ...(module.options.debug ? debugPrologue(writer, proc, locals) : prologue(writer, proc, locals, undeclared)),
    ...sourced,
    ...completed(writer, [...writer.timeCheck(proc), ...body], proc, proc.name),
  ];
  const params = proc.params.map((param) => writer.declared(param, scope.variables.get(param.key) as Binding));
  const declaration = js.declareFunction(
    writer.at(proc, js.id(functionName(module, version)), proc.name),
    writer.resumed ? [...params, pausedName(writer)] : params,
    whole,
    scope.isAsync,
  );
  closingAt(declaration.body, scope.file.source, proc.bodySpan.end);
  return spaced(withComments(writer.at(proc, declaration, proc.name), commentsAbove(module, proc, version)));
}

function commentsAbove({ plan }: ModuleWriter, proc: ProcDefinition, version: Version): string[] {
  const { scope } = version;
  if (scope.rewritten) return ["The same, for names and words that are not plain."];
  if (version !== plan.usual(scope)) return ["The same, for arguments that may not be such numbers."];
  return commentsOf(scope.file, proc);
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
  const body = keeping(writer, own, [...statements(writer, top.file.body, false), ...leavingFile(writer)]);
  return spaced(js.declareFunction(name, [], [...declaration, ...completed(writer, body, start)], top.isAsync));
}
