import type { Value } from "../values/value.js";

/** Numbers the ids of an array's records from 1, so that all the fields of one are found with a single look-up. */
export class Ids {
  private readonly numbers = new Map<Value, number>();
  private latest: Value = "";
  private latestNumber = 0;

  /** It is 0 for an id that was never entered. */
  find(id: Value): number {
    if (id !== this.latest) {
      this.latest = id;
      this.latestNumber = this.numbers.get(id) ?? 0;
    }
    return this.latestNumber;
  }

  enter(id: Value): number {
    if (this.find(id) === 0) {
      this.latestNumber = this.numbers.size + 1;
      this.numbers.set(id, this.latestNumber);
    }
    return this.latestNumber;
  }
}
