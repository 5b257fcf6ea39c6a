// Commands that become calls: built-ins, PROCs, and those that need the evaluator.
import type * as ES from "estree";
import { arityProblem } from "../../runtime/procs.js";
import { parseList } from "../../runtime/values/list-parser.js";
import { certainTarget, runsOtherCode } from "../analysis/effects.js";
import { literalNumber } from "../analysis/kinds.js";
import { LIST } from "../analysis/model.js";
import { REPLACEABLE } from "../commands/table.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import {
  type BuiltinCall,
  type Call,
  type Eval,
  type Expression,
  type Invoke,
  type Load,
  type Operand,
  operandValues,
  type ProcDefinition,
  parameterNames,
  type SourceCommand,
} from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import { literal } from "../syntax/word.js";
import type { Context, EvaluatorName, ModuleContext } from "./context.js";
import { key, text } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import { indexedTextCall } from "./indexed-texts.js";
import { lookingCall } from "./owned-lists.js";
import { arrayOf, output } from "./variables.js";

function operandOf(g: Context, operand: Operand): ES.Expression {
  if (operand.as === "constant") return js.constant(operand.constant);
  if ("place" in operand) return operand.as === "array" ? arrayOf(g, operand.place) : output(g, operand.place);
  if (operand.as === "value") return value(g, operand.value);
  if (operand.as === "text") return text(g, operand.value);
  if (operand.as === "key") return key(g, operand.value);
  const { prepare } = operand.as;
  if (operand.value.type !== "literal") return g.module.helper(prepare, text(g, operand.value));
  return g.module.prepared(prepare.endsWith("Template") ? "template" : "pattern", prepare, operand.value.text);
}

/** The elements of a list that is written out. A program that has only such lists needs no list parser. */
function writtenElements(g: Context, list: Expression): ES.Expression | undefined {
  if (list.type === "builtin" && list.row.name === "LIST")
    return g.at(list, js.array(operandValues(list).map((item) => value(g, item))));
  const items = list.type === "literal" ? parseList(list.text) : undefined;
  return Array.isArray(items)
    ? js.array(items.map((item) => js.constant(literalNumber(literal(`${item}`, list, true)) ?? `${item}`)))
    : undefined;
}

function arrayFillCall(g: Context, node: BuiltinCall): ES.Expression | undefined {
  const items = node.row.name === "ARRAY SET" ? writtenElements(g, operandValues(node)[0]) : undefined;
  return items && g.run(node, "arrayFill", operandOf(g, node.operands[0]), items);
}

function lengthOfList(g: Context, node: BuiltinCall): ES.Expression | undefined {
  const [list] = node.row.name === "LLENGTH" ? operandValues(node) : [];
  return list && g.kinds.of(list) === LIST ? js.member(value(g, list), "length") : undefined;
}

export function builtinCall(g: Context, node: BuiltinCall): ES.Expression {
  const special = indexedTextCall(g, node) ?? lookingCall(g, node) ?? lengthOfList(g, node) ?? arrayFillCall(g, node);
  if (special) return special;
  const { run, compatRun, asyncRun, takes, needs = [] } = node.implementation;
  const waitingRun = g.analysis.options.async ? asyncRun : undefined;
  for (const part of needs) if (!(waitingRun && part === "nodeSleep")) g.module.hostParts.add(part);
  const args = node.operands.map((operand) => operandOf(g, operand));
  if (takes) args.unshift(takes === "frame" ? g.frame : g.module.bcl);
  const called = g.call(node, g.module.runtime(waitingRun ?? (g.compat ? (compatRun ?? run) : run)), args);
  return waitingRun ? g.at(node, js.awaited(called)) : called;
}

/** Evaluates a command's words, then fails. */
export function failure(
  g: Context,
  span: Span,
  words: readonly Expression[],
  message: string,
  hint?: string,
): ES.Expression {
  const effects = words.filter((word) => word.type !== "literal").map((word) => value(g, word));
  return js.sequence([...effects, g.run(span, "fail", js.string(message), ...(hint ? [js.string(hint)] : []))]);
}

/** JavaScript reads a function before its arguments, and BCL looks for a PROC after its words. */
function mayReplaceCallee({ analysis, scope }: Context, { key, args }: Call): boolean {
  if (certainTarget(analysis, scope, key)) return false;
  return args.some((arg) => contains(arg, (node) => node.type === "load" || runsOtherCode(analysis, node)));
}

export function procCall(g: Context, node: Call): ES.Expression {
  const { analysis, module } = g;
  const target = analysis.direct.get(node.key);
  const proc = target?.proc as ProcDefinition;
  const problem = target && arityProblem({ name: proc.name, params: parameterNames(proc) }, node.args.length, g.compat);
  if (problem && !analysis.mayReplaceProcs) return failure(g, node, node.args, problem);
  const args = node.args.map((arg) => value(g, arg));
  const waits = analysis.asyncCommands.has(node.key);
  let called: ES.Expression;
  if (target && !problem) {
    const direct = (values: ES.Expression[]): ES.Expression => g.call(node, js.id(module.names.of(target)), values);
    called = mayReplaceCallee(g, node) ? g.holding(args, direct) : direct(args);
  } else {
    module.callsOutside = true;
    module.mayReplaceBuiltins ||= REPLACEABLE.has(node.key);
    called = g.call(node, module.runtime(waits ? "callAsync" : "call"), [module.bcl, js.string(node.name), ...args]);
  }
  return waits ? g.at(node, js.awaited(called)) : called;
}

/** Evaluated code looks for the files that it SOURCEs beside the file that runs it. */
function holderOf({ module, file }: Context): ES.Expression {
  const { path } = file.source;
  return js.string(module.options.target === "node" ? module.options.relativePath(path) : path);
}

function evaluatorCall(g: Context, span: Span, name: EvaluatorName, args: ES.Expression[]): ES.Expression {
  const called = g.at(span, js.call(g.call(span, g.module.evaluator(name), [g.frame, holderOf(g), ...args]), []));
  return g.analysis.options.async ? g.at(span, js.awaited(called)) : called;
}

export function evalCall(g: Context, node: Eval): ES.Expression {
  return evaluatorCall(g, node, "evaluation", [text(g, node.text)]);
}

export function invokeCall(g: Context, node: Invoke): ES.Expression {
  const words = node.words.map((word) => value(g, word));
  return evaluatorCall(g, node, "invocation", [js.string(node.forms), js.boolean(node.isStatement), js.array(words)]);
}

function baseName(path: string): string {
  return path.replace(/^.*[\\/]|\.[^.]*$/g, "");
}

export function sourceFunctionName(module: ModuleContext, { source }: ParsedFile): string {
  return module.names.own(`source_${baseName(source.path)}`, `source ${source.path}`);
}

export function sourceCall(g: Context, node: SourceCommand): ES.Expression {
  const file = g.analysis.program.sourced.get(node);
  if (!file) return evaluatorCall(g, node, "sourcing", [text(g, node.path)]);
  const called = g.call(node, js.id(sourceFunctionName(g.module, file)), []);
  return g.scope.isAsync ? g.at(node, js.awaited(called)) : called;
}

export function loadCall(g: Context, node: Load): ES.Expression {
  const { module } = g;
  const path = g.analysis.program.modules.get(node)?.path;
  if (path === undefined) return failure(g, node, [], `couldn't load "${node.path}": no such file or directory`);
  const name = module.names.own(`${baseName(path)}Module`, `load ${path}`);
  module.modules.set(path, name);
  return g.run(node, "loadCommands", module.bcl, js.id(name));
}
