// Proves which scalar variables exist where they are used, so that those uses need no check.
import type { Block, Expression, NamedPlace, Place, TreeNode } from "../syntax/tree.js";
import { contains, eachChild, mayComplete } from "../syntax/walk.js";
import { mayReachGlobals, seesOpenGlobals } from "./effects.js";
import type { Analysis, Binding, Scope } from "./model.js";
import { bodiesOf, eachPlace, type Use } from "./places.js";

/** What a branch has proven, and in which era. */
type Facts = Map<Binding, number>;

/** One pass in running order. A branch's facts are undone through a journal, so the time is linear. */
class Prover {
  private readonly analysis: Analysis;
  private readonly scope: Scope;
  private readonly isOpen: boolean;
  private readonly proven: Facts = new Map();
  private readonly journal: [Binding, number | undefined][] = [];
  /** Rises whenever code may have unset a global by name. Facts about globals hold within one era. */
  private era = 0;

  constructor(analysis: Analysis, scope: Scope) {
    this.analysis = analysis;
    this.scope = scope;
    this.isOpen = seesOpenGlobals(analysis, scope);
  }

  run(): void {
    for (const { key, isOptional } of this.scope.proc?.params ?? []) {
      if (!isOptional) this.prove(this.scope.variables.get(key));
    }
    for (const { body } of bodiesOf(this.scope)) this.branch(() => this.block(body));
  }

  private scalarOf(place: Place): Binding | undefined {
    const variable = place.type === "named" && !place.index ? this.scope.variableOf(place) : undefined;
    return variable?.storage === "scalar" ? variable : undefined;
  }

  private holds(variable: Binding, era: number | undefined): boolean {
    return era !== undefined && (era === this.era || !variable.isGlobal);
  }

  private prove(variable: Binding | undefined): void {
    if (!variable || variable.mayBeUnset || this.holds(variable, this.proven.get(variable))) return;
    this.journal.push([variable, this.proven.get(variable)]);
    this.proven.set(variable, this.era);
  }

  private branch(visit: () => void): Facts {
    const mark = this.journal.length;
    visit();
    const facts: Facts = new Map();
    while (this.journal.length > mark) {
      const [variable, before] = this.journal.pop() as [Binding, number | undefined];
      if (!facts.has(variable)) facts.set(variable, this.proven.get(variable) as number);
      if (before === undefined) this.proven.delete(variable);
      else this.proven.set(variable, before);
    }
    return facts;
  }

  /** Keeps what every branch that may complete has proven. */
  private merge(branches: readonly (readonly [Block, Facts])[]): void {
    const [first, ...rest] = branches.filter(([body]) => mayComplete(body)).map(([, facts]) => facts);
    for (const [variable, era] of first ?? []) {
      if (this.holds(variable, era) && rest.every((facts) => this.holds(variable, facts.get(variable))))
        this.prove(variable);
    }
  }

  private check(place: Place): void {
    const variable = this.scalarOf(place);
    if (variable && !this.holds(variable, this.proven.get(variable))) this.scope.unproven.add(place as NamedPlace);
  }

  private readonly use = (place: Place, use: Use): void => {
    const variable = this.scalarOf(place);
    if (!variable || use === "link" || use === "unset") return;
    const { compat } = this.analysis.options;
    // A write needs a check only where the global may have become an array.
    const isChecked = (use !== "write" && use !== "output") || (variable.isGlobal && this.isOpen);
    if (isChecked) this.check(place);
    if (use === "write" || use === "update" || (use === "read" && !compat)) this.prove(variable);
  };

  /** The variable that a test shows to exist when its outcome is `outcome`. */
  private shownBy(test: Expression, outcome: boolean): Binding | undefined {
    if (test.type === "not") return this.shownBy(test.operand, !outcome);
    const variable = test.type === "exists" && outcome ? this.scalarOf(test.place) : undefined;
    const mayBeAnother = variable?.isGlobal ? this.isOpen : this.analysis.options.compat && !variable?.parameter;
    return mayBeAnother ? undefined : variable;
  }

  private block(body: Block): void {
    for (const statement of body) this.visit(statement);
  }

  private mayUnsetGlobals(node: TreeNode): boolean {
    return mayReachGlobals(this.analysis, this.scope, node);
  }

  private loop(node: TreeNode, always: Expression | undefined, pass: () => void): void {
    if (this.isOpen && contains(node, (inner) => this.mayUnsetGlobals(inner))) this.era++;
    if (always) this.visit(always);
    this.branch(pass);
  }

  private readonly visit = (node: TreeNode): void => {
    switch (node.type) {
      case "if": {
        const [first] = node.branches;
        this.visit(first.test);
        const facts = node.branches.map(({ test, body }, at) => {
          const found = this.branch(() => {
            if (at > 0) this.visit(test);
            this.prove(this.shownBy(test, true));
            this.block(body);
          });
          return [body, found] as const;
        });
        const otherwise = this.branch(() => {
          this.prove(this.shownBy(first.test, false));
          this.block(node.otherwise ?? []);
        });
        this.merge([...facts, [node.otherwise ?? [], otherwise]]);
        break;
      }
      case "switch": {
        this.visit(node.subject);
        const facts = node.clauses.map(({ tests, body }) => {
          this.branch(() => tests.forEach(this.visit));
          return [body, this.branch(() => this.block(body))] as const;
        });
        if (node.clauses.at(-1)?.isDefault) this.merge(facts);
        break;
      }
      case "try": {
        const body = this.branch(() => this.block(node.body));
        const handler = this.branch(() => this.assignThen(node.place, node.handler));
        this.merge([
          [node.body, body],
          [node.handler, handler],
        ]);
        break;
      }
      case "while":
        if (node.setup) this.visit(node.setup);
        this.loop(node, node.test, () => this.block(node.body));
        break;
      case "for":
        for (const bound of [node.from, node.to, node.step]) if (bound) this.visit(bound);
        this.loop(node, undefined, () => this.assignThen(node.counter, node.body));
        break;
      case "foreach":
        this.visit(node.list);
        this.loop(node, undefined, () => this.assignThen(node.place, node.body));
        break;
      case "logical":
        this.visit(node.left);
        this.branch(() => {
          this.prove(this.shownBy(node.left, node.operator === "&&"));
          this.visit(node.right);
        });
        break;
      case "conditional":
        this.visit(node.test);
        for (const outcome of [true, false]) {
          this.branch(() => {
            this.prove(this.shownBy(node.test, outcome));
            this.visit(outcome ? node.whenTrue : node.whenFalse);
          });
        }
        break;
      default:
        // Compiled code may read the variable of an INCR or APPEND before the other words, which then prove nothing.
        eachPlace(node, (place, use) => use === "update" && this.check(place));
        eachChild(node, this.visit);
        if (this.isOpen && this.mayUnsetGlobals(node)) this.era++;
        eachPlace(node, this.use);
    }
  };

  private assignThen(place: Place, body: Block): void {
    this.visit(place);
    this.use(place, "write");
    this.block(body);
  }
}

export function proveExistence(analysis: Analysis, scope: Scope): void {
  new Prover(analysis, scope).run();
}
