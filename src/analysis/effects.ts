// What running a scope, or one node, may do besides computing its value.

import { addTo } from "../../runtime/groups.js";
import { foldCase } from "../../runtime/values/value.js";
import { REPLACEABLE } from "../commands/table.js";
import type { Program } from "../syntax/program.js";
import type { TreeNode } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import type { Analysis, AnalysisOptions, Binding, Scope } from "./model.js";
import { changesPlace, eachPlace, isEvaluation, isWrite, waitingRun } from "./places.js";

/** The scopes that have a property, or call one that has it; and the folded names of those that are PROCs. */
function spread(scopes: readonly Scope[], has: (scope: Scope) => boolean, names: Set<string>): Set<Scope> {
  const callers = new Map<string, Scope[]>();
  for (const scope of scopes) {
    for (const key of scope.calls) addTo(callers, key, scope);
  }
  const found = new Set([...scopes.filter(has), ...[...names].flatMap((key) => callers.get(key) ?? [])]);
  for (const { proc } of found) {
    if (!proc || names.has(proc.key)) continue;
    names.add(proc.key);
    for (const caller of callers.get(proc.key) ?? []) found.add(caller);
  }
  return found;
}

/** Marks the scopes that must be async functions, and returns the commands whose calls are awaited. */
export function markAsync(program: Program, scopes: readonly Scope[], options: AnalysisOptions): Set<string> {
  const names = new Set<string>();
  if (!options.async) return names;
  for (const key of options.asyncCommands) names.add(key);
  for (const { commands } of program.modules.values()) {
    for (const { name, isAsync } of commands) if (isAsync) names.add(foldCase(name));
  }
  // A command that nothing here defines may come from evaluated text, which can wait.
  const isUnknown = (key: string): boolean =>
    !program.known.has(key) && !options.commands.has(key) && !REPLACEABLE.has(key);
  if (program.evaluates) for (const { calls } of scopes) for (const key of calls) if (isUnknown(key)) names.add(key);
  for (const scope of spread(scopes, ({ waits, evaluates }) => waits || evaluates, names)) scope.isAsync = true;
  return names;
}

export function markExposure(scopes: readonly Scope[]): void {
  const isOpen = scopes.some((scope) => scope.reachesGlobals);
  // While a scope waits, JavaScript may write any global.
  const exposes = (scope: Scope): boolean => scope.reachesGlobals || scope.isAsync || (isOpen && scope.callsAnyProc);
  for (const scope of spread(scopes, exposes, new Set())) scope.exposesGlobals = true;
}

/** Whether only this scope's own code writes a variable while the scope runs. */
export function isPrivateTo(scope: Scope, variable: Binding): boolean {
  return !variable.isGlobal || (!scope.proc && !scope.exposesGlobals && !variable.isWrittenInProcs);
}

/** The PROC that a call surely reaches. */
export function certainTarget(analysis: Analysis, scope: Scope, key: string): Scope | undefined {
  const mayBeReplaced =
    analysis.mayReplaceProcs && (scope.proc !== undefined || scope.exposesGlobals || analysis.program.modules.size > 0);
  return mayBeReplaced ? undefined : analysis.direct.get(key);
}

/** Whether a node itself hands control to other BCL or JavaScript code. */
export function runsOtherCode(analysis: Analysis, node: TreeNode): boolean {
  if (node.type !== "builtin")
    return node.type === "call" || node.type === "source" || isEvaluation(analysis.program, node);
  return (
    node.implementation.callsProcs === true ||
    (analysis.options.async && waitingRun(analysis.program, node.implementation) !== undefined)
  );
}

/** Whether code that reaches globals by name may have run by the time that this scope's code does. */
export function seesOpenGlobals(analysis: Analysis, scope: Scope): boolean {
  return analysis.hasOpenGlobals && (scope.proc !== undefined || scope.exposesGlobals);
}

/** Whether a node itself may reach any global by name. */
export function mayReachGlobals(analysis: Analysis, scope: Scope, node: TreeNode): boolean {
  if (!scope.proc && !scope.exposesGlobals) return false;
  if (node.type === "call") return certainTarget(analysis, scope, node.key)?.exposesGlobals ?? true;
  return (
    node.type === "computed" ||
    runsOtherCode(analysis, node) ||
    (node.type === "builtin" && node.implementation.takes === "frame")
  );
}

export function mayChange(analysis: Analysis, scope: Scope, root: TreeNode, variable: Binding): boolean {
  const isShared = !isPrivateTo(scope, variable);
  return contains(root, (node) => {
    let writes = node.type === "source" || (isShared && (node.type === "computed" || runsOtherCode(analysis, node)));
    eachPlace(node, (place, use) => {
      writes ||= place.type === "named" && place.key === variable.key && (isWrite(use) || use === "unset");
    });
    return writes;
  });
}

/** Whether a PROC may be running more than once at a time. */
export function mayRecurse({ definitions }: Analysis, start: Scope): boolean {
  const reached = new Set([start]);
  for (const { calls, evaluates, callsAnyProc } of reached) {
    if (evaluates || callsAnyProc || (start.proc && calls.has(start.proc.key))) return true;
    for (const key of calls) for (const callee of definitions.get(key) ?? []) reached.add(callee);
  }
  return false;
}

/** Whether evaluating some words may change any variable. */
export function mayWrite(analysis: Analysis, words: readonly TreeNode[]): boolean {
  return words.some((word) => contains(word, (node) => runsOtherCode(analysis, node) || changesPlace(node)));
}
