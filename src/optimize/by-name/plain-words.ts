// Shows that each hole holds a plain word: by what is stored in its variable, or by a check made early enough.
import { addTo } from "../../../runtime/groups.js";
import { isPlainWord, isQuotable } from "../../../runtime/variables/by-name.js";
import type { Binding, Scope } from "../../analysis/model.js";
import { eachPlace, isWrite } from "../../analysis/places.js";
import type { Expression, Statement, TreeNode } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { type ByName, type Check, Checks, isScalarRead } from "./rewritten.js";

const NUMBERS = /^(number|boolean|arithmetic|unary|function|comparison|booleanTest|logical|not|exists|incr|for)$/;

export class PlainWords {
  private readonly scope: Scope;
  private readonly result: ByName;
  private readonly compat: boolean;
  private readonly stores = new Map<Binding, TreeNode[]>();
  /** The statements of the SETs that a check can follow. */
  private readonly checkable = new Map<TreeNode, Statement>();

  constructor(scope: Scope, result: ByName, restartable: ReadonlySet<TreeNode>, compat: boolean) {
    this.scope = scope;
    this.result = result;
    this.compat = compat;
    walk(result.proc.body, (node) => {
      if (node.type === "command" && node.command.type === "set" && restartable.has(node))
        this.checkable.set(node.command, node);
      eachPlace(node, (place, use) => {
        if (place.type === "named" && isWrite(use)) addTo(this.stores, scope.variableOf(place), node);
      });
    });
  }

  /** How many commands write it. */
  changes(variable: Binding): number {
    return variable.mayBeUnset ? Number.POSITIVE_INFINITY : (this.stores.get(variable)?.length ?? 0);
  }

  /** Adds the checks after which a word would pass `check`. False if there are none such. */
  require(word: Expression, check: Check): boolean {
    const { result } = this;
    const sources = this.sourcesOf(word, check);
    const required = new Set(sources);
    const checks: [Statement, string][] = [];
    for (const variable of required) {
      if (variable.parameter?.isOptional) return false;
      for (const store of this.stores.get(variable) ?? []) {
        const [statement, further] = [this.checkable.get(store), this.sourcesOf(store, check)];
        if (statement && further?.length !== 0) checks.push([statement, variable.key]);
        else if (!further) return false;
        else for (const source of further) required.add(source);
      }
    }
    for (const { parameter, key } of required) if (parameter) result.checkedParameters.add(key, check);
    for (const [statement, key] of checks)
      result.checks.set(statement, (result.checks.get(statement) ?? new Checks()).add(key, check));
    return sources !== undefined;
  }

  /** The variables that must pass for a node's value to pass. Undefined if that would not be enough. */
  private sourcesOf(node: TreeNode, check: Check): Binding[] | undefined {
    const ofAll = (words: readonly Expression[]): Binding[] | undefined => {
      const each = words.map((word) => this.sourcesOf(word, check));
      return each.includes(undefined) ? undefined : (each as Binding[][]).flat();
    };
    switch (node.type) {
      case "literal":
        return { isPlainWord, isQuotable }[check](node.text) ? [] : undefined;
      case "builtin":
        return this.givesNumber(node) ? [] : undefined;
      case "read": {
        if (!isScalarRead(node) || (this.compat && this.scope.unproven.has(node.place))) return undefined;
        const variable = this.scope.variableOf(node.place);
        return variable.storage === "scalar" && !variable.isGlobal ? [variable] : undefined;
      }
      case "set":
        return this.sourcesOf(node.value, check);
      case "normalize":
      case "hole":
        return this.sourcesOf(node.operand, check);
      case "conditional":
        return ofAll([node.whenTrue, node.whenFalse]);
      default:
        return NUMBERS.test(node.type) ? [] : undefined;
    }
  }

  /** One with an output is a store of something else than its result. */
  private givesNumber({ implementation, operands }: TreeNode & { type: "builtin" }): boolean {
    return /^(boolean|integer|number)$/.test(implementation.result) && operands.every(({ as }) => as !== "output");
  }
}
