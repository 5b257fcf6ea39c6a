import type { Host } from "../host.js";
import type { HostConnection, HostServer, HostSocket } from "../sockets.js";
import { OVERHEAD, PIECE, SocketLink } from "./socket-link.js";
import type { Note } from "./socket-thread.js";
import { isNode, reasonOf, writeAll } from "./system.js";

/** The thread stops reading from a peer when the program has this much that it has not taken. */
const WINDOW = 131_072;

/** The clients whose data did not all go out, with the reason, until the program has been told. */
const losses = /* @__PURE__ */ new Map<Connection, string | undefined>();

abstract class NodeSocket implements HostSocket {
  isOpening = true;
  port = 0;
  /** Negative for a connection that a server has accepted. */
  readonly id: number;
  protected readonly link: SocketLink;
  protected failure: string | undefined;
  private isClosed = false;

  constructor(link: SocketLink, id = ++link.lastId) {
    this.link = link;
    this.id = id;
    link.receivers.set(id, this);
  }

  receive(note: Note): void {
    this.isOpening = false;
    if (note.kind === "open") this.port = note.port;
    else if (note.kind === "gone") this.failure ??= note.error ? reasonOf(note.error) : "broken pipe";
  }

  check(): void {
    if (this.failure !== undefined) throw new Error(this.failure);
  }

  close(): void {
    if (!this.isClosed) this.link.send({ id: this.id, kind: this.isOpening ? "abort" : "close" });
    this.isClosed = true;
  }
}

class Connection extends NodeSocket implements HostConnection {
  backlog = 0;
  private arrived: Uint8Array[] = [];
  private hasEnded = false;
  /** Room that the program has made, and the thread has not been told of. */
  private freed = 0;
  private progressedAt = 0;

  get stalledFor(): number {
    return this.backlog > 0 ? Date.now() - this.progressedAt : 0;
  }

  startReading(): this {
    this.link.send({ id: this.id, kind: "allow", count: WINDOW });
    return this;
  }

  override receive(note: Note): void {
    super.receive(note);
    if (note.kind === "data") this.arrived.push(note.bytes);
    else if (note.kind === "end") this.hasEnded = true;
    else if (note.kind === "sent" && this.backlog > 0) {
      this.addBacklog(-note.count);
      this.progressedAt = Date.now();
    } else if (note.kind === "gone") {
      // A server is not to blame for a client that leaves.
      if (this.backlog > 0 && this.id > 0) losses.set(this, this.failure);
      this.addBacklog(-this.backlog);
    }
  }

  override check(): void {
    losses.delete(this);
    super.check();
  }

  read(): Uint8Array | undefined | null {
    const bytes = this.arrived.shift();
    if (!bytes) return this.hasEnded || this.failure !== undefined ? null : undefined;
    this.freed += bytes.length + OVERHEAD;
    if (this.freed >= WINDOW / 2) {
      this.link.send({ id: this.id, kind: "allow", count: this.freed });
      this.freed = 0;
    }
    return bytes;
  }

  write(bytes: Uint8Array): void {
    if (this.backlog === 0) this.progressedAt = Date.now();
    for (let at = 0; at < bytes.length; at += PIECE) {
      // A view would be sent with the whole of its buffer.
      const piece = new Uint8Array(bytes.subarray(at, at + PIECE));
      this.addBacklog(piece.length + OVERHEAD);
      this.link.send({ id: this.id, kind: "write", bytes: piece });
    }
  }

  abort(reason: string): void {
    this.failure ??= reason;
    this.arrived = [];
    this.addBacklog(-this.backlog);
    this.link.send({ id: this.id, kind: "abort" });
  }

  override close(): void {
    super.close();
    this.arrived = [];
    if (losses.has(this)) this.check();
  }

  private addBacklog(count: number): void {
    this.backlog += count;
    this.link.backlog += count;
  }
}

class Listener extends NodeSocket implements HostServer {
  private readonly clients: Connection[] = [];

  get hasClient(): boolean {
    return this.clients.length > 0;
  }

  override receive(note: Note): void {
    super.receive(note);
    if (note.kind === "client") {
      this.clients.push(Object.assign(new Connection(this.link, note.client), { isOpening: false, port: note.port }));
    }
  }

  accept(): HostConnection {
    return (this.clients.shift() as Connection).startReading();
  }

  /** The port is free when it returns. */
  override close(): void {
    super.close();
    while (this.link.receivers.has(this.id)) this.link.wait(1000);
    for (const client of this.clients.splice(0)) client.close();
  }
}

function finishAtExit(link: SocketLink): void {
  while (link.receivers.size > 0) {
    for (const socket of link.receivers.values()) socket.close();
    if (link.receivers.size > 0) link.wait(1000);
  }
  for (const reason of losses.values()) {
    process.exitCode ||= 1;
    writeAll(2, Buffer.from(`error: SOCKET SEND: not all data was sent: ${reason}\n`));
  }
}

/** One thread serves the whole process, from its first socket on. */
let sharedLink: SocketLink | undefined;

function linkOf(): SocketLink {
  if (!sharedLink) {
    sharedLink = new SocketLink();
    process.on("exit", () => finishAtExit(linkOf()));
  }
  return sharedLink;
}

export function nodeSockets(): Host {
  if (!isNode()) return {};
  return {
    sockets: {
      listen(port, host) {
        const server = new Listener(linkOf());
        linkOf().send({ id: server.id, kind: "listen", port, host });
        return server;
      },
      connect(host, port) {
        const connection = new Connection(linkOf());
        linkOf().send({ id: connection.id, kind: "connect", port, host });
        return connection.startReading();
      },
      get backlog() {
        return linkOf().backlog;
      },
      wait: (milliseconds) => linkOf().wait(milliseconds),
      watch(listener) {
        linkOf().listeners.add(listener);
        return () => linkOf().listeners.delete(listener);
      },
    },
  };
}
