// Whether a word fits the type that a declaration asks for.
import type { Span } from "../syntax/source.js";
import { type BuiltinCall, type Expression, operandValues } from "../syntax/tree.js";
import type { Declared } from "./declarations.js";
import type { Misfit } from "./elements.js";
import type { Reporter, Site } from "./reporter.js";
import { fits, type Type, typeName } from "./types.js";
import { LIST_KEEPERS, type Typed, type Typing } from "./typing.js";

/** A word inside a value, with the type that is asked of it. */
interface Leaf {
  readonly node: Expression;
  readonly expected: Type;
  readonly isListed: boolean;
}

export class Fitting {
  private readonly typing: Typing;
  private readonly reporter: Reporter;
  private readonly site: (span: Span) => Site;

  constructor(typing: Typing, reporter: Reporter, site: (span: Span) => Site) {
    this.typing = typing;
    this.reporter = reporter;
    this.site = site;
  }

  report({ span, code, message, hint }: Misfit, origin: Declared, isLoose = false): void {
    const remark = { hint, related: { ...origin, message: `${origin.name} is declared here` } };
    this.reporter[isLoose ? "warn" : "error"](this.site(span), code, message, remark);
  }

  /** For a value that no word spells out. */
  checkType(span: Span, found: Typed, target: Typed, code = "type-mismatch"): void {
    if (!target.origin) return;
    if (fits(found.type, target.type)) return;
    const message = `expected ${typeName(target.type)} but found ${typeName(found.type)}`;
    this.report(
      { span, code, message, hint: hintFor(found.type, target.type) },
      target.origin,
      found.isLoose || target.isLoose,
    );
  }

  check(node: Expression, target: Typed): void {
    if (!target.origin) return;
    const leaves: Leaf[] = [];
    this.collect(node, target.type, false, leaves);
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
    const values = operandValues(node);
    const firstAdded = LIST_KEEPERS.get(name);
    if (name === "LIST") for (const value of values) this.collect(value, expected.element, true, leaves);
    else if (name === "CONCAT") {
      for (const value of values) {
        const { is } = this.typing.of(value).type;
        const isElement = expected.element.is !== "list" && is !== "list" && is !== "empty";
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
  if (found.is === "string" && expected.is === "list") return "build the list with [LIST …]";
  return found.is === "list" && expected.is === "list"
    ? "list types must have the same element type and depth"
    : undefined;
}
