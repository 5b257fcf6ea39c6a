// Node's sockets need an event loop, which a blocking program never gives them. So they live in a thread of their own.
import type { Server, Socket } from "node:net";
import type { MessagePort } from "node:worker_threads";

/** What the program's thread asks for. */
export type Order = { readonly id: number } & (
  | { readonly kind: "listen" | "connect"; readonly port: number; readonly host: string | undefined }
  | { readonly kind: "write"; readonly bytes: Uint8Array }
  /** The program has room for so many more bytes. */
  | { readonly kind: "allow"; readonly count: number }
  | { readonly kind: "close" | "abort" }
);

/** What the sockets' thread reports. `gone` is a socket's last note. */
export type Note = { readonly id: number } & (
  | { readonly kind: "open"; readonly port: number }
  | { readonly kind: "client"; readonly client: number; readonly port: number }
  | { readonly kind: "data"; readonly bytes: Uint8Array }
  | { readonly kind: "sent"; readonly count: number }
  | { readonly kind: "end" }
  | { readonly kind: "gone"; readonly error?: { readonly errno?: number; readonly message: string } }
);

export interface ThreadData {
  readonly port: MessagePort;
  /** Counts the notes, and is above 0 once the thread runs. */
  readonly signal: Int32Array;
  /** The bytes that a message counts for beside its own, so that many tiny ones are limited too. */
  readonly overhead: number;
  /** The most bytes in one write. */
  readonly piece: number;
}

/** The thread runs this function's text, so it may use nothing outside itself. */
export function serveSockets(): void {
  /** How long a closed connection waits for its peer to take more, and then for it to close as well. */
  const STALL_MILLISECONDS = 10_000;
  const LINGER_MILLISECONDS = 1000;
  const net = process.getBuiltinModule("node:net");
  const { port, signal, overhead, piece }: ThreadData = process.getBuiltinModule("node:worker_threads").workerData;
  const sockets = new Map<number, (order: Order) => void>();
  let lastClient = 0;

  function tell(note?: Note): void {
    if (note) port.postMessage(note);
    Atomics.add(signal, 0, 1);
    Atomics.notify(signal, 0);
  }

  function tellGone(id: number, failure?: NodeJS.ErrnoException & { errors?: Error[] }): void {
    // A name with several addresses fails with an error for each.
    const cause: NodeJS.ErrnoException | undefined = failure?.errors?.[0] ?? failure;
    if (sockets.delete(id)) tell({ id, kind: "gone", error: cause && { errno: cause.errno, message: cause.message } });
  }

  function serveConnection(id: number, socket: Socket): void {
    let queue: Uint8Array[] = [];
    let room = 0;
    let isWriting = false;
    let isClosed = false;
    let timer: NodeJS.Timeout | undefined;
    const giveUpAfter = (milliseconds: number, error?: Error): void => {
      clearTimeout(timer);
      timer = setTimeout(() => socket.destroy(error), milliseconds);
    };
    // One piece at a time, so that a slow peer is seen to make progress.
    const writeNext = (): void => {
      if (socket.destroyed || socket.writableEnded) return;
      if (isClosed) giveUpAfter(STALL_MILLISECONDS, new Error("the peer has stopped reading"));
      if (isWriting) return;
      if (queue.length === 0) {
        // Closing at once would answer further input with a reset, which can wipe out what was sent.
        if (isClosed) socket.end(() => giveUpAfter(socket.bytesWritten ? LINGER_MILLISECONDS : 0));
        return;
      }
      let [count, taken] = [0, 0];
      while (taken < queue.length && count < piece) count += queue[taken++].length + overhead;
      isWriting = true;
      socket.write(Buffer.concat(queue.splice(0, taken)), (error) => {
        if (error || socket.destroyed) return;
        isWriting = false;
        tell({ id, kind: "sent", count });
        writeNext();
      });
    };
    socket.pause().setNoDelay();
    socket.on("data", (bytes) => {
      if (isClosed) return;
      room -= bytes.length + overhead;
      if (room <= 0) socket.pause();
      tell({ id, kind: "data", bytes: new Uint8Array(bytes) });
    });
    socket.on("end", () => tell({ id, kind: "end" }));
    socket.on("error", (error) => tellGone(id, error));
    socket.on("close", () => {
      clearTimeout(timer);
      queue = [];
      tellGone(id);
    });
    sockets.set(id, (order) => {
      if (order.kind === "abort") return void socket.destroy();
      if (order.kind === "allow") room += order.count;
      else if (order.kind === "write") queue.push(order.bytes);
      else isClosed = true;
      if (room > 0 || isClosed) socket.resume();
      // A turn later, so that the writes that are already on their way here go out as one.
      if (order.kind === "close" || (order.kind === "write" && queue.length === 1)) setImmediate(writeNext);
    });
  }

  function serveListener(id: number, server: Server): void {
    const localPort = (): number => (server.address() as { port: number }).port;
    server.on("listening", () => tell({ id, kind: "open", port: localPort() }));
    server.on("connection", (socket) => {
      serveConnection(--lastClient, socket);
      tell({ id, kind: "client", client: lastClient, port: localPort() });
    });
    // Once it listens, an error concerns only one client.
    server.on("error", (error) => server.listening || tellGone(id, error));
    sockets.set(id, () => {
      server.close();
      tellGone(id);
    });
  }

  port.on("message", (order: Order) => {
    const { id } = order;
    try {
      if (order.kind === "listen") {
        const server = net.createServer({ allowHalfOpen: true, pauseOnConnect: true });
        serveListener(id, server);
        server.listen({ port: order.port, host: order.host, backlog: 4096 });
      } else if (order.kind === "connect") {
        const socket = new net.Socket({ allowHalfOpen: true });
        serveConnection(id, socket);
        socket.connect(order.port, order.host as string, () => tell({ id, kind: "open", port: socket.localPort ?? 0 }));
      } else sockets.get(id)?.(order);
    } catch (error) {
      tellGone(id, error as Error);
    }
  });
  tell();
}
