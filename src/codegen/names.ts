// Chooses JavaScript names. BCL's own names come first; the compiler's helpers step aside for them.
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import { isIdentifierName } from "./estree.js";

const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield
  undefined NaN Infinity Math Number require exports module __filename __dirname`.split(/\s+/),
);

/** Whether a name can be declared as it is. */
export function isBindable(name: string): boolean {
  return isIdentifierName(name) && !RESERVED.has(name);
}

export function capitalized(word: string): string {
  return word.replace(/^./, (letter) => letter.toUpperCase());
}

function bindable(name: string): string {
  if (isBindable(name)) return name;
  const letters = name.replace(/[^\p{ID_Continue}$]/gu, "_");
  return RESERVED.has(letters) ? `${letters}_` : isIdentifierName(letters) ? letters : `_${letters}`;
}

/** Hands out names that are not taken yet. */
class Namespace {
  readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  claim(wanted: string): string {
    const base = bindable(wanted);
    let name = base;
    let count = this.counts.get(base) ?? 1;
    while (this.taken.has(name)) name = `${base}${/\d$/.test(base) ? "_" : ""}${++count}`;
    if (count > 1) this.counts.set(base, count);
    this.taken.add(name);
    return name;
  }
}

/** Under `--compat`, a name that a PROC only reads needs no local: it is the global. */
export function isOnlyFallback(variable: Binding): boolean {
  return variable.fallback !== undefined && !variable.isWritten && !variable.mayBeUnset;
}

export class Names {
  private readonly bclNames = new Map<Binding | Scope, string>();
  private readonly ownNames = new Map<string, string>();
  private readonly everything: Namespace;

  constructor(analysis: Analysis) {
    const outer = new Namespace();
    for (const [proc, scope] of analysis.procs) if (!scope.rewritten) this.bclNames.set(scope, outer.claim(proc.name));
    for (const variable of analysis.globals.values()) this.bclNames.set(variable, outer.claim(variable.name));
    for (const scope of analysis.procs.values())
      if (scope.written) this.bclNames.set(scope.written, outer.claim(`${this.of(scope)}OfAny`));
    this.everything = new Namespace(outer.taken);
    for (const scope of analysis.procs.values()) this.nameLocals(analysis, scope);
  }

  of(owner: Binding | Scope): string {
    return this.bclNames.get(owner) as string;
  }

  /** A name for something of the compiler's, which no BCL name hides. The same `role` gives the same name. */
  own(wanted: string, role = wanted): string {
    let name = this.ownNames.get(role);
    if (name === undefined) {
      name = this.everything.claim(wanted);
      this.ownNames.set(role, name);
    }
    return name;
  }

  /** A local may hide any outer name that its PROC does not use. */
  private nameLocals(analysis: Analysis, scope: Scope): void {
    const variables = [...scope.variables.values()];
    const isOuter = ({ isGlobal, isByName }: Binding): boolean => isGlobal && !isByName;
    const used = [
      ...variables.map((variable) => (isOuter(variable) ? variable : variable.fallback)),
      ...[...scope.calls].map((key) => analysis.direct.get(key)).flatMap((callee) => [callee, callee?.written]),
      // Its general version calls the one for numbers.
      scope,
      scope.written,
      ...scope.definedProcs.map((proc) => analysis.procs.get(proc)),
    ];
    const inner = new Namespace(used.flatMap((owner) => (owner ? [this.of(owner)] : [])));
    for (const variable of variables) {
      if (isOuter(variable)) continue;
      const name = inner.claim(variable.name);
      this.bclNames.set(variable, name);
      this.everything.taken.add(name);
    }
  }
}
