// Applies the rules of declared types to the variables, loops and calls of a scope.
import type { Analysis, Scope } from "../analysis/model.js";
import { bodiesOf, eachPlace, isWrite } from "../analysis/places.js";
import { type Expression, type Foreach, operandValues, type Place, type TreeNode } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import { ArrayRules } from "./array-rules.js";
import { CollectionRules } from "./collection-rules.js";
import type { ConstantRules } from "./constants.js";
import type { Declarations, Declared, DeclaredSignature } from "./declarations.js";
import { Fitting } from "./fitting.js";
import type { Reporter } from "./reporter.js";
import { isContainer, listOf, STRING, typeName, UNKNOWN } from "./types.js";
import { arrayPlace, elementOf, type Surroundings, type Typed, Typing, UNTYPED } from "./typing.js";
import { ScopeWalker } from "./walker.js";

export interface ProgramRules {
  readonly declarations: Declarations;
  readonly reporter: Reporter;
  readonly constants: ConstantRules;
}

function isArrayVariable({ type, origin }: Typed): boolean {
  return isContainer(type) && !origin?.isValue;
}

export class TypeRules extends ScopeWalker implements Surroundings {
  private readonly rules: ProgramRules;
  private readonly typing = new Typing(this);
  private readonly fitting: Fitting;
  private readonly arrays: ArrayRules;
  private readonly collections: CollectionRules;
  /** The types of undeclared variables: a FOREACH's inside its loop, and those that one command sets. */
  private readonly followed = new Map<string, Typed | undefined>();
  private readonly writeCounts = new Map<string, number>();

  constructor(analysis: Analysis, scope: Scope, rules: ProgramRules) {
    super(analysis, scope);
    this.rules = rules;
    this.fitting = new Fitting(this.typing, rules.reporter, this);
    this.arrays = new ArrayRules(this, this.typing, this.fitting, rules.reporter);
    this.collections = new CollectionRules(this, this.typing, this.fitting);
    for (const param of scope.proc?.params ?? []) {
      const declared = this.declared(param.key);
      if (declared && !param.isOptional) rules.constants.give(declared, this.site(param));
      this.writeCounts.set(param.key, 1);
    }
    for (const { body } of bodiesOf(scope)) {
      walk(body, (node) =>
        eachPlace(node, (place, use) => {
          if (place.type === "named" && isWrite(use))
            this.writeCounts.set(place.key, (this.writeCounts.get(place.key) ?? 0) + 1);
        }),
      );
    }
  }

  private declared(key: string): Declared | undefined {
    const { variables } = this.rules.declarations;
    return (
      variables.get(this.scope)?.get(key) ??
      (this.meansGlobal(key) ? variables.get(this.analysis.top)?.get(key) : undefined)
    );
  }

  whole(place: Place): Typed {
    const origin = place.type === "named" ? this.declared(place.key) : undefined;
    return origin ? { type: origin.type, origin } : UNTYPED;
  }

  array(place: Place): Typed {
    const whole = this.whole(place);
    return whole.origin ? whole : this.arrays.undeclared(place);
  }

  place(place: Place): Typed {
    if (place.type === "computed") return UNTYPED;
    if (place.index) return this.element(place, place.index);
    const whole = this.whole(place);
    return this.followed.get(place.key) ?? (isArrayVariable(whole) ? UNTYPED : whole);
  }

  element(place: Place, key: Expression): Typed {
    const array = this.array(place);
    const { type, origin } = array;
    // Under --compat a scalar and an array may share a name.
    if (this.analysis.options.compat && !isContainer(type)) return UNTYPED;
    if (this.analysis.options.compat || !origin || array.isLoose || !origin.isValue || !isContainer(type))
      return this.fitting.element(array, key);
    const message = `expected an array but found the keys and values of ${typeName(type)}`;
    const hint = `unpack them under another name first: ARRAY SET fields $${place.type === "named" ? place.name : ""}`;
    this.fitting.report({ span: place, code: "not-indexable", message, hint }, origin);
    return UNTYPED;
  }

  signature(key: string): DeclaredSignature | undefined {
    return this.rules.declarations.signatures.get(key);
  }

