import type { Context } from "../../runtime/context.js";
import { fail } from "../../runtime/errors.js";
import { arityProblem, type Proc, type ProcFunction } from "../../runtime/procs.js";
import type { Value } from "../../runtime/values/value.js";
import { Frame } from "../../runtime/variables/frame.js";
import type { Source } from "../syntax/source.js";
import { type ProcDefinition, parameterNames } from "../syntax/tree.js";
import { Activation, type Code } from "./code.js";
import { ready } from "./machine.js";

/** A PROC that evaluated text has defined. */
export class EvaluatedProc implements Proc {
  readonly name: string;
  readonly params: readonly string[];
  readonly body: string;
  rebind: Proc["rebind"];
  private readonly bcl: Context;
  private readonly definition: ProcDefinition;
  private readonly holder: string;
  private readonly code: () => Code;

  constructor(bcl: Context, definition: ProcDefinition, source: Source, holder: string, code: () => Code) {
    this.name = definition.name;
    this.params = parameterNames(definition);
    this.body = source.text.slice(definition.bodySpan.start, definition.bodySpan.end).trim();
    this.bcl = bcl;
    this.definition = definition;
    this.holder = holder;
    this.code = code;
  }

  readonly run: ProcFunction = (...args) => ready(this.activate(args, false))();
  readonly runAsync: ProcFunction = (...args) => ready(this.activate(args, this.bcl.canWait === true))();

  /** The count is checked here, since compiled calls that were rebound to this PROC come with none. */
  activate(args: readonly Value[], canWait: boolean): Activation {
    const problem = arityProblem(this, args.length, this.bcl.compat);
    if (problem) fail(problem);
    const frame = new Frame(this.bcl);
    const { params } = this.definition;
    for (let at = 0; at < params.length; at++) frame.parameter(params[at].name, args[at], params[at].key);
    const activation = new Activation(this.code(), frame, this.holder, canWait);
    activation.procName = this.name;
    return activation;
  }
}
