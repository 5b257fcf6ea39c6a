// What analysis finds out about a program, for the code generator and the checker.
import type { ParsedFile } from "../syntax/parser.js";
import type { Program } from "../syntax/program.js";
import type { Expression, NamedPlace, Parameter, ProcDefinition, TreeNode } from "../syntax/tree.js";

/** A set of the ways in which a value may be held, as bits. */
export type Kind = number;
/** A number that JavaScript prints as BCL does: a safe integer. */
export const SMALL = 1;
/** A number without a fraction, so without hidden digits. */
export const WHOLE = 2;
export const REAL = 4;
export const TEXT = 8;
export const LIST = 16;
export const NUMBER = SMALL | WHOLE | REAL;
export const ANY = NUMBER | TEXT | LIST;

export function isWithin(kind: Kind, allowed: Kind): boolean {
  return (kind & ~allowed) === 0;
}

export class Binding {
  /** Its first spelling. */
  readonly name: string;
  readonly key: string;
  readonly isGlobal: boolean;
  parameter: Parameter | undefined;
  isScalar = false;
  isArray = false;
  /** Only a run-time `Variable` can hold it: it is in a frame, or GLOBAL may or may not have linked it. */
  needsCell = false;
  isWritten = false;
  /** The word that it is set to, if a single SET is all that writes it. */
  onlyValue: Expression | undefined;
  mayBeUnset = false;
  /** LAPPEND grows it, in either form. */
  isListed = false;
  /** It is set to an LRANGE or LREPLACE of itself. */
  editsItself = false;
  /** For a global: where it is used besides the entry's top level. */
  isUsedInProcs = false;
  isWrittenInProcs = false;
  isUsedInSourcedFiles = false;
  /** Under `--compat`, the global that a read falls back on. */
  fallback: Binding | undefined;
  /** The deepest loop nesting at which it is used as a number. */
  numericDepth = 0;
  /** The outermost loops in which STRING LENGTH is asked of it. */
  measuredIn: Set<TreeNode> | undefined;
  kind: Kind = 0;

  constructor(name: string, key: string, isGlobal: boolean) {
    this.name = name;
    this.key = key;
    this.isGlobal = isGlobal;
  }

  /** A plain `let`, a `BclArray`, or a run-time `Variable` that checks every rule. */
  get storage(): "scalar" | "array" | "cell" {
    if (this.needsCell || (this.isScalar && this.isArray)) return "cell";
    return this.isArray ? "array" : "scalar";
  }
}

/** A PROC's body or the top level, with the files that it SOURCEs. */
export class Scope {
  readonly proc: ProcDefinition | undefined;
  readonly file: ParsedFile;
  readonly variables = new Map<string, Binding>();
  readonly sourcedFiles = new Set<ParsedFile>();
  /** Its commands that are not built-ins, by folded name. */
  readonly calls = new Set<string>();
  readonly definedProcs: ProcDefinition[] = [];
  /** Its variables must be found by name as it runs. */
  hasFrame = false;
  /** It runs code that the compiler has not seen. */
  evaluates = false;
  /** It may reach any global by name. */
  reachesGlobals = false;
  /** It runs event handlers, which may be any PROCs. */
  callsAnyProc = false;
  /** It has a built-in that can wait. */
  waits = false;
  /** It has a STRING INDEX. */
  indexesText = false;
  /** It, or something that it calls, may reach any global by name. */
  exposesGlobals = false;
  isAsync = false;
  /** `$__FOR` is read only inside FOR loops, so it can be each loop's own counter. */
  hasLexicalCounter = true;
  /** The places whose scalar variable may not exist when they are reached. */
  readonly unproven = new Set<NamedPlace>();
  result: Kind = 0;
  /** Remembered once inference has ended. */
  kinds: Map<Expression, Kind> | undefined;

  constructor(file: ParsedFile, proc?: ProcDefinition) {
    this.file = file;
    this.proc = proc;
  }

  variableOf(place: NamedPlace): Binding {
    return this.variables.get(place.key) as Binding;
  }
}

export interface AnalysisOptions {
  readonly compat: boolean;
  readonly async: boolean;
  /** Folded names. */
  readonly commands: ReadonlySet<string>;
  readonly asyncCommands: ReadonlySet<string>;
}

export interface Analysis {
  readonly program: Program;
  readonly options: AnalysisOptions;
  readonly top: Scope;
  readonly procs: ReadonlyMap<ProcDefinition, Scope>;
  /** Every definition of each PROC, by folded name. */
  readonly definitions: ReadonlyMap<string, readonly Scope[]>;
  /** The PROCs that exist whenever a call of them runs, and so can be called directly. */
  readonly direct: ReadonlyMap<string, Scope>;
  readonly globals: ReadonlyMap<string, Binding>;
  /** Some scope may reach any global by name. */
  readonly hasOpenGlobals: boolean;
  /** Code that the compiler has not seen may replace any PROC. */
  readonly mayReplaceProcs: boolean;
  /** The commands whose result must be awaited. */
  readonly asyncCommands: ReadonlySet<string>;
}
