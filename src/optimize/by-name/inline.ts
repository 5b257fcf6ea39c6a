// Turns the command of one EVAL into nodes of its PROC, in which the holes are read as words.
import { filled } from "../../../runtime/variables/computed-elements.js";
import { eachPlace } from "../../analysis/places.js";
import type { Span } from "../../syntax/source.js";
import { holesIn, LOOKING, type MarkedCommand, NAME_MARK } from "../../syntax/templates.js";
import type { Call, Expression, NamedPlace, TreeNode } from "../../syntax/tree.js";
import { unsuited } from "../../syntax/unsuited.js";
import { contains, walk } from "../../syntax/walk.js";
import { indexOf, joinParts, literal } from "../../syntax/word.js";
import { withChildren } from "../copy.js";
import type { GivenNames } from "./names.js";
import { type Assumptions, type ByName, type Inlined, isScalarRead, type ScalarRead } from "./rewritten.js";

/** The words that change nothing, so that a command which has failed in one can be run again for its error. */
const LOOKS = /^(named|literal|number|join|read|exists|normalize|arithmetic|comparison)$/;
const COMMANDS = /^(set|incr|append|lappend|unset)$/;

/** What the rewriting of one PROC shares with each of its EVALs. */
export interface Surroundings {
  readonly result: ByName;
  readonly assumptions: Assumptions;
  readonly names: GivenNames;
  /** Whether a place is written in no GLOBAL, and has no name that is given. */
  isLocal(place: NamedPlace): boolean;
}

export function partsWith(text: string, holes: readonly Expression[], span: Span): Expression[] {
  const { texts, which } = holesIn(text);
  const parts = texts.flatMap((each, at) => [literal(each, span), ...(at < which.length ? [holes[which[at]]] : [])]);
  return parts.filter((part) => part.type !== "literal" || part.text !== "");
}

/** Whether a hole is all that stands between the quotes of one word. */
function isQuoted(texts: readonly string[], at: number): boolean {
  const opens =
    texts
      .slice(0, at + 1)
      .join("")
      .split('"').length %
      2 ===
    0;
  return (
    opens &&
    texts[at].endsWith(' "') &&
    /^"([ \]]|$)/.test(texts[at + 1]) &&
    (texts[at + 1] !== '"' || at + 2 === texts.length)
  );
}

function checkShape(command: Expression): void {
  const inner = command.type === "set" ? command.value : command;
  const isAllowed = (node: TreeNode): boolean =>
    LOOKS.test(node.type) ||
    (node.type === "builtin" && LOOKING.test(node.row.name)) ||
    (node === command && COMMANDS.test(node.type)) ||
    (node === inner && (node.type === "call" || node.type === "incr"));
  if (contains(command, (node) => !isAllowed(node))) unsuited();
}

export class InlinedCommand {
  readonly command: Expression;
  readonly inlined: Inlined;
  /** The element, if nothing but reading that can fail. */
  readonly element: NamedPlace | undefined;
  /** Something else can. */
  readonly mayFail: boolean;
  private readonly around: Surroundings;
  private readonly holes: readonly ScalarRead[];
  private readonly span: Span;
  private readonly usedHoles = new Set<number>();
  private readonly reads: ScalarRead[] = [];

  /** `texts` stand around the `holes`. */
  constructor(
    around: Surroundings,
    { command, marks }: MarkedCommand,
    texts: readonly string[],
    holes: readonly ScalarRead[],
    { start, end }: Span,
  ) {
    this.around = around;
    this.holes = holes;
    this.span = { start, end };
    if (!marks.every((mark) => NAME_MARK.test(mark))) unsuited();
    checkShape(command);
    this.command = this.copy(command) as Expression;
    if (this.usedHoles.size < holes.length) unsuited();
    walk([this.command], (node) => {
      const at = node.type === "hole" ? holes.indexOf(node.operand as ScalarRead) : -1;
      if (at >= 0 && isQuoted(texts, at)) around.assumptions.holes.set(holes[at], "isQuotable");
    });
    const inner = this.withoutTarget();
    const isElement = inner.type === "read" && !around.isLocal(inner.place as NamedPlace);
    const place = isElement ? (inner.place as NamedPlace) : undefined;
    this.element = place?.index && this.isSure(place.index) ? place : undefined;
    this.mayFail = !this.element && !this.isSure(inner);
    if (inner.type === "call" && !inner.args.every((arg) => this.isSure(arg))) unsuited();
    this.noteVariables(inner);
    const written = command.type === "set" ? command.value : command;
    const text = filled(texts, marks);
    const halves = written.type === "call" ? [text.slice(0, written.start), text.slice(written.start)] : [text];
    const textOf = (half: string): Expression => joinParts(partsWith(half, holes, this.span), this.span);
    this.inlined = { texts: halves.map(textOf), reads: this.reads };
  }

