// How each variable is used, gathered once for all the warnings.
import type { Analysis, Scope } from "../analysis/model.js";
import { eachPlace, type Use } from "../analysis/places.js";
import { type Expression, type NamedPlace, operandValues, type TreeNode } from "../syntax/tree.js";
import { TAKES_LIST, Usage, type Usages } from "./usage.js";
import { ScopeWalker, testsOf } from "./walker.js";
import { commandWords } from "./written-lists.js";

const ARRAY_WRITERS: ReadonlySet<string> = new Set(["ARRAY SET", "ARRAY INCR", "ARRAY VALUE"]);

function isPlainKey(key: Expression | undefined): boolean {
  return key?.type === "literal" ? /^\d+$/.test(key.text) : key !== undefined && key.type !== "join";
}

/** The variables that one scope's names mean. */
export class Variables extends ScopeWalker {
  readonly locals: Usages = new Map();
  readonly globals: Usages;
  /** It has a GLOBAL. */
  linksNames = false;
  /** It has a GLOBAL whose name is computed. */
  linksAnyName = false;
  private readonly all: ReadonlyMap<Scope, Variables>;
  private statement: TreeNode | undefined;
  private tryDepth = 0;

  constructor(analysis: Analysis, scope: Scope, globals: Usages, all: ReadonlyMap<Scope, Variables>) {
    super(analysis, scope);
    this.globals = globals;
    this.all = all;
    for (const param of scope.proc?.params ?? []) {
      const usage = this.usageOf(param);
      usage.parameter = param;
      if (param.isOptional) continue;
      usage.writers.add(scope);
      usage.asScalar = this.site(param);
    }
  }

  find(key: string): Usage | undefined {
    return (this.meansGlobal(key) ? this.globals : this.locals).get(key);
  }

  /** The variable of a word that is just `$name`. */
  readBy(word: Expression): Usage | undefined {
    return word.type === "read" && word.place.type === "named" && !word.place.index
      ? this.find(word.place.key)
      : undefined;
  }

  /** The parameters of the PROC that a name calls, if it has one definition. */
  parametersOf(key: string): Usage[] {
    const [scope, other] = this.analysis.definitions.get(key) ?? [];
    const callee = other ? undefined : this.all.get(scope);
    return callee?.scope.proc?.params.map((param) => callee.usageOf(param)) ?? [];
  }

  /** The word itself, or for a variable that one SET writes and nothing tests, the word that it is set to. */
  resolved(word: Expression): Expression {
    const usage = this.readBy(word);
    if (!usage || usage.parameter || usage.isExamined || usage.given.length !== 1 || usage.writtenBy.size > 1)
      return word;
    const isOpen = usage.isGlobal ? this.analysis.hasOpenGlobals : this.scope.hasFrame;
    const [{ value }] = usage.given;
    // An empty global is a place for what JavaScript will set.
    return isOpen || (usage.isGlobal && value.type === "literal" && value.text === "") ? word : value;
  }

  private usageOf({ name, key }: { readonly name: string; readonly key: string }): Usage {
    const usages = this.meansGlobal(key) ? this.globals : this.locals;
    let usage = usages.get(key);
    if (!usage) {
      usage = new Usage(name, usages === this.globals);
      usages.set(key, usage);
    }
    return usage;
  }

  protected visit(node: TreeNode): void {
    if (node.type === "literal" || (node.type === "named" && !node.index)) return;
    if (node.type === "command") this.statement = node.command;
    this.linksNames ||= node.type === "global";
    const isStatement = this.statement === node;
    const note = (): void =>
      eachPlace(node, (place, use) => {
        if (place.type === "named") this.note(node, place, use, isStatement);
        else this.linksAnyName ||= use === "link";
      });
    // A block's variable is set before its body runs.
    const isBlock = "body" in node;
    if (isBlock) note();
    if (node.type === "try") this.tryDepth++;
    this.visitChildren(node);
    if (node.type === "try") this.tryDepth--;
    if (!isBlock) note();
    if (node.type === "call") {
      this.parametersOf(node.key).forEach((usage, at) => {
        if (at < node.args.length) this.give(usage.given, node.args[at]);
      });
    } else this.noteOperands(node);
  }

