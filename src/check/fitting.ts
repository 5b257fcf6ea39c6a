// Whether a word fits the type that a declaration asks for.
import { foldCase } from "../../runtime/values/value.js";
import type { Span } from "../syntax/source.js";
import type { BuiltinCall, Expression } from "../syntax/tree.js";
import type { Declared } from "./declarations.js";
import { elementType, type Misfit } from "./elements.js";
import type { Reporter } from "./reporter.js";
import {
  type Container,
  containerIn,
  type Field,
  fits,
  isContainer,
  missingFields,
  type Type,
  typeName,
  UNKNOWN,
} from "./types.js";
import { elementOf, LIST_KEEPERS, type Typed, type Typing, UNTYPED } from "./typing.js";
import type { ScopeWalker } from "./walker.js";
import { commandWords, fieldNamed, pairsOf, writtenItems } from "./written-lists.js";

/** A word inside a value, with the type that is asked of it. */
interface Leaf {
  readonly node: Expression;
  readonly expected: Type;
  readonly isListed: boolean;
}

const PAIRS_HINT = "a record is a list of keys and values: write [ARRAY GET name] or [LIST key value …]";

export class Fitting {
  private readonly typing: Typing;
  private readonly reporter: Reporter;
  private readonly walker: ScopeWalker;

  constructor(typing: Typing, reporter: Reporter, walker: ScopeWalker) {
    this.typing = typing;
    this.reporter = reporter;
    this.walker = walker;
  }

  report({ span, code, message, hint }: Misfit, origin: Declared, isLoose = false): void {
    const remark = { hint, related: { ...origin, message: `${origin.name} is declared here` } };
    this.reporter[isLoose ? "warn" : "error"](this.walker.site(span), code, message, remark);
  }

  /** For a value that no word spells out. */
  checkType(span: Span, found: Typed, target: Typed, code = "type-mismatch"): void {
    if (!target.origin) return;
    if (fits(found.type, target.type)) return;
    const given = isContainer(target.type) ? containerIn(found.type) : undefined;
    if (given && this.reportMissing(span, given, { ...target, isLoose: found.isLoose || target.isLoose })) return;
    const message = `expected ${typeName(target.type)} but found ${typeName(given ?? found.type)}`;
    this.report(
      { span, code, message, hint: hintFor(found.type, target.type) },
      target.origin,
      found.isLoose || target.isLoose,
    );
  }

  listArgument(list: Expression, code: string): Typed {
    const typed = this.typing.of(list);
    const { type, origin, isLoose } = typed;
    if (origin && type.is !== "list" && type.is !== "unknown" && !isContainer(type))
      this.report({ span: list, code, message: `expected a list but found ${typeName(type)}` }, origin, isLoose);
    return typed;
  }

  element({ type, origin, isLoose }: Typed, key: Expression): Typed {
    if (!origin) return UNTYPED;
    const element = elementType(type, key, {
      typeOf: (node) => (this.typing.of(node).isLoose ? UNKNOWN : this.typing.of(node).type),
      ignoresCase: this.walker.analysis.options.compat,
      report: (misfit) => this.report(misfit, origin, isLoose),
    });
    return { type: element, origin, isLoose };
  }

  /** Checks the written keys and values of an array. */
  checkPairs(list: Expression, items: readonly Expression[], target: Typed): void {
    for (const [key, value] of pairsOf(items)) {
      if (list.type === "literal") this.checkInText(value, this.element(target, key));
      else this.check(value, this.element(target, key));
    }
  }

  /** A value inside the text of a list has the type of its spelling, and may be a list itself. */
  private checkInText(word: Expression, target: Typed): void {
    const items = target.type.is === "list" ? writtenItems(word) : undefined;
    if (items) for (const item of items) this.checkInText(item, elementOf(target));
    else if (target.type.is !== "string") this.check(word, target);
  }

  private reportMissing(span: Span, found: Container, { type, origin, isLoose }: Typed): boolean {
    if (!origin || !isContainer(type)) return false;
    const names = found.is === "record" ? [...found.fields.keys()] : [];
    const isSpeltOtherwise = (name: string): boolean =>
      this.walker.analysis.options.compat && names.some((each) => foldCase(each) === foldCase(name));
    const absent = missingFields(found, type);
    const missing = absent.find((name) => !isSpeltOtherwise(name));
    if (missing === undefined) return absent.length > 0;
    const hint = `give it a value, or declare it optional as ${missing}?`;
    this.report(
      { span, code: "missing-field", message: `${typeName(type)} needs the field "${missing}"`, hint },
      origin,
      isLoose,
    );
    return true;
  }

