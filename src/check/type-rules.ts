// Applies the rules of declared types to each command of a scope.
import { parseIndex } from "../../runtime/indexes.js";
import { parseList } from "../../runtime/list-parser.js";
import type { Analysis, Scope } from "../analysis/model.js";
import { bodiesOf, eachPlace, isWrite } from "../analysis/places.js";
import {
  type BuiltinCall,
  type Expression,
  type Foreach,
  operandValues,
  type Place,
  type TreeNode,
} from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import { literal, literalText } from "../syntax/word.js";
import type { ConstantRules } from "./constants.js";
import type { Declarations, Declared, Signature } from "./declarations.js";
import { elementType } from "./elements.js";
import type { FalseWords } from "./false-words.js";
import { Fitting } from "./fitting.js";
import type { Reporter } from "./reporter.js";
import { fits, INTEGER, isContainer, listOf, STRING, typeName, UNKNOWN } from "./types.js";
import { arrayPlace, elementOf, LIST_KEEPERS, type Surroundings, type Typed, Typing, UNTYPED } from "./typing.js";
import { ScopeWalker } from "./walker.js";

export interface ProgramRules {
  readonly declarations: Declarations;
  readonly reporter: Reporter;
  readonly constants: ConstantRules;
  readonly falseWords: FalseWords;
}

/** The commands that take a list first, and how many indexes follow it. */
const INDEX_COUNTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    LINDEX: 1,
    LINSERT: 1,
    LRANGE: 2,
    LREPLACE: 2,
    LLENGTH: 0,
    LAPPEND: 0,
    LSORT: 0,
    LSEARCH: 0,
    JOIN: 0,
  }),
);

function testsOf(node: TreeNode): readonly Expression[] {
  if (node.type === "if") return node.branches.map(({ test }) => test);
  if (node.type === "while" || node.type === "conditional") return [node.test];
  return node.type === "logical" ? [node.left, node.right] : node.type === "not" ? [node.operand] : [];
}

export class TypeRules extends ScopeWalker implements Surroundings {
  private readonly rules: ProgramRules;
  private readonly typing = new Typing(this);
  private readonly fitting: Fitting;
  /** The types of undeclared variables: a FOREACH's inside its loop, and those that one command sets. */
  private readonly followed = new Map<string, Typed | undefined>();
  private readonly writeCounts = new Map<string, number>();

