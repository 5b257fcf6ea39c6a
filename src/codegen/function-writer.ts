import type * as ES from "estree";
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import type { RuntimeName } from "../commands/builtin.js";
import type { ByName } from "../optimize/by-name/rewritten.js";
import { Kinds } from "../optimize/kinds.js";
import type { Plan, Version } from "../optimize/plan.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import type { Expression, NamedPlace, Statement } from "../syntax/tree.js";
import * as js from "./estree.js";
import { EVALUATOR_USES, type ModuleWriter } from "./module-writer.js";
import { withOrigin } from "./origins.js";

/** The state of one generated function: a PROC, the top level, or a SOURCEd file. */
export class FunctionWriter {
  readonly module: ModuleWriter;
  readonly analysis: Analysis;
  readonly plan: Plan;
  readonly scope: Scope;
  readonly file: ParsedFile;
  /** Present if the scope is a PROC's rewritten form. */
  readonly byName: ByName | undefined;
  /** Present if it is the written form, and the other may pause. */
  readonly resumed: ByName | undefined;
  /** For each loop around that holds a pause, the names of its own variables by their roles. */
  readonly progress: Readonly<Record<string, string>>[] = [];
  /** A version of a loop has its own. */
  kinds: Kinds;
  /** The counters of the FOR loops around the code being generated. */
  readonly counters: string[] = [];
  readonly temporaries: string[] = [];
  /** No temporary outlives its expression, so each statement starts again with the first. */
  temporariesInUse = 0;
  /** The names of the `IndexedText`s that the loops around have made. */
  readonly indexedTexts = new Map<Binding, string>();
  /** The names of the rows that the loop around has found, by the places that lie in them. */
  readonly rows = new Map<NamedPlace, string>();
  /** The names of the `ListEditor`s that the loops around have made, by the LREPLACEs that use them. */
  readonly editors = new Map<Expression, string>();
  loopDepth = 0;
  /** The loop that a BREAK would leave. */
  breaking: { readonly loop: Statement; readonly isInSwitch: boolean } | undefined;
  readonly loopLabels = new Map<Statement, string>();
  /** The outermost statement being generated that is a loop. */
  outermostLoop: Statement | undefined;
  /** Found once for that loop. */
  accumulators: { readonly loop: Statement; readonly variables: ReadonlySet<Binding> } | undefined;
  blockDepth = 0;
  tracksPosition = false;
  /** The left part of a long chain of operators, until the rest of the chain takes it. */
  ahead: { readonly node: Expression; readonly code: ES.Expression } | undefined;
  /** What must be declared before its first statement. */
  readonly prelude = new Map<string, ES.Expression>();
  /** The variable that the statement being generated sets, after which its constants can be named. */
  purpose: string | undefined;

  constructor(module: ModuleWriter, version: Version, file: ParsedFile) {
    this.module = module;
    this.analysis = module.analysis;
    this.plan = module.plan;
    this.scope = version.scope;
    this.file = file;
    this.byName = module.plan.byName.get(version.scope);
    this.resumed = module.plan.resumed.get(version.scope);
    this.kinds = new Kinds(module.plan, version);
  }

  get compat(): boolean {
    return this.analysis.options.compat;
  }

  get frame(): ES.Identifier {
    return this.module.frame;
  }

  /** In the debug build, its `DebugCall`. */
  get debugCall(): ES.Identifier {
    return js.id(this.module.ownLocal("call", "debug call"));
  }

  /** A debugger stops at each operand of a comma, but not at each element of an array. */
  sequence(expressions: ES.Expression[]): ES.Expression {
    const isPlain = expressions.length === 1 || !this.module.options.debug;
    return isPlain ? js.sequence(expressions) : js.methodCall(js.array(expressions), "pop");
  }

  /** Other calls may run meanwhile, each with its own deadline and its own call stack. */
  awaited(span: Span, promise: ES.Expression): ES.Expression {
    const { options, timer } = this.module;
    let result = this.at(span, js.awaited(options.debug ? js.methodCall(this.debugCall, "pause", promise) : promise));
    if (options.debug) result = js.methodCall(this.debugCall, "resume", result);
    return options.timeLimit === undefined
      ? result
      : js.methodCall(timer, "resume", js.member(timer, "deadline"), result);
  }

  returns(result: ES.Expression): ES.Statement {
    return js.returns(this.module.options.debug ? js.methodCall(this.debugCall, "leave", result) : result);
  }

  /** Under a time limit, what starts each pass of a loop and each PROC. */
  timeCheck(span: Span): ES.Statement[] {
    const { options, timer } = this.module;
    return options.timeLimit === undefined ? [] : [this.at(span, js.statement(this.method(span, timer, "check")))];
  }

  /** A name for the block being generated, distinct from the same name in the blocks around it. */
  blockName(wanted: string): ES.Identifier {
    return js.id(this.module.ownLocal(wanted, `${wanted} ${this.blockDepth}`));
  }

