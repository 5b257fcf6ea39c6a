// Commands that become calls: built-ins, PROCs, and those that need the evaluator.

import type * as ES from "estree";
import { isIndex } from "../../runtime/arrays/keys.js";
import { arityProblem } from "../../runtime/procs.js";
import { parseList } from "../../runtime/values/list-parser.js";
import { literalNumber } from "../analysis/constants.js";
import { certainTarget, runsOtherCode } from "../analysis/effects.js";
import { waitingRun } from "../analysis/places.js";
import { REPLACEABLE } from "../commands/table.js";
import { LIST } from "../optimize/kind.js";
import { listOperand } from "../optimize/operands.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import {
  type BuiltinCall,
  type Call,
  type Expression,
  type Load,
  type Operand,
  operandValues,
  type ProcDefinition,
  parameterNames,
  type SourceCommand,
} from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import { literal } from "../syntax/word.js";
import { editorCall, indexedTextCall } from "./around-loops.js";
import { prepared, preparedList } from "./constants.js";
import { text } from "./conversions.js";
import * as js from "./estree.js";
import { evaluatorCall } from "./evaluations.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import type { ModuleWriter } from "./module-writer.js";
import { arrayOf, output } from "./variables.js";
import { directCall } from "./versions.js";

function operandOf(writer: FunctionWriter, operand: Operand): ES.Expression {
  if (operand.as === "constant") return js.constant(operand.constant);
  if ("place" in operand)
    return operand.as === "array" ? arrayOf(writer, operand.place) : output(writer, operand.place);
  if (operand.as === "value") return value(writer, operand.value);
  if (operand.as === "text") return text(writer, operand.value);
  const { prepare } = operand.as;
  if (operand.value.type !== "literal") return writer.module.helper(prepare, text(writer, operand.value));
  return prepared(writer, prepare, operand.value);
}

/** The elements of a list that is written out. A program that has only such lists needs no list parser. */
function writtenElements(writer: FunctionWriter, list: Expression): ES.Expression | undefined {
  if (list.type === "builtin" && list.row.name === "LIST")
    return writer.at(list, js.array(operandValues(list).map((item) => value(writer, item))));
  const items = list.type === "literal" ? parseList(list.text) : undefined;
  return Array.isArray(items)
    ? js.array(items.map((item) => js.constant(literalNumber(literal(`${item}`, list, true)) ?? `${item}`)))
    : undefined;
}

function arrayFillCall(writer: FunctionWriter, node: BuiltinCall): ES.Expression | undefined {
  const items = node.row.name === "ARRAY SET" ? writtenElements(writer, operandValues(node)[0]) : undefined;
  return items && writer.run(node, "arrayFill", operandOf(writer, node.operands[0]), items);
}

function lengthOfList(writer: FunctionWriter, node: BuiltinCall): ES.Expression | undefined {
  const [list] = node.row.name === "LLENGTH" ? operandValues(node) : [];
  return list && writer.kinds.of(list) === LIST ? js.member(value(writer, list), "length") : undefined;
}

/** The function for a LINDEX whose one index is written as a natural number. */
function writtenIndexRun(writer: FunctionWriter, node: BuiltinCall): "listAt" | undefined {
  const [, index, ...more] = writer.plan.isOptimized && node.row.name === "LINDEX" ? operandValues(node) : [];
  const at = index?.type === "literal" && more.length === 0 ? literalNumber(index) : undefined;
  return at !== undefined && isIndex(at) ? "listAt" : undefined;
}

