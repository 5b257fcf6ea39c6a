// Copies a PROC, with each computed name and each EVAL in it replaced by what it does while its words are plain.
import { changesPlace } from "../../analysis/places.js";
import { BY_NAME } from "../../analysis/scopes.js";
import type { Span } from "../../syntax/source.js";
import { NAME_MARK, parseTemplate } from "../../syntax/templates.js";
import type {
  Call,
  ComputedPlace,
  Eval,
  Expression,
  Invoke,
  NamedPlace,
  Place,
  ProcDefinition,
  Statement,
  TreeNode,
} from "../../syntax/tree.js";
import { unsuited } from "../../syntax/unsuited.js";
import { contains, isStatement, walk } from "../../syntax/walk.js";
import { indexOf, literal } from "../../syntax/word.js";
import { withChildren } from "../copy.js";
import { partsOf, templateIn } from "../templates.js";
import { InlinedCommand, partsWith, type Surroundings } from "./inline.js";
import { GivenNames } from "./names.js";
import { Assumptions, ByName, HELD_HOLE, type HeldHole, isScalarRead, type ScalarRead } from "./rewritten.js";

function writes(word: Expression): boolean {
  return contains(word, (node) => node.type === "eval" || changesPlace(node));
}

function commandAt({ start, end }: Span, command: Expression): Statement {
  return { type: "command", start, end, command };
}

export class Rewriter implements Surroundings {
  readonly result: ByName = new ByName();
  readonly assumptions: Assumptions = new Assumptions();
  readonly names: GivenNames = new GivenNames(this.assumptions);
  private readonly compat: boolean;
  private readonly globalKeys = new Set<string>();
  private heldHoles = 0;

  /** It throws `UNSUITED` if something in the PROC needs a frame all the same. */
  constructor(proc: ProcDefinition, compat: boolean) {
    this.compat = compat;
    walk(proc.body, (node) => {
      if (node.type === "global")
        for (const place of node.places) if (place.type === "named") this.globalKeys.add(place.key);
    });
    const body = proc.body.flatMap((node) => {
      const made = this.linking(node) ?? this.statement(node);
      this.names.note(node);
      return made;
    });
    this.result.proc = { ...proc, body };
  }

  isLocal({ key }: NamedPlace): boolean {
    return !this.globalKeys.has(key) && !key.startsWith(BY_NAME);
  }

  /** The parts of each name that a GLOBAL is given, and its other places. */
  private linked(command: Expression): [given: Expression[][], written: readonly Place[]] {
    if (command.type === "global") {
      const given = command.places.flatMap((place) => (place.type === "computed" ? [partsOf(place.name)] : []));
      return [given, command.places.filter(({ type }) => type === "named")];
    }
    const template = command.type === "eval" ? templateIn(command) : undefined;
    const inner = template && parseTemplate(template.texts, this.compat)?.command;
    if (!template || inner?.type !== "global") return [[], []];
    const partsIn = (place: Place): Expression[] =>
      place.type === "named" && NAME_MARK.test(place.name)
        ? partsWith(place.name, template.holes, command)
        : unsuited();
    return [inner.places.map(partsIn), []];
  }

  /** A GLOBAL of given names, which must stand in the body itself. */
  private linking(node: Statement): Statement | undefined {
    const [given, places] = node.type === "command" ? this.linked(node.command) : [[], []];
    if (given.length + places.length > 0) this.result.preparing.add(node);
    if (given.length === 0) return undefined;
    const { start, end } = node;
    const made = commandAt(node, withChildren({ type: "global", start, end, places } as const, this.copy));
    this.result.links.set(
      made,
      given.flatMap((parts) => this.names.link(parts, node) ?? []),
    );
    this.result.originals.set(made, node);
    return made;
  }

  private statement(node: Statement): Statement[] {
    const before: HeldHole[] = [];
    const made = this.evaluating(node, before) ?? withChildren(node, this.copy);
    this.result.originals.set(made, node);
    if (before.length > 0) this.result.held.set(made, before);
    return [...before.map(({ statement }) => statement), made];
  }