  temporary(): ES.Identifier {
    const at = this.temporariesInUse++;
    this.temporaries[at] = this.module.ownLocal("held", `held ${at}`);
    return js.id(this.temporaries[at]);
  }

  /** Evaluates `values` first, and only then whatever else the expression that `use` makes of them reads. */
  holding(values: readonly ES.Expression[], use: (held: ES.Expression[]) => ES.Expression): ES.Expression {
    const held = values.map(() => this.temporary());
    return this.sequence([
      ...values.map((each, at) => js.assign(held[at], each)),
      use(held.map(({ name }) => js.id(name))),
    ]);
  }

  /** Statements that have constants of their own, declared at a loop. */
  withConstants(loop: Span, declarators: readonly js.Declarator[], made: ES.Statement[]): ES.Statement[] {
    if (declarators.length === 0) return made;
    return [this.at(loop, js.block([this.at(loop, js.declare("const", declarators)), ...made]))];
  }

  at<Node extends ES.BaseNode>(span: Span, node: Node, name?: string): Node {
    return withOrigin(node, this.file.source, span.start, name);
  }

  /** Maps a node that stands for a `[substitution]`. Other nodes are mapped only if they can fail. */
  substitution(span: Span, node: ES.Expression): ES.Expression {
    return this.file.source.text[span.start] === "[" ? this.at(span, node) : node;
  }

  /** Only a `$name` is mapped: elsewhere the variable starts its statement, which must lead back to the command. */
  variable(span: Span, variable: Binding): ES.Identifier {
    return this.file.source.text[span.start] === "$" && !variable.isByName
      ? this.declared(span, variable)
      : js.id(this.module.names.of(variable));
  }

  /** A debugger learns a variable's BCL name from this mapping, whatever a minifier calls it. */
  declared(span: Span, variable: Binding): ES.Identifier {
    return this.at(span, js.id(this.module.names.of(variable)), variable.name);
  }

  /** Declares a variable of the compiler's under its own name, or a debugger would give it that of a neighbour. */
  declaredOwn(span: Span, { name }: ES.Identifier): ES.Identifier {
    return this.at(span, js.id(name), name);
  }

  /** An export of the evaluator, for the command at `span`. */
  evaluator(span: Span, name: keyof typeof EVALUATOR_USES): ES.Identifier {
    const { module, file } = this;
    if (!module.evaluatorUse || (module.evaluatorUse.what === EVALUATOR_USES.calculate && name !== "calculate")) {
      module.evaluatorUse = { file: file.source.path, ...file.source.position(span.start), what: EVALUATOR_USES[name] };
    }
    return module.evaluator(name);
  }

  /** The file and the PROC, as an error's frame names them. */
  whereabouts(procName: string | undefined): ES.Expression[] {
    const { path } = this.file.source;
    return [this.module.options.positionName?.(path) ?? path, ...(procName === undefined ? [] : [procName])].map(
      js.string,
    );
  }

  /** Records the position at which an error would be reported. */
  note(span: Span): ES.Expression {
    this.tracksPosition = true;
    const { line, column } = this.file.source.position(span.start);
    const at = this.module.options.debug
      ? js.member(this.debugCall, "at")
      : this.declaredOwn(span, js.id(this.module.names.own("$at")));
    return js.assign(at, js.number(line * 1000 + Math.min(column, 999)));
  }

  /** An expression to evaluate once, and what stands for its value afterwards. */
  twice(expression: ES.Expression, mayChange = false): [first: ES.Expression, again: () => ES.Expression] {
    if (js.isPlain(expression) && !(mayChange && expression.type !== "Literal"))
      return [expression, () => js.copy(expression)];
    const { name } = this.temporary();
    return [js.assign(js.id(name), expression), () => js.id(name)];
  }

  /** A call that may fail, and is then reported at `span`. */
  call(span: Span, callee: ES.Expression, args: ES.Expression[]): ES.Expression {
    if (!this.module.notesPositions) return this.at(span, js.call(callee, args));
    const note = this.note(span);
    const last = args.at(-1);
    // Inside the last argument the note runs after the others, and gives a debugger no step of its own.
    if (last) return this.at(span, js.call(callee, [...args.slice(0, -1), this.module.helper("mark", last, note)]));
    if (callee.type !== "MemberExpression") return this.at(span, js.call(this.module.helper("mark", callee, note), []));
    return this.at(
      span,
      js.call({ ...callee, object: this.module.helper("mark", callee.object as ES.Expression, note) }, []),
    );
  }

  run(span: Span, name: RuntimeName, ...args: ES.Expression[]): ES.Expression {
    return this.call(span, this.module.runtime(name), args);
  }

  method(span: Span, object: ES.Expression, name: string, ...args: ES.Expression[]): ES.Expression {
    const callee = js.member(object, name);
    // Engines report a method call at its name, which may follow other mapped code.
    if (object.type !== "Identifier") this.at(span, callee.property);
    return this.call(span, callee, args);
  }
}
