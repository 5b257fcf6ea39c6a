import type { Span } from "../syntax/source.js";
import type { NamedPlace, ProcDefinition } from "../syntax/tree.js";
import type { Code, Label, Region, Step } from "./code.js";

/** Collects the steps of one piece of code. */
export class Builder {
  readonly code: Code;
  readonly compat: boolean;
  /** Which holes the steps read. Only those can take other numbers. */
  readonly readHoles: boolean[] = [];
  /** It has a message that quotes its text, numbers included. */
  quotesText = false;
  region: Region | undefined;
  loop: { readonly next: Label; readonly end: Label } | undefined;
  depth = 0;
  /** The PROCs that were defined before the first command. */
  hoisted: ReadonlySet<ProcDefinition> | undefined;
  private slots: Map<string, number> | undefined;

  constructor(code: Code, compat: boolean) {
    this.code = code;
    this.compat = compat;
  }

  add(span: Span, step: Step): void {
    this.code.steps.push(step);
    this.code.starts.push(span.start);
    this.code.regions.push(this.region);
  }

  /** Replaces the last operand by what `change` makes of it. */
  map<Operand>(span: Span, change: (operand: Operand) => unknown): void {
    this.add(span, (running) => running.push(change(running.pop<Operand>())));
  }

  label(): Label {
    return { at: -1 };
  }

  mark(label: Label): void {
    label.at = this.code.steps.length;
  }

  jump(span: Span, label: Label): void {
    this.add(span, (running) => running.jump(label));
  }

  /** The index of a variable among those of an activation. */
  slot({ name, key }: NamedPlace): number {
    const { names } = this.code;
    // Most evaluated texts name one or two variables, and are not worth a Map.
    if (names.length === 8) this.slots ??= new Map(names.map((each, at) => [each.key, at]));
    const found = this.slots ? (this.slots.get(key) ?? -1) : names.findIndex((each) => each.key === key);
    if (found >= 0) return found;
    this.slots?.set(key, names.length);
    return names.push({ name, key }) - 1;
  }
}
