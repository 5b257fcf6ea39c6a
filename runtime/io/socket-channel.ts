import type { Context } from "../context.js";
import { BclError, fail } from "../errors.js";
import { attempt } from "../hosts/access.js";
import { writeTo } from "../hosts/console.js";
import type { HostConnection, HostServer, Sockets } from "../hosts/sockets.js";
import { visible } from "../report.js";
import { encodeText } from "../values/bytes.js";
import type { Channel, Source, Wanted } from "./channels.js";
import { unwatch } from "./event-table.js";
import { Reader } from "./reader.js";
import { takePauses, type Waits } from "./waiting.js";

const MEGABYTE = 1_048_576;
const MAX_LINE = 8_388_608;
/** For a READ without a count. */
const MAX_REST = 67_108_864;
/** A write waits when its own connection's queue and the sum of all queues are both above their limits. */
const OWN_BACKLOG = MEGABYTE;
const TOTAL_BACKLOG = 33_554_432;
/** A server drops a client that it has to wait for, and that has taken nothing for this long. */
const STALL_MILLISECONDS = 5000;

/** The errors that a server's client has caused. */
const culprits = /* @__PURE__ */ new WeakMap<object, SocketChannel>();

/** A client that breaks its connection ends the handler, and not the server's loop. */
export function survivesClient(error: unknown, handle: string | undefined): boolean {
  const culprit = error instanceof BclError ? culprits.get(error) : undefined;
  culprit?.noteUncaught(error as BclError, handle);
  return culprit !== undefined;
}

export class ServerChannel implements Channel {
  readonly isSocket = true;
  readonly socket: HostServer;

  constructor(socket: HostServer) {
    this.socket = socket;
  }

  isReady(type: string): boolean {
    return type === "READABLE" && this.socket.hasClient;
  }

  close(): void {
    this.socket.close();
  }
}

export class SocketChannel implements Channel, Source {
  readonly reader = new Reader(true);
  readonly source = this;
  readonly canWrite = true;
  readonly isSocket = true;
  readonly socket: HostConnection;
  private readonly bcl: Context;
  private readonly name: string;
  private readonly network: Sockets;
  private readonly isAccepted: boolean;
  private isClosed = false;
  private hasWarned = false;
  private ownHandlerFailures = 0;

  constructor(bcl: Context, name: string, network: Sockets, socket: HostConnection, isAccepted: boolean) {
    this.bcl = bcl;
    this.name = name;
    this.network = network;
    this.socket = socket;
    this.isAccepted = isAccepted;
  }

  isReady(type: string): boolean | undefined {
    if (type === "WRITABLE") return this.socket.backlog < OWN_BACKLOG;
    // An endless line makes its handler run, and meet the error.
    return this.reader.available > MAX_LINE ? true : undefined;
  }

  poll(): boolean {
    if (this.reader.available > MAX_LINE) return false;
    return this.pull();
  }

  fetch(command: string, wanted: Wanted, canAwait?: boolean): Promise<void> | undefined {
    const limit = wanted === "line" ? MAX_LINE : MAX_REST;
    if (this.reader.available > limit && !Number.isFinite(wanted)) {
      const reason = `the peer sent more than ${limit / MEGABYTE} MB without ${wanted === "line" ? "a line end" : "closing"}`;
      this.socket.abort(reason);
      this.reader.reset();
      this.blame("reading", reason);
    }
    return takePauses(this.bcl, command, this.arrival(), canAwait);
  }

  /** What has arrived, up to `max` bytes, once there is something or the peer has closed. */
  *receive(max: number): Waits<string> {
    const { reader } = this;
    while (reader.available === 0 && !reader.isDrained) yield* this.arrival();
    while (reader.available < max && !reader.isDrained && this.pull());
    return reader.take(Math.min(max, reader.available || 1));
  }

  write(text: string, canAwait?: boolean): Promise<void> | undefined {
    if (!canAwait) this.network.wait(0);
    return takePauses(this.bcl, "PUTS", this.send(encodeText(text)), canAwait);
  }

  *send(bytes: Uint8Array): Waits<void> {
    const { socket, network } = this;
    this.checkWritable();
    socket.write(bytes);
    const isFull = (): boolean => socket.backlog > OWN_BACKLOG && network.backlog > TOTAL_BACKLOG;
    // The peer is not to be judged by old news.
    if (isFull()) network.wait(0);
    while (isFull()) {
      const patience = this.isAccepted ? STALL_MILLISECONDS - socket.stalledFor : Number.POSITIVE_INFINITY;
      if (patience > 0) yield patience;
      else socket.abort("the peer has stopped reading");
      this.checkWritable();
    }
  }

  close(): void {
    this.isClosed = true;
    attempt(`error writing "${this.name}"`, () => this.socket.close());
  }

  /** Its own handler gets one more call, in which to meet the end of the input and clean up. */
  noteUncaught(error: BclError, handle: string | undefined): void {
    if (!this.hasWarned) writeTo(this.bcl, `warning: a handler was cut short: ${visible(error.message)}\n`, "stderr");
    this.hasWarned = true;
    if (handle === this.name && ++this.ownHandlerFailures > 1) unwatch(this.bcl, handle);
  }

  private pull(): boolean {
    const bytes = this.socket.read();
    if (bytes) this.reader.feed(bytes);
    else if (bytes === null) this.reader.isDrained = true;
    return bytes !== undefined;
  }

  /** Another asynchronous call may feed the reader during the pause, so the caller looks again after it. */
  private *arrival(): Waits<void> {
    this.checkOpen();
    if (!this.pull()) yield Number.POSITIVE_INFINITY;
  }

  private checkOpen(): void {
    if (this.isClosed) fail(`can not find channel named "${this.name}"`);
  }

  private checkWritable(): void {
    this.checkOpen();
    try {
      this.socket.check();
    } catch (error) {
      this.blame("writing", (error as Error).message);
    }
  }

  private blame(use: string, reason: string): never {
    const error = new BclError(`error ${use} "${this.name}": ${reason}`);
    if (this.isAccepted) culprits.set(error, this);
    throw error;
  }
}