  private mark(word: Expression, flag: "isNumber" | "isList" | "isExamined" | "isReturned"): void {
    const usage = this.readBy(word);
    if (usage) usage[flag] = true;
  }

  private noteOperands(node: TreeNode): void {
    if (node.type === "arithmetic" || node.type === "comparison") {
      const flag = node.type === "arithmetic" ? "isNumber" : "isExamined";
      this.mark(node.left, flag);
      this.mark(node.right, flag);
    } else if (node.type === "builtin") {
      const { name } = node.row;
      if (TAKES_LIST.has(name)) this.mark(commandWords(node)[0], "isList");
      else if (name === "STRING IS") this.mark(operandValues(node)[1], "isExamined");
    } else if (node.type === "return") this.mark(node.value, "isReturned");
    else if (node.type === "foreach") this.mark(node.list, "isList");
    else if (node.type === "switch") this.mark(node.subject, "isExamined");
    else for (const test of testsOf(node)) this.mark(test, "isExamined");
  }

  private give(words: Usage["given"], value: Expression): void {
    words.push({ value, site: this.site(value), variables: this });
  }

  private note(node: TreeNode, place: NamedPlace, use: Use, isStatement: boolean): void {
    const usage = this.usageOf(place);
    const command = node.type === "builtin" ? node.row.name : "";
    usage.isLinked ||= use === "link";
    if (use === "update" && isStatement) usage.updated ??= this.site(place);
    else if (use === "update" || use === "array") usage.isReadIndirectly = true;
    if (node.type === "set" && place.index) this.give(usage.givenToElements, node.value);
    if (
      use === "array" ? !ARRAY_WRITERS.has(command) : use === "exists" && place.index && !this.analysis.options.compat
    )
      usage.inspected ??= this.site(place);
    if (use === "exists" || command === "ARRAY EXISTS" || command === "ARRAY SIZE") usage.isTested = true;
    else if (use === "unset" || command === "ARRAY UNSET") usage.isUnset = true;
    else if (use === "array" ? ARRAY_WRITERS.has(command) : use !== "link") {
      if (place.index || use === "array") usage.asArray ??= this.site(place);
      else usage.asScalar ??= this.site(place);
      if (use === "read") this.noteRead(usage, place);
      else usage.writers.add(this.scope);
      if (use === "array" || (use !== "read" && place.index)) usage.hasOnlyPlainKeys &&= isPlainKey(place.index);
      else if (use !== "read") this.noteScalarWrite(usage, node, place);
    }
  }

  private noteRead(usage: Usage, place: NamedPlace): void {
    const { scope } = this;
    if (usage.reads.at(-1)?.scope === scope) return;
    const isEarly = !usage.writers.has(scope) && this.loopDepth === 0 && !this.isInSourcedFile;
    usage.reads.push({ site: this.site(place), place, scope, isEarly, isInTry: this.tryDepth > 0 });
  }

  private noteScalarWrite(usage: Usage, node: TreeNode, place: NamedPlace): void {
    usage.writtenBy.add(node.type);
    if (node.type === "set") this.give(usage.given, node.value);
    const spelling = usage.parameter?.name ?? place.name;
    if (spelling === place.name || spelling.normalize() === place.name.normalize()) return;
    usage.respelt ??= new Map();
    if (!usage.respelt.has(place.name)) usage.respelt.set(place.name, this.site(place));
  }
}

/** The top level's come first. */
export function gatherVariables(analysis: Analysis): Variables[] {
  const globals: Usages = new Map();
  const all = new Map<Scope, Variables>();
  for (const scope of [analysis.top, ...analysis.procs.values()])
    all.set(scope, new Variables(analysis, scope, globals, all));
  for (const variables of all.values()) variables.run();
  return [...all.values()];
}
