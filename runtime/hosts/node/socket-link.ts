// The program's end of the line to the sockets' thread.
import type { MessagePort } from "node:worker_threads";
import { type Note, type Order, serveSockets, type ThreadData } from "./socket-thread.js";

export const OVERHEAD = 256;
export const PIECE = 65_536;
const START_MILLISECONDS = 30_000;

export class SocketLink {
  /** Who gets the notes of each socket that is not gone yet. */
  readonly receivers = new Map<number, { receive(note: Note): void; close(): void }>();
  readonly listeners = new Set<() => void>();
  /** The sum of the connections' backlogs. */
  backlog = 0;
  lastId = 0;
  private readonly port: MessagePort;
  private readonly signal = new Int32Array(new SharedArrayBuffer(4));
  private readonly startedAt = Date.now();
  private hasStarted = false;

  constructor() {
    const { MessageChannel, Worker } = process.getBuiltinModule("node:worker_threads");
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, signal: this.signal, overhead: OVERHEAD, piece: PIECE };
    // Tools that keep functions' names add calls of `__name`.
    const code = `const __name = (named) => named; (${serveSockets})()`;
    new Worker(code, { eval: true, execArgv: [], env: {}, workerData, transferList: [port2] }).unref();
    this.port = port1.on("message", (note: Note) => this.dispatch(note));
    this.port.unref();
  }

  send(order: Order): void {
    this.port.postMessage(order);
  }

  wait(milliseconds: number): void {
    const seen = Atomics.load(this.signal, 0);
    this.hasStarted ||= seen > 0;
    if (this.takeNotes() || milliseconds <= 0) return;
    if (!this.hasStarted && Date.now() - this.startedAt > START_MILLISECONDS)
      throw new Error("sockets could not start");
    Atomics.wait(this.signal, 0, seen, this.hasStarted ? milliseconds : Math.min(milliseconds, 1000));
    this.takeNotes();
  }

  /** Returns whether there were any. It stops short of a flood, so that the caller gets its turn. */
  private takeNotes(): boolean {
    const { receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
    let count = 0;
    for (; count < 10_000; count++) {
      const received = receiveMessageOnPort(this.port);
      if (!received) break;
      this.dispatch(received.message);
    }
    return count > 0;
  }

  private dispatch(note: Note): void {
    this.receivers.get(note.id)?.receive(note);
    if (note.kind === "gone") this.receivers.delete(note.id);
    for (const listener of this.listeners) listener();
  }
}
