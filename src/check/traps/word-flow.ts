// A graph of what a value may be copied to, along which the word `false` spreads.
import type { Site } from "../reporter.js";

/** How many lists deep the word is followed. */
const DEEPEST = 2;

/** A variable, a PROC's result, or one value on its way. */
export class Holder {
  /** Each with the number of lists that the value enters, or leaves if negative. */
  readonly targets = new Map<Holder, number>();
  /** Where the word was written, by the number of lists around it. */
  readonly words: (Site | undefined)[] = [];
}

export class WordFlow {
  private readonly holders = new Map<unknown, Map<string, Holder>>();
  private readonly reached: (readonly [Holder, depth: number])[] = [];

  /** The same one each time, for a part of a variable or of a PROC. */
  holder(owner: unknown, part = ""): Holder {
    const parts = this.holders.get(owner) ?? new Map<string, Holder>();
    const holder = parts.get(part) ?? new Holder();
    this.holders.set(owner, parts.set(part, holder));
    return holder;
  }

  store(holder: Holder, depth: number, word: Site): void {
    if (depth < 0 || depth > DEEPEST || holder.words[depth]) return;
    holder.words[depth] = word;
    this.reached.push([holder, depth]);
  }

  spread(): void {
    for (const [holder, depth] of this.reached) {
      for (const [target, entered] of holder.targets) this.store(target, depth + entered, holder.words[depth] as Site);
    }
  }
}
