// Infers one kind for each variable, each array's elements and each PROC's result: the union of all that goes there.
import { isPrivateTo } from "../analysis/effects.js";
import type { Binding, Scope } from "../analysis/model.js";
import { mayComplete } from "../syntax/walk.js";
import { ANY, isWithin, type Kind, NUMBER, TEXT, WHOLE } from "./kind.js";
import { Kinds } from "./kinds.js";
import type { Inferred, Plan, Version } from "./plan.js";
import type { PlaceSite, Survey } from "./usage.js";

/** One way in which a value reaches a variable or a result. */
interface Flow {
  readonly target: Inferred;
  readonly kind: () => Kind;
}

const LOOKS_ONLY = /^ARRAY (EXISTS|SIZE|NAMES|GET|UNSET)$/;

function storedKind(kinds: Kinds, { node }: PlaceSite): Kind {
  switch (node.type) {
    case "set":
    case "incr":
    case "append":
    case "lappend":
      return kinds.of(node);
    case "for":
      return kinds.ofCounter(node);
    default:
      return node.type === "builtin" && LOOKS_ONLY.test(node.row.name) ? 0 : ANY;
  }
}

/** Whether every write of a variable is one that its scope's own code makes. */
function isFollowed({ analysis }: Plan, scope: Scope, variable: Binding): boolean {
  if (variable.storage === "cell" || !isPrivateTo(scope, variable)) return false;
  return variable.storage === "scalar" || !(analysis.options.compat || variable.isUsedInProcs);
}

function startVersion(plan: Plan, version: Version): void {
  const { scope } = version;
  version.result = { kind: scope.written ? ANY : scope.proc && mayComplete(scope.proc.body) ? TEXT : 0 };
  for (const variable of scope.variables.values()) {
    if (!isFollowed(plan, scope, variable)) continue;
    version.variables.set(variable, { kind: variable.parameter && !version.assumed.has(variable) ? ANY : 0 });
  }
}

export function inferKinds(plan: Plan, survey: Survey): void {
  // A flow is worked out again only when something that it rests on has grown, which happens at most five times.
  const dependents = new Map<Inferred, Set<Flow>>();
  const pending = new Set<Flow>();
  let current: Flow;
  const depend = (source: Inferred): void => {
    if (!dependents.get(source)?.add(current)) dependents.set(source, new Set([current]));
  };
  const { top, procs, direct } = plan.analysis;
  const readers = new Map<Scope, Kinds[]>();
  for (const scope of [top, ...procs.values()]) {
    const versions = [...new Set([plan.usual(scope), plan.general(scope)])];
    for (const version of versions) startVersion(plan, version);
    readers.set(
      scope,
      versions.map((version) => new Kinds(plan, version, depend)),
    );
  }
  for (const kinds of [...readers.values()].flat()) {
    for (const [variable, target] of kinds.version.variables) {
      const given = kinds.version.assumed.get(variable);
      if (given) pending.add({ target, kind: () => kinds.resting(given) });
      for (const site of survey.usageOf(variable).stores) pending.add({ target, kind: () => storedKind(kinds, site) });
    }
  }
  for (const { scope, node } of survey.results) {
    for (const kinds of readers.get(scope) ?? [])
      pending.add({ target: kinds.version.result as Inferred, kind: () => kinds.of(node) });
  }
  for (const { scope, node } of survey.calls.filter((call) => survey.isRepeated(call))) {
    const [kinds] = readers.get(scope) as Kinds[];
    const callee = plan.numeric.get(direct.get(node.key) as Scope);
    for (const [parameter, target] of callee?.assumed ?? []) {
      const arg = node.args[callee?.scope.proc?.params.findIndex(({ key }) => key === parameter.key) as number];
      // Any assumption is safe, since a call that may not meet it is checked. This one spares repeated calls the check.
      if (arg) pending.add({ target, kind: () => (isWithin(kinds.of(arg), NUMBER) ? kinds.of(arg) & WHOLE : 0) });
    }
  }
  for (current of pending) {
    pending.delete(current);
    const { target } = current;
    const grown = target.kind | current.kind();
    if (grown === target.kind) continue;
    target.kind = grown;
    for (const flow of dependents.get(target) ?? []) pending.add(flow);
  }
}