  /** A statement that is an EVAL, or returns or stores the result of one. Its holes may be worked out `before` it. */
  private evaluating(node: Statement, before: HeldHole[]): Statement | undefined {
    const whole = node.type === "command" ? node.command : node.type === "return" ? node.value : undefined;
    const target =
      whole?.type === "set" && whole.place.type === "named" && !whole.place.index ? whole.place : undefined;
    const evaluation = whole?.type === "set" && target && this.isLocal(target) ? whole.value : whole;
    if (!whole || evaluation?.type !== "eval") return undefined;
    const { command, inlined, mayFail } = this.inline(evaluation, before);
    const value = whole.type === "set" ? { ...whole, place: { ...whole.place }, value: command } : command;
    if (target) this.assumptions.targets.push(target);
    const made = node.type === "return" ? { ...node, value } : commandAt(node, value);
    if (mayFail) this.result.inlined.set(made, inlined);
    return made;
  }

  private inline(node: Eval, before: HeldHole[] | undefined): InlinedCommand {
    const { texts, holes } = templateIn(node) ?? unsuited();
    const marked = parseTemplate(texts, this.compat) ?? unsuited();
    if (holes.some(writes)) unsuited();
    const reads = holes.map((hole) => {
      const copy = this.copy(hole) as Expression;
      return isScalarRead(copy) && this.isLocal(copy.place) ? copy : this.held(hole, copy, before ?? unsuited());
    });
    const made = new InlinedCommand(this, marked, texts, reads, node);
    if (made.element && !this.compat) this.result.inlined.set(made.element, made.inlined);
    return made;
  }

  private held(written: Expression, value: Expression, before: HeldHole[]): ScalarRead {
    const { start, end } = value;
    const place: NamedPlace = {
      type: "named",
      start,
      end,
      name: "hole",
      key: HELD_HOLE + this.heldHoles++,
      index: undefined,
    };
    before.push({ key: place.key, written, statement: commandAt(value, { type: "set", start, end, place, value }) });
    return { type: "read", start, end, place: { ...place } };
  }

  private computed(place: ComputedPlace): NamedPlace {
    const parts = partsOf(place.name);
    const at = parts.findIndex((part) => part.type === "literal" && part.text.includes("("));
    if (at < 0) return this.names.place(parts, place, undefined);
    const [open, close] = [parts[at], parts[parts.length - 1]];
    if (open.type !== "literal" || close.type !== "literal" || !close.text.endsWith(")")) return unsuited();
    const cut = open.text.indexOf("(");
    const key = [literal(open.text.slice(cut + 1), open), ...parts.slice(at + 1)];
    const last = key.pop() as typeof close;
    const index = indexOf([...key, literal(last.text.slice(0, -1), last)], { start: open.start, end: close.end });
    const name = [...parts.slice(0, at), literal(open.text.slice(0, cut), open)];
    return this.names.place(name, place, this.copy(index) as Expression);
  }

  private invocation({ start, end, words: [callee, ...args] }: Invoke): Call {
    const name = callee.type === "literal" ? unsuited() : this.names.name(partsOf(callee), callee);
    const call: Call = { type: "call", start, end, name: "", key: "", args: args.map(this.copy) as Expression[] };
    this.result.callees.set(call, { name, isEvaluated: false });
    return call;
  }

  private readonly copy = (node: TreeNode): TreeNode | TreeNode[] => {
    switch (node.type) {
      case "computed":
        return this.computed(node);
      case "invoke":
        return this.invocation(node);
      case "eval": {
        const { command, mayFail } = this.inline(node, undefined);
        return mayFail ? unsuited() : command;
      }
      case "proc":
      case "source":
      case "load":
        return unsuited();
      default:
        return isStatement(node) ? this.statement(node) : withChildren(node, this.copy);
    }
  };
}
