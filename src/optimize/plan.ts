// What was decided to make a program faster. The code generator can do without any of it.
import { mayRecurse } from "../analysis/effects.js";
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import type { NamedPlace } from "../syntax/tree.js";
import type { ByName } from "./by-name/rewritten.js";
import type { Kind } from "./kind.js";
import type { ArrayLayout, ViewAccess } from "./layouts.js";
import type { Survey, Usage } from "./usage.js";

/** The kind of all that reaches a variable, an array's elements or a result. It grows while it is inferred. */
export interface Inferred {
  kind: Kind;
}

/** One JavaScript function that a scope compiles to. */
export class Version {
  readonly scope: Scope;
  /** The parameters that every caller has shown to be numbers. */
  readonly assumed = new Map<Binding, Inferred>();
  /** A variable that is absent may hold anything. */
  readonly variables = new Map<Binding, Inferred>();
  result: Inferred | undefined;

  constructor(scope: Scope) {
    this.scope = scope;
  }
}

/** As it is made, it has nothing decided. */
export class Plan {
  readonly analysis: Analysis;
  survey: Survey | undefined;
  /** The second version of each PROC that has one for numbers. The general one passes such calls on to it. */
  readonly numeric = new Map<Scope, Version>();
  /** The PROCs that were rewritten to need no frame, by the scopes of their new forms. */
  readonly byName = new Map<Scope, ByName>();
  /** The same by their written scopes, where those may have to go on from the middle of a call. */
  readonly resumed = new Map<Scope, ByName>();
  readonly layouts = new Map<Binding, ArrayLayout>();
  /** Some view has several indexes. */
  hasTables = false;
  private readonly generals = new Map<Scope, Version>();
  private readonly recursive = new Map<Scope, boolean>();

  constructor(analysis: Analysis) {
    this.analysis = analysis;
  }

  get isOptimized(): boolean {
    return this.survey !== undefined;
  }

  /** The version that takes any arguments. */
  general(scope: Scope): Version {
    if (!this.generals.has(scope)) this.generals.set(scope, new Version(scope));
    return this.generals.get(scope) as Version;
  }

  /** The version that is expected to do the work. */
  usual(scope: Scope): Version {
    return this.numeric.get(scope) ?? this.general(scope);
  }

  recurses(scope: Scope): boolean {
    if (!this.recursive.has(scope)) this.recursive.set(scope, !!scope.proc && mayRecurse(this.analysis, scope));
    return this.recursive.get(scope) as boolean;
  }

  /** How a place reaches a view of its array, if it does. */
  accessOf(array: Binding, place: NamedPlace): ViewAccess | undefined {
    const layout = this.layouts.get(array);
    return layout?.type === "views" ? layout.accesses.get(place) : undefined;
  }

  usageOf(variable: Binding): Usage | undefined {
    return this.survey?.usages.get(variable);
  }
}
