// What analysis finds out about a program, for the code generator and the checker.
import type { ParsedFile } from "../syntax/parser.js";
import type { Program } from "../syntax/program.js";
import type { NamedPlace, Parameter, ProcDefinition } from "../syntax/tree.js";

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
  mayBeUnset = false;
  /** For a global: where it is used besides the entry's top level. */
  isUsedInProcs = false;
  isWrittenInProcs = false;
  isUsedInSourcedFiles = false;
  /** Under `--compat`, the global that a read falls back on. */
  fallback: Binding | undefined;
  /** It stands for whichever global its PROC is given by name, and is not among the program's globals. */
  isByName = false;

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
  /** It, or something that it calls, may reach any global by name. */
  exposesGlobals = false;
  isAsync = false;
  /** `$__FOR` is read only inside FOR loops, so it can be each loop's own counter. */
  hasLexicalCounter = true;
  /** The places whose scalar variable may not exist when they are reached. */
  readonly unproven = new Set<NamedPlace>();
  /** For a PROC that the optimiser has rewritten: the PROC as it was written, which takes the calls that this cannot. */
  written: Scope | undefined;
  /** The other way round. */
  rewritten: Scope | undefined;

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
