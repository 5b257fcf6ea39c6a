// Warnings about code that runs, but not as it reads. None is marked as failing, since working programs may hold them.
import type { Span } from "../syntax/source.js";
import { didYouMean } from "../syntax/suggest.js";
import type { TreeNode } from "../syntax/tree.js";
import type { Reporter } from "./reporter.js";
import { checkArithmeticText, checkKeyArithmetic } from "./traps/arithmetic-text.js";
import { checkFirstWord } from "./traps/bare-names.js";
import { checkBraces } from "./traps/braces.js";
import { checkComputedName } from "./traps/computed-names.js";
import { checkReadLoop } from "./traps/end-of-file.js";
import { checkForeach } from "./traps/foreach.js";
import { checkLiterals } from "./traps/literals.js";
import { checkOperator } from "./traps/operators.js";
import { checkPattern } from "./traps/patterns.js";
import { checkProcName, checkSource } from "./traps/references.js";
import { checkDroppedResult } from "./traps/results.js";
import type { Spot } from "./traps/spot.js";
import type { Variables } from "./variables.js";
import { ScopeWalker } from "./walker.js";

const LONGEST_QUOTE = 60;

class TrapFinder extends ScopeWalker implements Spot {
  readonly variables: Variables;
  readonly ancestors: TreeNode[] = [];
  private readonly reporter: Reporter;
  private readonly readsFiles: boolean;

  constructor(variables: Variables, reporter: Reporter, readsFiles: boolean) {
    super(variables.analysis, variables.scope);
    this.variables = variables;
    this.reporter = reporter;
    this.readsFiles = readsFiles;
  }

  get text(): string {
    return this.file.source.text;
  }

  quote({ start, end }: Span): string {
    const written = end - start > LONGEST_QUOTE ? "…" : this.text.slice(start, end);
    return written.includes("\n") ? "…" : written;
  }

  nearProc(name: string): string | undefined {
    return this.reporter.maySuggest
      ? didYouMean(
          name,
          [...this.analysis.procs.keys()].map((proc) => proc.name),
        )
      : undefined;
  }

  warn(span: Span, code: string, message: string, hint: string): void {
    const site = this.site(span);
    // A type error there most likely says the same.
    if (!this.reporter.hasErrorOnLine(site)) this.reporter.warn(site, code, message, { hint });
  }

  protected visit(node: TreeNode): void {
    if (node.type === "literal" || node.type === "number" || (node.type === "named" && !node.index)) return;
    this.judge(node);
    this.ancestors.push(node);
    this.visitChildren(node);
    this.ancestors.pop();
  }

  private judge(node: TreeNode): void {
    switch (node.type) {
      case "builtin":
        checkFirstWord(node, this) || checkBraces(node, this) || checkLiterals(node, this);
        checkPattern(node, this);
        checkProcName(node, this);
        break;
      case "set":
      case "lappend":
      case "call":
      case "eval":
      case "return":
        checkBraces(node, this);
        checkArithmeticText(node, this);
        break;
      case "incr":
      case "arithmetic":
      case "function":
        checkLiterals(node, this);
        checkOperator(node, this);
        break;
      case "comparison":
      case "booleanTest":
      case "logical":
        checkOperator(node, this);
        break;
      case "foreach":
        checkForeach(node, this);
        checkLiterals(node, this);
        break;
      case "for":
        checkLiterals(node, this);
        break;
      case "while":
        checkReadLoop(node, this);
        break;
      case "command":
        checkDroppedResult(node.command, this);
        break;
      case "named":
        checkKeyArithmetic(node, this);
        break;
      case "computed":
        checkComputedName(node, this);
        break;
      case "source":
        if (this.readsFiles) checkSource(node, this);
        break;
    }
  }
}

/** `readsFiles` says that a SOURCE which was not compiled in has been looked for. */
export function lintTraps(all: readonly Variables[], reporter: Reporter, readsFiles: boolean): void {
  for (const variables of all) new TrapFinder(variables, reporter, readsFiles).run();
}
