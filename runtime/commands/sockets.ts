// The SOCKET command, which exists only after `LOAD socket`.
import type { Context } from "../context.js";
import { fail, toBclError, wrongArguments } from "../errors.js";
import { hostLacks } from "../hosts/access.js";
import type { HostSocket, Sockets } from "../hosts/sockets.js";
import { type Channel, channelNamed, channels, closeChannel } from "../io/channels.js";
import { eventsOf } from "../io/event-table.js";
import { ServerChannel, SocketChannel, survivesClient } from "../io/socket-channel.js";
import { awaitOn, blockOn, type Waits } from "../io/waiting.js";
import { define } from "../procs.js";
import { encodeText } from "../values/bytes.js";
import { toInteger, toText, type Value } from "../values/value.js";

const RECEIVE_BYTES = 4096;

/** The arguments of each subcommand. */
const SOCKET_USAGE: Readonly<Record<string, string>> = {
  ACCEPT: "server",
  CLIENT: "host port",
  CLOSE: "handle",
  PORT: "handle",
  RECV: "handle ?max?",
  SEND: "handle data",
  SERVER: "port ?address?",
};

function networkOf(bcl: Context): Sockets {
  const table = channels(bcl);
  table.network ??= bcl.host.sockets ?? hostLacks("SOCKET", "sockets");
  return table.network;
}

function portOf(given: Value, least: number): number {
  const port = toInteger(given);
  return port >= least && port <= 0xffff ? port : fail(`bad port "${toText(given)}": must be ${least} to 65535`);
}

/** Empty text, as from a missing argument, must not come to mean every interface. */
function addressOf(given: Value): string {
  return toText(given) || fail("the address is empty");
}

function register(bcl: Context, make: (handle: string) => Channel): string {
  const table = channels(bcl);
  const handle = `sock${table.sockets++}`;
  table.open.set(handle, make(handle));
  return handle;
}

/** Meanwhile the socket is in the table under a symbol, so that `dispose` reaches it. */
function* opening(bcl: Context, socket: HostSocket, what: string): Waits<void> {
  const { open } = channels(bcl);
  const key = Symbol(what);
  open.set(key, { close: () => socket.close() });
  while (socket.isOpening && open.has(key)) yield Number.POSITIVE_INFINITY;
  try {
    if (!open.delete(key)) throw new Error("the instance was disposed of");
    socket.check();
  } catch (error) {
    fail(`couldn't ${what}: ${(error as Error).message}`);
  }
}

function* listen(bcl: Context, [given, where]: Value[]): Waits<string> {
  const [port, address] = [portOf(given, 0), where === undefined ? undefined : addressOf(where)];
  const server = networkOf(bcl).listen(port, address);
  yield* opening(bcl, server, `listen on port ${port}${address ? ` of "${address}"` : ""}`);
  eventsOf(bcl).survives = survivesClient;
  return register(bcl, () => new ServerChannel(server));
}

function* connect(bcl: Context, [where, given]: Value[]): Waits<string> {
  const [host, port] = [addressOf(where), portOf(given, 1)];
  const connection = networkOf(bcl).connect(host, port);
  yield* opening(bcl, connection, `connect to port ${port} of "${host}"`);
  return register(bcl, (handle) => new SocketChannel(bcl, handle, networkOf(bcl), connection, false));
}

function socketNamed(bcl: Context, handle: string): ServerChannel | SocketChannel {
  const channel = channelNamed(bcl, handle);
  return channel instanceof ServerChannel || channel instanceof SocketChannel
    ? channel
    : fail(`"${handle}" is not a socket`);
}

function connectionNamed(bcl: Context, handle: string): SocketChannel {
  const channel = socketNamed(bcl, handle);
  if (channel instanceof SocketChannel) return channel;
  return fail(`"${handle}" is a server, not a connection`, "SOCKET ACCEPT returns its connections");
}

function* accept(bcl: Context, handle: string): Waits<string> {
  for (;;) {
    const server = socketNamed(bcl, handle);
    if (!(server instanceof ServerChannel)) fail(`"${handle}" is not a server`);
    const { socket } = server;
    if (socket.hasClient)
      return register(bcl, (name) => new SocketChannel(bcl, name, networkOf(bcl), socket.accept(), true));
    yield Number.POSITIVE_INFINITY;
  }
}

function* subcommand(bcl: Context, name: string, args: Value[]): Waits<Value> {
  if (name === "SERVER") return yield* listen(bcl, args);
  if (name === "CLIENT") return yield* connect(bcl, args);
  const handle = toText(args[0]);
  if (name === "ACCEPT") return yield* accept(bcl, handle);
  if (name === "RECV") {
    const max = toInteger(args[1] ?? 0);
    return yield* connectionNamed(bcl, handle).receive(max > 0 ? max : RECEIVE_BYTES);
  }
  if (name === "SEND") {
    const bytes = encodeText(toText(args[1]));
    yield* connectionNamed(bcl, handle).send(bytes);
    return bytes.length;
  }
  const { socket } = socketNamed(bcl, handle);
  if (name === "PORT") return socket.port;
  closeChannel(bcl, handle);
  return "";
}

function* socketCommand(bcl: Context, [first, ...args]: Value[]): Waits<Value> {
  if (first === undefined) fail(`SOCKET: ${wrongArguments("SOCKET subcommand ?arg ...?")}`);
  const name = toText(first).toUpperCase();
  try {
    const usage =
      SOCKET_USAGE[name] ?? fail("unknown subcommand: must be ACCEPT, CLIENT, CLOSE, PORT, RECV, SEND, or SERVER");
    const params = usage.split(" ");
    if (args.length > params.length || args.length < params.filter((param) => param[0] !== "?").length) {
      fail(wrongArguments(`SOCKET ${name} ${usage}`));
    }
    return yield* subcommand(bcl, name, args);
  } catch (thrown) {
    const error = toBclError(thrown);
    error.message = `SOCKET ${name}: ${error.message}`;
    throw error;
  }
}

export function loadSockets(bcl: Context): string {
  define(bcl, {
    name: "SOCKET",
    run(...args) {
      channels(bcl).network?.wait(0);
      return blockOn(bcl, "SOCKET", socketCommand(bcl, args));
    },
    runAsync: (...args) => awaitOn(bcl, socketCommand(bcl, args)),
  });
  return "";
}