  /** The command, less a SET of a local variable around it. */
  private withoutTarget(): Expression {
    const { command, around } = this;
    if (command.type !== "set") return command;
    const place = command.place as NamedPlace;
    if (around.isLocal(place) && (!place.index || this.isSure(place.index))) {
      around.assumptions.targets.push(place);
      if (place.index) this.noteVariables(place.index);
      return command.value;
    }
    // Such a SET could fail after its value has had an effect.
    return command.value.type === "call" || command.value.type === "incr" ? unsuited() : command;
  }

  /** Whether a word cannot fail. */
  private isSure(word: Expression): boolean {
    if (word.type === "join") return word.parts.every((part) => this.isSure(part));
    if (word.type === "exists") {
      const { index } = word.place as NamedPlace;
      return !index || this.isSure(index);
    }
    return word.type === "literal" || word.type === "hole" || (isScalarRead(word) && this.around.isLocal(word.place));
  }

  /** The command is run again among the globals, with only these locals. */
  private noteVariables(root: Expression): void {
    const { around, reads } = this;
    const note = (node: TreeNode, place: NamedPlace): void => {
      if (!around.isLocal(place)) around.assumptions.globals.push(place);
      else if (!this.holes.includes(node as ScalarRead)) {
        if (node.type !== "read" || !isScalarRead(node)) unsuited();
        around.assumptions.existing.push(place);
        if (!reads.some((read) => read.place.key === place.key)) reads.push(node);
      }
    };
    walk([root], (node) => eachPlace(node, (place) => note(node, place as NamedPlace)));
  }

  private parts(text: string): Expression[] {
    for (const at of holesIn(text).which) this.usedHoles.add(at);
    return partsWith(text, this.holes, this.span);
  }

  /** The parts of a word that may have holes, which must then be plain. */
  private wordParts(word: Expression): Expression[] {
    if (word.type === "join") return word.parts.flatMap((part) => this.wordParts(part));
    if (word.type !== "literal") return [this.copy(word) as Expression];
    const parts = this.parts(word.text);
    for (const hole of parts.filter(isScalarRead)) this.around.assumptions.holes.set(hole, "isPlainWord");
    return parts;
  }

  private hasHoles(word: Expression): boolean {
    if (word.type === "join") return word.parts.some((part) => this.hasHoles(part));
    return word.type === "literal" && NAME_MARK.test(word.text);
  }

  private place(place: NamedPlace): NamedPlace {
    const { span } = this;
    const { index: key } = place;
    const index = key && (this.hasHoles(key) ? indexOf(this.wordParts(key), span) : (this.copy(key) as Expression));
    if (!NAME_MARK.test(place.name)) return { ...place, ...span, index };
    return this.around.names.place(this.parts(place.name), span, index);
  }

  private call(node: Call): Call {
    const { around, span } = this;
    const call = { ...withChildren(node, this.copy), ...span, key: "" };
    around.result.callees.set(call, { name: around.names.name(this.parts(node.name), span), isEvaluated: true });
    return call;
  }

  private readonly copy = (node: TreeNode): TreeNode => {
    const { span } = this;
    if (node.type === "named") return this.place(node);
    if (node.type === "call") return this.call(node);
    if (!this.hasHoles(node as Expression)) return { ...withChildren(node, this.copy), ...span };
    const parts = this.wordParts(node as Expression);
    return parts.length === 1 ? { type: "hole", ...span, operand: parts[0] } : joinParts(parts, span);
  };
}
