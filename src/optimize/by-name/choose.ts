// Gives a busy PROC that takes things by name a form without a frame. It passes whatever it cannot take on to the PROC as
// that was written.
import { analyze } from "../../analysis/analyze.js";
import { proveExistence } from "../../analysis/existence.js";
import { type Analysis, type Binding, Scope } from "../../analysis/model.js";
import { eachPlace } from "../../analysis/places.js";
import { resolveNames, surveyScope } from "../../analysis/scopes.js";
import type { NamedPlace, ProcDefinition } from "../../syntax/tree.js";
import { ifSuited, unsuited } from "../../syntax/unsuited.js";
import { walk } from "../../syntax/walk.js";
import { Plan } from "../plan.js";
import { surveyProgram } from "../usage.js";
import { planPauses } from "./pauses.js";
import { PlainWords } from "./plain-words.js";
import { restartable } from "./restarts.js";
import { Rewriter } from "./rewrite.js";
import type { ByName } from "./rewritten.js";

/** A longer PROC is not worth writing twice. */
const MOST_NODES = 1500;

/** Throws `UNSUITED` unless all that the rewriting took for granted holds, or can be checked. */
function verify(analysis: Analysis, scope: Scope, { result, assumptions }: Rewriter): void {
  const { body } = result.proc;
  surveyScope(analysis.program, scope);
  if (scope.hasFrame) unsuited();
  resolveNames(scope, new Map(), analysis.options.compat);
  proveExistence(analysis, scope);
  // Commands that take a whole array have their own answer to an element's name.
  walk(body, (node) =>
    eachPlace(node, (place, use) => {
      const { index, key } = place as NamedPlace;
      if (use === "array" ? index : use === "link" && scope.variables.get(key)?.isByName) unsuited();
    }),
  );
  const early = restartable(scope, body);
  const words = new PlainWords(scope, result, early, analysis.options.compat);
  const localOf = (place: NamedPlace): Binding => {
    const variable = scope.variables.get(place.key);
    return variable && !variable.isGlobal && variable.storage !== "cell" ? variable : unsuited();
  };
  for (const statement of result.links.keys()) if (!early.has(statement)) unsuited();
  for (const { place } of assumptions.names) {
    const variable = localOf(place);
    if (variable.parameter?.isOptional !== false || words.changes(variable) > 0) unsuited();
  }
  for (const [statement, place] of assumptions.derivedNames) {
    if (localOf(place).parameter || words.changes(localOf(place)) > 1) unsuited();
    result.preparing.add(statement);
  }
  assumptions.targets.forEach(localOf);
  for (const place of assumptions.globals) if (!scope.variableOf(place).isGlobal) unsuited();
  for (const place of [...assumptions.existing, ...[...assumptions.holes.keys()].map((hole) => hole.place)])
    if (localOf(place).isArray || scope.unproven.has(place)) unsuited();
  planPauses(scope, result, new Map([...assumptions.holes].filter(([hole, check]) => !words.require(hole, check))));
}

function rewritten(analysis: Analysis, { proc, file }: Scope): ByName | undefined {
  let count = 0;
  walk(proc?.body ?? [], () => count++);
  if (!proc || count > MOST_NODES) return undefined;
  return ifSuited(() => {
    const rewriter = new Rewriter(proc, analysis.options.compat);
    verify(analysis, new Scope(file, rewriter.result.proc), rewriter);
    return rewriter.result;
  });
}

/** An empty plan, but for the PROCs that were rewritten. Its analysis is of the program with those. */
export function planWithByName(written: Analysis): Plan {
  const { program, options } = written;
  const framed = options.async ? [] : [...written.direct.values()].filter(({ hasFrame }) => hasFrame);
  if (framed.length === 0) return new Plan(written);
  const { repeated, scopesWithLoops } = surveyProgram(written);
  const results = new Map<ProcDefinition, ByName>();
  for (const scope of framed) {
    const result = (repeated.has(scope) || scopesWithLoops.has(scope)) && rewritten(written, scope);
    if (result) results.set(scope.proc as ProcDefinition, result);
  }
  if (results.size === 0) return new Plan(written);
  const forms = new Map([...results].map(([proc, result]) => [proc, result.proc]));
  const plan = new Plan(analyze(program, options, forms));
  for (const [proc, result] of results) {
    const scope = plan.analysis.procs.get(proc) as Scope;
    scope.hasLexicalCounter &&= !result.showsOldCounter;
    plan.byName.set(scope, result);
    if (result.pauses.size > 0) plan.resumed.set(scope.written as Scope, result);
  }
  return plan;
}
