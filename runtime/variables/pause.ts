import { BclArray } from "../arrays/array.js";
import type { List } from "../values/list.js";
import type { Value } from "../values/value.js";
import type { Frame } from "./frame.js";

/** How far a FOR has counted, or how many elements a FOREACH has taken. */
interface Progress {
  readonly count?: number;
  readonly first?: number;
  readonly pass?: number;
  readonly last?: number;
  readonly step?: number;
  readonly items?: List;
}

/** A call that a PROC's form without a frame cannot finish. The form with one takes it up at the same statement. */
export class Pause {
  /** The statement's number. */
  readonly at: number;
  /** Of the loops around it, outermost first. */
  readonly loops: readonly Progress[];
  private readonly locals: Readonly<Record<string, Value | BclArray | undefined>>;
  /** Those of the statement's EVAL that have been worked out already. */
  readonly holes: Value[];

  constructor(at: number, locals: Pause["locals"], loops: readonly Progress[] = [], holes: Value[] = []) {
    this.at = at;
    this.loops = loops.map((loop) => ({ first: loop.count, pass: 0, ...loop }));
    this.locals = locals;
    this.holes = holes;
  }

  /** The elements of a FOREACH, from the one that it has come to. */
  rest(depth: number): Value[] {
    const { items, pass } = this.loops[depth] as Required<Progress>;
    return Array.from({ length: items.length - pass + 1 }, (_, at) => items.at(pass - 1 + at));
  }

  /** Puts the locals into a frame. */
  restore(frame: Frame): void {
    for (const [name, held] of Object.entries(this.locals)) {
      const variable = frame.variable(name);
      if (held instanceof BclArray) for (const key of held.keys()) variable.elements.set(key, held.get(key));
      else if (held !== undefined) variable.set(held);
    }
  }
}
