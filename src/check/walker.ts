import type { Analysis, Scope } from "../analysis/model.js";
import { bodiesOf } from "../analysis/places.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import type { Block, Expression, TreeNode } from "../syntax/tree.js";
import { eachChild, isLoop, walk } from "../syntax/walk.js";
import { type Site, siteOf } from "./reporter.js";

/** The words of a node whose truth is tested. */
export function testsOf(node: TreeNode): readonly Expression[] {
  if (node.type === "if") return node.branches.map(({ test }) => test);
  if (node.type === "while" || node.type === "conditional") return [node.test];
  return node.type === "logical" ? [node.left, node.right] : node.type === "not" ? [node.operand] : [];
}

/** Visits a scope in running order, entering each SOURCEd file where it is first reached. */
export abstract class ScopeWalker {
  readonly analysis: Analysis;
  readonly scope: Scope;
  protected file: ParsedFile;
  protected loopDepth = 0;
  private sourceDepth = 0;
  /** The names that GLOBAL may link in this scope. */
  private readonly linked = new Set<string>();
  private readonly entered = new Set<ParsedFile>();

  constructor(analysis: Analysis, scope: Scope) {
    this.analysis = analysis;
    this.scope = scope;
    this.file = scope.file;
    if (!scope.proc) this.entered.add(scope.file);
    if (!scope.proc || !scope.reachesGlobals) return;
    for (const { body } of bodiesOf(scope)) {
      walk(body, (node) => {
        if (node.type === "global")
          for (const place of node.places) if (place.type === "named") this.linked.add(place.key);
      });
    }
  }

  run(): void {
    this.block(this.scope.proc?.body ?? this.scope.file.body);
  }

  site(span: Span): Site {
    return siteOf(this.file, span);
  }

  meansGlobal(key: string): boolean {
    const variable = this.scope.variables.get(key);
    return !this.scope.proc || (!variable?.parameter && (variable?.isGlobal === true || this.linked.has(key)));
  }

  protected get isInSourcedFile(): boolean {
    return this.sourceDepth > 0;
  }

  protected block(body: Block): void {
    for (const statement of body) this.visit(statement);
  }

  protected abstract visit(node: TreeNode): void;

  protected visitChildren(node: TreeNode): void {
    const loops = isLoop(node) ? 1 : 0;
    this.loopDepth += loops;
    eachChild(node, (child) => this.visit(child));
    this.loopDepth -= loops;
    const sourced = node.type === "source" ? this.analysis.program.sourced.get(node) : undefined;
    if (!sourced || this.entered.has(sourced)) return;
    this.entered.add(sourced);
    const outer = this.file;
    this.file = sourced;
    this.sourceDepth++;
    this.block(sourced.body);
    this.sourceDepth--;
    this.file = outer;
  }
}
