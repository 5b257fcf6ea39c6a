import type * as ES from "estree";
import type { Analysis } from "../analysis/model.js";
import type { WrittenSignature } from "../check/check.js";
import type { RuntimeName } from "../commands/builtin.js";
import type * as evaluator from "../eval/index.js";
import type { Plan } from "../optimize/plan.js";
import { hoistedProcs } from "../syntax/program.js";
import type { ProcDefinition } from "../syntax/tree.js";
import * as js from "./estree.js";
import { Names } from "./names.js";

export type EvaluatorName = keyof typeof evaluator;

export const EVALUATOR_USES = {
  calculate: "an expression that is built as it runs",
  evaluation: "EVAL",
  templates: "EVAL",
  invocation: "a command whose name or option is computed",
  sourcing: "a SOURCE that is read at run time",
} as const;

export interface GenerateOptions {
  /** `function` is the body of a function of `require` that returns the program and its definition, unstarted. */
  readonly format: "esm" | "cjs" | "function";
  /** A `bundler` target tracks positions in its code, since a bundle's stack traces mean nothing. */
  readonly target: "node" | "bundler";
  readonly lazy: boolean;
  /** Nothing is optimised, and values are held as a debugger shows them best. */
  readonly debug?: boolean;
  /** Milliseconds for each call from JavaScript, and for the top level. */
  readonly timeLimit?: number;
  /** With it, a `node` target also notes its positions, as a `bundler` does, and names its files so. */
  readonly positionName?: (path: string) => string;
  /** False for an ES module that will be bundled into a format that cannot await. */
  readonly awaitsTopLevel?: boolean;
  readonly runtime: string;
  readonly evaluator: string;
  /** How the output writes the path of one of its source files. */
  readonly relativePath: (path: string) => string;
  /** The declared parameter and result types of PROCs, by folded name. */
  readonly signatures: ReadonlyMap<string, WrittenSignature>;
}

/** A command that needs the evaluator. */
export interface EvaluatorUse {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Such as `EVAL` or `a computed command`. */
  readonly what: string;
}

/** What the functions of one generated module share. */
export class ModuleWriter {
  readonly analysis: Analysis;
  readonly plan: Plan;
  readonly options: GenerateOptions;
  readonly names: Names;
  readonly runtimeImports = new Set<RuntimeName>();
  readonly evaluatorImports = new Set<EvaluatorName>();
  readonly hostParts = new Set<RuntimeName>();
  /** Made once, before the program starts. */
  readonly constants = new Map<string, ES.Expression>();
  /** The local names of LOADed modules, by path. */
  readonly modules = new Map<string, string>();
  readonly hoisted: ReadonlySet<ProcDefinition>;
  /** INFO BODY may be asked. */
  readonly keepsBodies: boolean;
  /** The result of some SOURCE is used, so files return their last command's. */
  readonly returnsFromFiles: boolean;
  /** The first of them, or the first that needs more than expressions do. */
  evaluatorUse: EvaluatorUse | undefined;
  /** The program calls commands by name, so JavaScript may supply them. */
  callsOutside = false;
  /** It calls ERROR or FLUSH by name, since a PROC may replace them. */
  mayReplaceBuiltins = false;

  constructor(plan: Plan, options: GenerateOptions) {
    const { analysis } = plan;
    this.analysis = analysis;
    this.plan = plan;
    this.options = options;
    this.names = new Names(analysis);
    const { files, evaluates } = analysis.program;
    this.hoisted = new Set(files.flatMap(hoistedProcs));
    this.keepsBodies = evaluates || files.some((file) => file.readsBodies);
    this.returnsFromFiles = files.some((file) => file.usesSourceResult);
  }

  get notesPositions(): boolean {
    return this.options.target === "bundler" || this.options.positionName !== undefined || this.options.debug === true;
  }

  get bcl(): ES.Identifier {
    return js.id(this.ownLocal("bcl"));
  }

  get frame(): ES.Identifier {
    return js.id(this.ownLocal("frame"));
  }

  get timer(): ES.Identifier {
    return js.id(this.ownLocal("timer"));
  }

  /** A variable of the compiler's among the program's. A debugger lists them together, so there it starts with `$`. */
  ownLocal(wanted: string, role = wanted): string {
    return this.names.own(this.options.debug ? `$${wanted}` : wanted, role);
  }

  runtime(name: RuntimeName): ES.Identifier {
    this.runtimeImports.add(name);
    return js.id(this.names.own(name));
  }

  evaluator(name: EvaluatorName): ES.Identifier {
    this.evaluatorImports.add(name);
    return js.id(this.names.own(name));
  }

  /** A call that cannot fail. */
  helper(name: RuntimeName, ...args: ES.Expression[]): ES.Expression {
    return js.call(this.runtime(name), args);
  }

  /** Constants with the same `identity` are one. */
  constant(wanted: string, identity: string, value: ES.Expression): ES.Identifier {
    const name = this.ownLocal(wanted, `constant ${identity}`);
    this.constants.set(name, value);
    return js.id(name);
  }

  prepared(wanted: string, maker: RuntimeName, ...texts: string[]): ES.Identifier {
    return this.constant(wanted, JSON.stringify([maker, texts]), this.helper(maker, ...texts.map(js.string)));
  }
}
