import type { Value } from "../values/value.js";
import type { Key } from "./keys.js";

/** A part of a layout that holds elements, each at a position of its own. */
export interface Lane {
  keyAt(position: Key): Key;
  /** Removes an element and returns it, leaving the order alone. */
  take(position: Key): Value | undefined;
  put(position: Key, value: Value): void;
}

/** The order in which a layout's elements were added. Neighbours that were added in turn take one entry. */
export class InsertionOrder {
  /** How many were added. That counts those that have been removed since. */
  length = 0;
  /** For each run: its lane, its first position and, if it has several, the position past its end. */
  private readonly runs: (Lane | Key)[] = [];
  /** The run that may still grow has only its lane and its first position there. */
  private lane: Lane | undefined;
  private end = -1;

  add(lane: Lane, position: Key): void {
    this.length++;
    if (lane === this.lane && position === this.end) this.end++;
    else this.startRun(lane, position);
  }

  private startRun(lane: Lane, position: Key): void {
    this.endRun();
    this.runs.push(lane, position);
    this.lane = lane;
    this.end = typeof position === "number" ? position + 1 : -1;
  }

  private endRun(): void {
    if (this.end > 0 && this.end - 1 !== this.runs[this.runs.length - 1]) this.runs.push(this.end);
    this.end = -1;
  }

  newestFirst(visit: (lane: Lane, position: Key) => void): void {
    this.endRun();
    const { runs } = this;
    for (let at = runs.length; at > 0; ) {
      const isRun = typeof runs[at - 2] !== "object";
      at -= isRun ? 3 : 2;
      const lane = runs[at] as Lane;
      const first = runs[at + 1] as number;
      if (!isRun) visit(lane, first);
      else for (let position = (runs[at + 2] as number) - 1; position >= first; position--) visit(lane, position);
    }
  }
}
