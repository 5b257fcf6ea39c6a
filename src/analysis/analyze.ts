import { addTo } from "../../runtime/groups.js";
import type { Program } from "../syntax/program.js";
import type { ProcDefinition } from "../syntax/tree.js";
import { findDirectProcs } from "./direct-procs.js";
import { markAsync, markExposure } from "./effects.js";
import { proveExistence } from "./existence.js";
import { type Analysis, type AnalysisOptions, type Binding, Scope } from "./model.js";
import { COUNTER_KEY, linkFallbacks, resolveNames, surveyScope } from "./scopes.js";

/** `rewritten` has other forms of some PROCs, which take their places. */
export function analyze(
  program: Program,
  options: AnalysisOptions,
  rewritten: ReadonlyMap<ProcDefinition, ProcDefinition> = new Map(),
): Analysis {
  const top = new Scope(program.files[0]);
  const procs = new Map<ProcDefinition, Scope>();
  const definitions = new Map<string, Scope[]>();
  for (const file of program.files) {
    for (const proc of file.procs) {
      const scope = new Scope(file, rewritten.get(proc) ?? proc);
      procs.set(proc, scope);
      if (scope.proc !== proc) {
        scope.written = new Scope(file, { ...proc });
        scope.written.rewritten = scope;
        procs.set(scope.written.proc as ProcDefinition, scope.written);
      }
      addTo(definitions, proc.key, scope);
    }
  }
  const scopes = [top, ...procs.values()];
  const globals = new Map<string, Binding>();
  // A global keeps the spelling that it has without the rewriting.
  for (const scope of scopes.toSorted((a, b) => +!!a.written - +!!b.written)) {
    surveyScope(program, scope);
    resolveNames(scope, globals, options.compat);
    if (scope.written) Object.assign(scope, { reachesGlobals: true, evaluates: scope.written.evaluates });
  }
  const asyncCommands = markAsync(program, scopes, options);
  markExposure(scopes);
  const analysis: Analysis = {
    program,
    options,
    top,
    procs,
    definitions,
    direct: findDirectProcs(program, definitions),
    globals,
    hasOpenGlobals: scopes.some((scope) => scope.reachesGlobals),
    mayReplaceProcs: program.evaluates || [...program.modules.values()].some((module) => module.isOpen),
    asyncCommands,
  };
  for (const scope of scopes) proveExistence(analysis, scope);
  if (options.compat) for (const scope of procs.values()) linkFallbacks(scope, globals);
  for (const scope of scopes) {
    const counter = scope.variables.get(COUNTER_KEY);
    const isShared = counter?.isGlobal && (counter.isUsedInProcs || scope.exposesGlobals);
    if (isShared || counter?.parameter || counter?.storage !== "scalar") scope.hasLexicalCounter = false;
  }
  return analysis;
}
