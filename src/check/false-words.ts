// The word `false` is a boolean, yet tests as true. This follows it from declaration to declaration.
import type { Declared } from "./declarations.js";
import type { Reporter, Site } from "./reporter.js";

export class FalseWords {
  private readonly holders = new Map<Declared, Site>();
  private readonly flows = new Map<Declared, Declared[]>();
  private readonly tests: (readonly [Declared, Site])[] = [];

  stored(target: Declared, word: Site): void {
    if (!this.holders.has(target)) this.holders.set(target, word);
  }

  copied(from: Declared, to: Declared): void {
    if (!this.flows.get(from)?.push(to)) this.flows.set(from, [to]);
  }

  tested(declared: Declared, site: Site): void {
    this.tests.push([declared, site]);
  }

  report(reporter: Reporter): void {
    for (const [holder, word] of this.holders) for (const next of this.flows.get(holder) ?? []) this.stored(next, word);
    for (const [declared, site] of this.tests) {
      const word = this.holders.get(declared);
      if (!word) continue;
      reporter.warn(site, "false-is-true", `${declared.name} may hold the word false, which tests as true`, {
        hint: "store [EXPR false] instead, which is 0, or compare with == true",
        related: { ...word, message: "the word is stored here" },
      });
    }
  }
}
