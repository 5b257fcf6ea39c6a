// Evaluated code is a flat list of steps, so that it can pause anywhere and recurse without the JavaScript stack.

import type { Value } from "../../runtime/values/value.js";
import type { Frame } from "../../runtime/variables/frame.js";
import type { Variable } from "../../runtime/variables/variable.js";
import type { Source, Span } from "../syntax/source.js";

export const DONE: unique symbol = Symbol("done");

/** A call that is ready to be made. Whoever makes it adds no frames of ours to the JavaScript stack. */
export type ReadyCall = () => Value | Promise<Value>;

/** What the machine does after a step: go on, enter other code, call out, wait for a value, or leave this code. */
export type Outcome = undefined | Activation | ReadyCall | Promise<Value> | typeof DONE;
export type Step = (running: Activation) => Outcome;

export interface Label {
  at: number;
}

/** A TRY or FOR around some steps. An error that leaves them goes to the handler, or ends the FOR. */
export interface Region {
  readonly outer: Region | undefined;
  readonly handler?: Label;
  readonly leave?: (running: Activation) => void;
}

export class Code {
  readonly source: Source;
  readonly steps: Step[] = [];
  /** For each step, where its command starts, and its innermost region. */
  readonly starts: number[] = [];
  readonly regions: (Region | undefined)[] = [];
  /** The variables that it names. */
  readonly names: { readonly name: string; readonly key: string }[] = [];
  /** The numbers in its text that each run may replace. */
  readonly holes: readonly Span[];
  /** It stands for no text of the user's, so call stacks leave it out. */
  isHidden = false;

  constructor(source: Source, holes: readonly Span[] = []) {
    this.source = source;
    this.holes = holes;
  }
}

/** Who runs some code: what a piece of code inherits from the one that starts it. */
export interface Caller {
  readonly frame: Frame;
  /** The file beside which SOURCE looks. */
  readonly holder: string;
  readonly canWait: boolean;
}

const NO_NUMBERS: readonly number[] = [];

/** One run of some code. */
export class Activation implements Caller {
  readonly code: Code;
  readonly frame: Frame;
  readonly holder: string;
  readonly canWait: boolean;
  readonly variables: Variable[] = [];
  /** Operands. It is empty between statements. */
  readonly stack: unknown[] = [];
  /** The state of loops and SWITCHes, by nesting depth. */
  readonly registers: unknown[] = [];
  /** What fills the code's holes. */
  numbers = NO_NUMBERS;
  procName: string | undefined;
  parent: Activation | undefined;
  depth = 0;
  next = 0;

  constructor(code: Code, frame: Frame, holder: string, canWait: boolean) {
    this.code = code;
    this.frame = frame;
    this.holder = holder;
    this.canWait = canWait;
    for (const { name, key } of code.names) this.variables.push(frame.variable(name, key));
  }

  push(operand: unknown): undefined {
    this.stack.push(operand);
  }

  pop<Operand = Value>(): Operand {
    return this.stack.pop() as Operand;
  }

  /** The last `count` operands, in the order in which they were pushed. */
  take<Operand = Value>(count: number): Operand[] {
    const taken = new Array<Operand>(count);
    for (let at = count - 1; at >= 0; at--) taken[at] = this.stack.pop() as Operand;
    return taken;
  }

  jump(label: Label): undefined {
    this.next = label.at;
  }
}
