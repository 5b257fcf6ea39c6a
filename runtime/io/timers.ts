export interface Timer {
  readonly due: number;
  /** Counts up as timers are set, and orders those that are due together. */
  readonly serial: number;
  readonly proc: string;
}

const order = (a: Timer, b: Timer): number => a.due - b.due || a.serial - b.serial;

/** A binary heap, with the timer that is due first on top. */
export class Timers {
  /** The serial number of the next timer. */
  serial = 0;
  private readonly heap: Timer[] = [];

  get first(): Timer | undefined {
    return this.heap[0];
  }

  add(due: number, proc: string): void {
    const { heap } = this;
    const timer = { due, serial: this.serial++, proc };
    let at = heap.length;
    for (; at > 0 && order(timer, heap[(at - 1) >> 1]) < 0; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = timer;
  }

  removeFirst(): void {
    const { heap } = this;
    const last = heap.pop();
    if (!last || heap.length === 0) return;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && order(heap[child + 1], heap[child]) < 0) child++;
      if (order(last, heap[child]) < 0) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
  }

  sorted(): Timer[] {
    return this.heap.toSorted(order);
  }

  clear(): void {
    this.heap.length = 0;
  }
}
