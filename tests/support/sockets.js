// Node's own client and server, on 127.0.0.1. They are closed when the test ends.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** `text()` is all that the client has received. One that does not read leaves it to pile up at the other end. */
export async function connectTo(port, { reads = true } = {}) {
  const socket = connect(Number(port), "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  let text = "";
  if (reads) {
    socket.setEncoding("latin1").on("data", (chunk) => {
      text += chunk;
    });
  }
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "connect");
  socket.on("error", () => {});
  return { socket, closed, text: () => text };
}

export async function listen(onConnection) {
  const server = createServer(onConnection).listen(0, "127.0.0.1");
  server.on("connection", (socket) => socket.on("error", () => {}));
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return server;
}
