// What a scalar holds at the point that a walk has reached, where one assignment settles that.
import type { Usage } from "../usage.js";
import { Holder, type WordFlow } from "./word-flow.js";

interface Assigned {
  readonly holder: Holder;
  readonly block: { isOpen: boolean };
  /** A later pass of a deeper loop may find another value. */
  readonly loopDepth: number;
  readonly departures: number;
}

export class LatestValues {
  private readonly flow: WordFlow;
  private readonly latest = new Map<Usage, Assigned | undefined>();
  private block = { isOpen: true };
  /** The calls and jumps so far: at each, other code may meet a variable. */
  departures = 0;

  constructor(flow: WordFlow) {
    this.flow = flow;
  }

  inBlock(visit: () => void): void {
    const outer = this.block;
    this.block = { isOpen: true };
    visit();
    this.block.isOpen = false;
    this.block = outer;
  }

  assign(usage: Usage, holder: Holder, loopDepth: number): void {
    const whole = this.flow.holder(usage);
    const last = this.latest.get(usage);
    if (last?.block === this.block && last.departures === this.departures) last.holder.targets.delete(whole);
    holder.targets.set(whole, 0);
    this.latest.set(usage, { holder, block: this.block, loopDepth, departures: this.departures });
  }

  sources(usage: Usage, loopDepth: number): Holder[] {
    const whole = this.flow.holder(usage);
    const last = this.latest.get(usage);
    if (!last?.block.isOpen) return [whole];
    const isSettled = last.loopDepth >= loopDepth && (last.departures === this.departures || usage.writers.size === 1);
    return isSettled ? [last.holder] : [last.holder, whole];
  }

  /**
   * A statement that compares a variable with the word allows for it. So does the code after it, if the statement
   * changes the variable or may not be passed.
   */
  whileCompared(compared: readonly Usage[], isBarrier: boolean, visit: () => void): void {
    const clean = {
      holder: new Holder(),
      block: this.block,
      loopDepth: Number.POSITIVE_INFINITY,
      departures: this.departures,
    };
    const before = compared.map((usage) => this.latest.get(usage));
    for (const usage of compared) this.latest.set(usage, clean);
    visit();
    compared.forEach((usage, at) => {
      const now = this.latest.get(usage);
      if (now === clean) this.latest.set(usage, isBarrier ? clean : before[at]);
      else if (!now?.block.isOpen) this.latest.set(usage, clean);
    });
  }
}