  isQuoted({ start, end }: Expression): boolean {
    const { text } = this.file.source;
    return /["']/.test(text[start] + text[end - 1]);
  }

  /** The declared type of a place that is used as a value. */
  private target(place: Place): Typed {
    if (place.type === "named" && place.index) return this.place(place);
    const typed = this.whole(place);
    if (!typed.origin || !isArrayVariable(typed)) return typed;
    const misfit = {
      span: place,
      code: "type-mismatch",
      message: `expected a value but found ${typeName(typed.type)}`,
      hint: "name one of its elements, or use ARRAY GET and ARRAY SET",
    };
    if (!this.analysis.options.compat) this.fitting.report(misfit, typed.origin);
    return UNTYPED;
  }

  private mayFollow(place: Place): place is Place & { type: "named" } {
    if (place.type !== "named" || place.index || this.declared(place.key) || this.scope.hasFrame) return false;
    const variable = this.scope.variableOf(place);
    return !variable.isGlobal || !(variable.isWrittenInProcs || this.analysis.hasOpenGlobals || this.scope.proc);
  }

  protected visit(node: TreeNode): void {
    if (node.type === "foreach") this.foreach(node);
    else {
      this.visitChildren(node);
      this.command(node);
    }
    eachPlace(node, (place, use) => {
      const declared = place.type === "named" ? this.declared(place.key) : undefined;
      if (!declared || place.type !== "named") return;
      if (use === "exists" || use === "unset" || use === "output") this.place(place);
      this.rules.constants.check(declared, this.site(place), node, place, use, this.loopDepth > 0);
    });
  }

  private foreach({ place, list, body }: Foreach): void {
    this.visit(list);
    this.visit(place);
    const target = this.target(place);
    const element = elementOf(this.fitting.listArgument(list, "not-indexable"));
    if (list.type === "builtin" && list.row.name === "LIST")
      for (const item of operandValues(list)) this.fitting.check(item, target);
    else this.fitting.checkType(list, element, target);
    const key = this.mayFollow(place) ? place.key : undefined;
    const isRewritten = (node: TreeNode): boolean => {
      let writes = node.type === "source";
      eachPlace(node, (inner, use) => {
        writes ||= inner.type === "named" && inner.key === key && isWrite(use);
      });
      return writes;
    };
    if (key !== undefined && element.origin && !body.some((statement) => contains(statement, isRewritten)))
      this.followed.set(key, element);
    this.loopDepth++;
    this.block(body);
    this.loopDepth--;
    if (key !== undefined) this.followed.delete(key);
  }

  private command(node: TreeNode): void {
    const { fitting, typing } = this;
    switch (node.type) {
      case "read":
        this.target(node.place);
        if (node.place.type === "named") this.arrays.read(node.place);
        break;
      case "set": {
        fitting.check(node.value, this.target(node.place));
        const value = typing.of(node.value);
        if (value.origin && this.mayFollow(node.place) && this.writeCounts.get(node.place.key) === 1) {
          this.followed.set(node.place.key, { ...value, isLoose: true });
        }
        break;
      }
      case "incr":
        this.collections.increment(node.place, node.amount, this.target(node.place));
        break;
      case "append":
      case "try":
        fitting.checkType(node.place, { type: STRING }, this.target(node.place));
        break;
      case "lappend": {
        const target = this.target(node.place);
        fitting.checkType(node.place, { type: listOf(UNKNOWN) }, target);
        for (const item of node.items) fitting.check(item, elementOf(target));
        break;
      }
      case "call":
        node.args.forEach((arg, at) => {
          const origin = this.signature(node.key)?.params[at];
          if (origin) fitting.check(arg, { type: origin.type, origin });
        });
        break;
      case "return": {
        const origin =
          this.scope.proc && !this.isInSourcedFile ? this.signature(this.scope.proc.key)?.result : undefined;
        if (origin) fitting.check(node.value, { type: origin.type, origin });
        break;
      }
      case "builtin":
        this.collections.builtin(node);
        if (node.row.name === "ARRAY SET")
          this.arrays.arraySet(arrayPlace(node) as Place, operandValues(node)[0], this.loopDepth > 0);
        break;
    }
  }
}