  /** Tells whether the word is a written list, or text, which only running can judge. */
  private checkRecord(node: Expression, target: Typed): boolean {
    const items = writtenItems(node);
    if (!items || items.length % 2) {
      if (!items || !target.origin) return node.type === "join";
      const message = `expected ${typeName(target.type)} but found ${items.length === 1 ? "one word" : "a key without a value"}`;
      this.report({ span: node, code: "type-mismatch", message, hint: PAIRS_HINT }, target.origin, target.isLoose);
      return true;
    }
    this.checkPairs(node, items, target);
    const names = pairsOf(items).map(([key]) => fieldNamed(key));
    const fields = new Map(names.map((name): [string, Field] => [name ?? "", { type: UNKNOWN, isOptional: false }]));
    if (!names.includes(undefined)) this.reportMissing(node, { is: "record", name: "", fields }, target);
    return true;
  }

  check(node: Expression, target: Typed): void {
    if (!target.origin) return;
    const all: Leaf[] = [];
    this.collect(node, target.type, false, all);
    const leaves = all.filter(
      (leaf) => !isContainer(leaf.expected) || !this.checkRecord(leaf.node, { ...target, type: leaf.expected }),
    );
    const isFitting = (leaf: Leaf): boolean => fits(this.typing.of(leaf.node).type, leaf.expected);
    const isMixed = leaves.some((leaf) => leaf.isListed && isFitting(leaf));
    const misfit = leaves.find((leaf) => !isFitting(leaf));
    if (!misfit) return;
    const code = isMixed && misfit.isListed ? "mixed-list" : "type-mismatch";
    this.checkType(misfit.node, this.typing.of(misfit.node), { ...target, type: misfit.expected }, code);
  }

  /** Written lists and choices take the type that is asked of them, so it is passed down to their words. */
  private collect(node: Expression, expected: Type, isListed: boolean, leaves: Leaf[]): void {
    if (node.type === "normalize" && node.operand.type === "conditional")
      this.collect(node.operand, expected, isListed, leaves);
    else if (node.type === "conditional") {
      for (const arm of [node.whenTrue, node.whenFalse]) this.collect(arm, expected, isListed, leaves);
    } else if (
      node.type !== "builtin" ||
      expected.is !== "list" ||
      !this.collectList(node, expected, isListed, leaves)
    ) {
      leaves.push({ node, expected, isListed });
    }
  }

  private collectList(node: BuiltinCall, expected: Type & { is: "list" }, isListed: boolean, leaves: Leaf[]): boolean {
    const { name } = node.row;
    const values = commandWords(node);
    const firstAdded = LIST_KEEPERS.get(name);
    if (name === "LIST") for (const value of values) this.collect(value, expected.element, true, leaves);
    else if (name === "CONCAT") {
      for (const value of values) {
        const { is } = this.typing.of(value).type;
        const isElement =
          expected.element.is !== "list" && is !== "list" && is !== "empty" && !isContainer(expected.element);
        this.collect(value, isElement ? expected.element : expected, isListed, leaves);
      }
    } else if (firstAdded === undefined || this.typing.of(values[0]).origin) return false;
    else {
      this.collect(values[0], expected, isListed, leaves);
      for (const value of values.slice(firstAdded)) this.collect(value, expected.element, isListed, leaves);
    }
    return true;
  }
}

function hintFor(found: Type, expected: Type): string | undefined {
  if (found.is === "float" && expected.is === "integer") return "use int(), round(), floor() or ceil()";
  if (found.is === "string" && expected.is === "integer") return "[EXPR int($text)] turns text into an integer";
  if (found.is === "string" && expected.is === "float") return "[EXPR double($text)] turns text into a float";
  if (found.is === "integer" && expected.is === "boolean") return "write [EXPR true], [EXPR false] or a comparison";
  if (isContainer(expected) && !containerIn(found)) return PAIRS_HINT;
  if (found.is === "string" && expected.is === "list") return "build the list with [LIST …]";
  return found.is === "list" && expected.is === "list"
    ? "list types must have the same element type and depth"
    : undefined;
}