  constructor(analysis: Analysis, scope: Scope, rules: ProgramRules) {
    super(analysis, scope);
    this.rules = rules;
    this.fitting = new Fitting(this.typing, rules.reporter, rules.falseWords, (span) => this.site(span));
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

  private whole(place: Place): Typed {
    const origin = place.type === "named" ? this.declared(place.key) : undefined;
    return origin ? { type: origin.type, origin } : UNTYPED;
  }

  place(place: Place): Typed {
    if (place.type === "computed") return UNTYPED;
    return place.index ? this.element(place, place.index) : (this.followed.get(place.key) ?? this.whole(place));
  }

  element(place: Place, key: Expression): Typed {
    const { type, origin } = this.whole(place);
    // Under --compat a scalar and an array may share a name.
    if (!origin || (this.analysis.options.compat && !isContainer(type))) return UNTYPED;
    const element = elementType(type, key, {
      typeOf: (node) => (this.typing.of(node).isLoose ? UNKNOWN : this.typing.of(node).type),
      ignoresCase: this.analysis.options.compat,
      report: (misfit) => this.fitting.report(misfit, origin),
    });
    return { type: element, origin };
  }

  signature(key: string): Signature | undefined {
    return this.rules.declarations.signatures.get(key);
  }

  isQuoted({ start, end }: Expression): boolean {
    const { text } = this.file.source;
    return /["']/.test(text[start] + text[end - 1]);
  }

  /** The declared type of a place that is used as a value. */
  private target(place: Place): Typed {
    const typed = place.type === "named" && place.index ? this.place(place) : this.whole(place);
    if (!typed.origin || !isContainer(typed.type)) return typed;
    const misfit = {
      span: place,
      code: "type-mismatch",
      message: `expected a value but found ${typeName(typed.type)}`,
      hint: "name one of its elements, or use ARRAY",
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
    for (const test of testsOf(node)) {
      const { type, origin } = this.typing.of(test.type === "built" ? test.text : test);
      if (origin && type.is === "boolean") this.rules.falseWords.tested(origin, this.site(test));
    }
  }

  private foreach({ place, list, body }: Foreach): void {
    this.visit(list);
    this.visit(place);
    const target = this.target(place);
    const element = elementOf(this.listArgument(list, "not-indexable"));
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
        this.increment(node.place, node.amount, this.target(node.place));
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
        this.builtin(node);
        break;
    }
  }

  private increment(place: Place, amount: Expression | undefined, target: Typed): void {
    if (amount && (target.type.is === "integer" || target.type.is === "float")) this.fitting.check(amount, target);
    else this.fitting.checkType(place, { type: INTEGER }, target);
  }

  private listArgument(list: Expression, code: string): Typed {
    const typed = this.typing.of(list);
    if (typed.origin && typed.type.is !== "list" && typed.type.is !== "unknown") {
      this.fitting.report(
        { span: list, code, message: `expected a list but found ${typeName(typed.type)}` },
        typed.origin,
        typed.isLoose,
      );
    }
    return typed;
  }

  private listIndex(index: Expression, list: Typed): void {
    const written = (index.type === "join" ? index.parts : [index]).map((part) => literalText(part) ?? "0").join("");
    const isIndexForm =
      (index.type === "literal" || index.type === "join") &&
      /end|.[+-]/i.test(written) &&
      parseIndex(written, 0) !== undefined;
    const found = this.typing.of(index);
    const origin = found.origin ?? list.origin;
    if (!origin || isIndexForm || fits(found.type, INTEGER)) return;
    const misfit = {
      span: index,
      code: "index-type",
      message: `expected an integer index but found ${typeName(found.type)}`,
    };
    this.fitting.report(misfit, origin, found.isLoose || (!found.origin && list.isLoose));
  }

  private builtin(node: BuiltinCall): void {
    const { name } = node.row;
    const values = operandValues(node);
    const array = arrayPlace(node);
    const indexes = INDEX_COUNTS.get(name);
    if (array) this.arrayCommand(name, array, values);
    if (indexes === undefined) return;
    const list = this.listArgument(values[0], indexes > 0 || name === "LLENGTH" ? "not-indexable" : "type-mismatch");
    for (const index of values.slice(1, 1 + indexes)) this.listIndex(index, list);
    for (const added of values.slice(LIST_KEEPERS.get(name) ?? values.length))
      this.fitting.check(added, elementOf(list));
  }

  private arrayCommand(name: string, place: Place, [first, second, third]: readonly Expression[]): void {
    if (name === "ARRAY SET") this.arraySet(place, first);
    if (name !== "ARRAY INCR" && name !== "ARRAY VALUE") return;
    const element = this.element(place, first);
    if (name === "ARRAY INCR") this.increment(place, second, element);
    const initial = name === "ARRAY INCR" ? third : second;
    // A default of "" that is not stored only says "missing".
    if (initial && (third || literalText(initial) !== "")) this.fitting.check(initial, element);
  }

  private arraySet(place: Place, pairs: Expression): void {
    const target = this.whole(place);
    const { type, origin } = target;
    if (!origin) return;
    if (!isContainer(type)) {
      this.element(place, pairs);
      return;
    }
    const copied =
      pairs.type === "builtin" && pairs.row.name === "ARRAY GET" ? this.whole(arrayPlace(pairs) as Place) : UNTYPED;
    if (copied.origin) {
      const from = copied.type;
      const isCompatible =
        from.is === "array" && type.is === "array" && fits(from.key, type.key) && fits(from.element, type.element);
      if (!isCompatible) this.fitting.checkType(pairs, copied, target);
    } else if (pairs.type === "builtin" && pairs.row.name === "LIST") {
      const words = operandValues(pairs);
      for (let at = 0; at + 1 < words.length; at += 2)
        this.fitting.check(words[at + 1], this.element(place, words[at]));
    } else if (pairs.type === "literal") {
      const items = parseList(pairs.text);
      const words = Array.isArray(items) ? items.map(String) : [];
      for (let at = 0; at + 1 < words.length; at += 2)
        this.writtenValue(words[at + 1], pairs, this.element(place, literal(words[at], pairs)));
    } else if (type.is === "array" && !isContainer(type.element)) {
      const element = elementOf(this.listArgument(pairs, "type-mismatch"));
      if (!element.origin) return;
      this.fitting.checkType(pairs, element, { origin, type: type.key }, "index-type");
      this.fitting.checkType(pairs, element, { origin, type: type.element });
    }
  }

  /** A value inside the text of a list has the type of its spelling, and may be a list itself. */
  private writtenValue(text: string, list: Expression, target: Typed): void {
    const items = target.type.is === "list" ? parseList(text) : undefined;
    if (Array.isArray(items)) for (const item of items) this.writtenValue(String(item), list, elementOf(target));
    else if (target.type.is !== "string") this.fitting.check(literal(text, list, true), target);
  }
}
