// Guesses where fractions go. Kinds say what may happen; this says what is likely, and only chooses between right ways.
import { addTo } from "../../runtime/groups.js";
import { constantOf } from "../analysis/constants.js";
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import { type Expression, operandValues, type TreeNode } from "../syntax/tree.js";
import type { DeclaredParameters } from "./parameters.js";
import type { Survey } from "./usage.js";

/** A variable or array, or a PROC's result. */
type Holder = Binding | Scope;

/** Whether a value is likely a fraction by itself. `visit` is told of the holders whose fractions would reach it. */
function trace(analysis: Analysis, scope: Scope, node: TreeNode, visit: (source: Holder) => boolean): boolean {
  const any = (...nodes: readonly (Expression | undefined)[]): boolean =>
    nodes.some((each) => each !== undefined && trace(analysis, scope, each, visit));
  switch (node.type) {
    case "number":
    case "literal":
      return node.text.includes(".") ? constantOf(node) !== undefined : false;
    case "read":
      return node.place.type === "named" && visit(scope.variableOf(node.place));
    case "call":
      return (analysis.definitions.get(node.key) ?? []).some(visit);
    case "arithmetic":
      return node.operator === "/" || (/^[-+*%]/.test(node.operator) && any(node.left, node.right));
    case "function":
      return !node.definition.whole || (node.definition.whole !== "always" && any(...node.args));
    case "builtin":
      return /^(list|value)$/.test(node.implementation.result) && any(...operandValues(node));
    case "unary":
    case "normalize":
    case "hole":
      return any(node.operand);
    case "conditional":
      return any(node.whenTrue, node.whenFalse);
    case "set":
      return any(node.value);
    case "incr":
      return any(node.amount);
    case "lappend":
      return any(...node.items);
    case "foreach":
      return any(node.list);
    case "for":
      return any(node.from, node.step);
    default:
      return false;
  }
}

export class Fractions {
  private readonly analysis: Analysis;
  private readonly holders: ReadonlySet<Holder>;

  constructor(analysis: Analysis, holders: ReadonlySet<Holder>) {
    this.analysis = analysis;
    this.holders = holders;
  }

  readonly reach = (holder: Holder): boolean => this.holders.has(holder);

  /** Whether a command is likely to store one. */
  storedBy(scope: Scope, node: TreeNode): boolean {
    return trace(this.analysis, scope, node, this.reach);
  }
}

export function findFractions(analysis: Analysis, survey: Survey, declared: DeclaredParameters): Fractions {
  const holders = new Set<Holder>();
  const targets = new Map<Holder, Holder[]>();
  const flow = (scope: Scope, node: TreeNode, target: Holder): void => {
    const link = (source: Holder): boolean => {
      addTo(targets, source, target);
      return false;
    };
    if (!holders.has(target) && trace(analysis, scope, node, link)) holders.add(target);
  };
  for (const [variable, { stores }] of survey.usages) for (const { scope, node } of stores) flow(scope, node, variable);
  for (const { scope, node } of survey.results) flow(scope, node, scope);
  for (const { scope, node } of survey.calls) {
    const callee = analysis.direct.get(node.key);
    callee?.proc?.params.slice(0, node.args.length).forEach(({ key }, at) => {
      flow(scope, node.args[at], callee.variables.get(key) as Binding);
    });
  }
  for (const [{ key, params }, scope] of analysis.procs) {
    declared.get(key)?.params.forEach((type, at) => {
      if (type.startsWith("float") && params[at]) holders.add(scope.variables.get(params[at].key) as Binding);
    });
  }
  for (const holder of holders) for (const target of targets.get(holder) ?? []) holders.add(target);
  return new Fractions(analysis, holders);
}