export function builtinCall(writer: FunctionWriter, node: BuiltinCall): ES.Expression {
  const special =
    indexedTextCall(writer, node) ??
    editorCall(writer, node) ??
    lengthOfList(writer, node) ??
    arrayFillCall(writer, node);
  if (special) return special;
  const { run, compatRun, takes, needs = [] } = node.implementation;
  const waiting = writer.analysis.options.async ? waitingRun(writer.analysis.program, node.implementation) : undefined;
  for (const part of needs) if (!(waiting && part === "nodeSleep")) writer.module.hostParts.add(part);
  const list = listOperand(node);
  const args = node.operands.map(
    (operand, at) => (at === 0 && list && preparedList(writer, list)) || operandOf(writer, operand),
  );
  if (takes) args.unshift(takes === "frame" ? writer.frame : writer.module.bcl);
  const name = waiting ?? writtenIndexRun(writer, node) ?? (writer.compat ? (compatRun ?? run) : run);
  const called = writer.call(node, writer.module.runtime(name), args);
  return waiting ? writer.awaited(node, called) : called;
}

/** Evaluates a command's words, then fails. */
export function failure(
  writer: FunctionWriter,
  span: Span,
  words: readonly Expression[],
  message: string,
  hint?: string,
): ES.Expression {
  const effects = words.filter((word) => word.type !== "literal").map((word) => value(writer, word));
  return writer.sequence([
    ...effects,
    writer.run(span, "fail", js.string(message), ...(hint ? [js.string(hint)] : [])),
  ]);
}

/** JavaScript reads a function before its arguments, and BCL looks for a PROC after its words. */
function mayReplaceCallee({ analysis, scope }: FunctionWriter, { key, args }: Call): boolean {
  if (certainTarget(analysis, scope, key)) return false;
  return args.some((arg) => contains(arg, (node) => node.type === "load" || runsOtherCode(analysis, node)));
}

export function procCall(writer: FunctionWriter, node: Call): ES.Expression {
  const { analysis, module } = writer;
  const target = analysis.direct.get(node.key);
  const proc = target?.proc as ProcDefinition;
  const problem =
    target && arityProblem({ name: proc.name, params: parameterNames(proc) }, node.args.length, writer.compat);
  if (problem && !analysis.mayReplaceProcs) return failure(writer, node, node.args, problem);
  const args = node.args.map((arg) => value(writer, arg));
  const waits = analysis.asyncCommands.has(node.key);
  let called: ES.Expression;
  if (target && !problem) {
    const direct = (values: ES.Expression[]): ES.Expression => directCall(writer, node, target, values);
    called = mayReplaceCallee(writer, node) ? writer.holding(args, direct) : direct(args);
  } else {
    module.callsOutside = true;
    module.mayReplaceBuiltins ||= REPLACEABLE.has(node.key);
    called = writer.call(node, module.runtime(waits ? "callAsync" : "call"), [
      module.bcl,
      js.string(node.name),
      ...args,
    ]);
  }
  return waits ? writer.awaited(node, called) : called;
}

export function baseName(path: string): string {
  return path.replace(/^.*[\\/]|\.[^.]*$/g, "");
}

export function sourceFunctionName(module: ModuleWriter, { source }: ParsedFile): string {
  return module.names.own(`source_${baseName(source.path)}`, `source ${source.path}`);
}

export function sourceCall(writer: FunctionWriter, node: SourceCommand): ES.Expression {
  const file = writer.analysis.program.sourced.get(node);
  if (!file) return evaluatorCall(writer, node, "sourcing", [text(writer, node.path)]);
  const called = writer.call(node, js.id(sourceFunctionName(writer.module, file)), []);
  if (writer.scope.isAsync) return writer.awaited(node, called);
  // A file that runs to its end has no RETURN at which to leave the call stack.
  return writer.module.options.debug ? js.methodCall(writer.debugCall, "resume", called) : called;
}

export function loadCall(writer: FunctionWriter, node: Load): ES.Expression {
  const { module } = writer;
  const { path, isBuiltIn } = writer.analysis.program.modules.get(node) ?? {};
  if (isBuiltIn) {
    module.hostParts.add("nodeSockets");
    return writer.run(node, "loadSockets", module.bcl);
  }
  if (path === undefined) return failure(writer, node, [], `couldn't load "${node.path}": no such file or directory`);
  const name = module.names.own(`${baseName(path)}Module`, `load ${path}`);
  module.modules.set(path, name);
  return writer.run(node, "loadCommands", module.bcl, js.id(name));
}
