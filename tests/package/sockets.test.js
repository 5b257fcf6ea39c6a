// Blocking programs against Node's own client and server.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PATIENTLY } from "../support/cli.js";
import { root } from "../support/folders.js";
import { packedInBackground } from "../support/packed.js";
import { project } from "../support/project.js";
import { connectTo, listen } from "../support/sockets.js";

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)).toString("latin1");

const start = (source, ...args) => packedInBackground(project({ "a.bcl": source }), "a.bcl", ...args.map(String));

async function serve(source) {
  const server = start(source, 0);
  await expect.poll(server.text, PATIENTLY).toMatch(/port \d+\n/);
  return { ...server, port: /port (\d+)/.exec(server.text())[1] };
}

/** It has no TRY. */
const echoServer = (echo) => `LOAD socket
PROC echo WITH h DO ${echo} END
PROC welcome WITH h DO EVENT CREATE [SOCKET ACCEPT $h] READABLE echo END
PROC tick DO PUTSN .; EVENT TIMER 20 tick END
SET server [SOCKET SERVER 0 127.0.0.1]
PUTS port [SOCKET PORT $server]
EVENT CREATE $server READABLE welcome
tick
EVENT LOOP`;
const BY_PIECES = echoServer(
  "SET data [SOCKET RECV $h 65536]; IF [EOF $h] THEN SOCKET CLOSE $h ELSE SOCKET SEND $h $data END",
);
const BY_LINES = echoServer("IF [GETS $h line] < 0 THEN CLOSE $h ELSE PUTS $h $line END");

async function expectService({ port, text }) {
  const client = await connectTo(port);
  const ticked = text().length;
  client.socket.write("still there?\n");
  await expect.poll(() => [client.text(), text().length > ticked], PATIENTLY).toEqual(["still there?\n", true]);
}

/** Writes until the server drops the connection, and returns how many megabytes that took. */
async function floodUntilDropped(socket) {
  const megabyte = Buffer.alloc(2 ** 20, "x");
  let count = 0;
  while (count < 200 && !(await new Promise((resolve) => socket.write(megabyte, resolve)))) count++;
  return count;
}

test("a server passes every byte back to 200 clients, beside its timers", async () => {
  const server = await serve(BY_PIECES);
  const clients = await Promise.all(Array.from({ length: 200 }, () => connectTo(server.port)));
  for (const [at, { socket }] of clients.entries()) socket.end(`${at}${EVERY_BYTE}`, "latin1");
  await Promise.all(clients.map(({ closed }) => closed));
  expect(clients.map(({ text }) => text())).toEqual(clients.map((_, at) => `${at}${EVERY_BYTE}`));
  await expectService(server);
});

test("a client holds 200 connections", async () => {
  const server = await listen((socket) => socket.pipe(socket));
  const { ended, text } = start(
    `LOAD /usr/lib/bcl/socket.so
FOR 1 TO 200 DO SET h($__FOR) [SOCKET CLIENT 127.0.0.1 [ARGV]]; PUTS $h($__FOR) $__FOR END
FOR 1 TO 200 DO INCR total [GETS $h($__FOR)] END
PUTS $total $h(200)`,
    server.address().port,
  );
  expect([await ended, text()]).toEqual([0, "20100 sock199\n"]);
});

test.each(["SOCKET CLOSE $h", "EXIT", "ERROR late"])(
  "what was sent arrives after %s, with input unread",
  async (ending) => {
    let count = 0;
    const server = await listen((socket) => {
      socket.write("never read");
      const add = ({ length }) => {
        count += length;
      };
      setTimeout(() => socket.on("data", add), 100);
    });
    const source = `LOAD socket; SET h [SOCKET CLIENT 127.0.0.1 [ARGV]]; SOCKET SEND $h [STRING REPEAT x 20000000]; ${ending}`;
    expect(await start(source, server.address().port).ended).toBe(ending === "ERROR late" ? 1 : 0);
    await expect.poll(() => count, PATIENTLY).toBe(20e6);
  },
);

test("a client whose data could not go out does not end in success", async () => {
  const server = await listen((socket) => socket.once("data", () => socket.resetAndDestroy()));
  const source = "LOAD socket; SOCKET SEND [SOCKET CLIENT 127.0.0.1 [ARGV]] [STRING REPEAT x 30000000]";
  const { ended, text } = start(source, server.address().port);
  expect([await ended, text()]).toEqual([1, expect.stringContaining("SOCKET SEND: not all data was sent")]);
});

test("clients that reset do not end a server", async () => {
  const server = await serve(BY_LINES);
  for (let count = 0; count < 20; count++) {
    const { socket } = await connectTo(server.port);
    await new Promise((resolve) => socket.write("line\n".repeat(count * 100), resolve));
    socket.resetAndDestroy();
  }
  await expectService(server);
});

test.each([
  ["an endless line", BY_LINES, 'error reading "sock1": the peer sent more than 8 MB without a line end'],
  ["a client that never reads", BY_PIECES, 'SOCKET SEND: error writing "sock1": the peer has stopped reading'],
])("%s is dropped, and the server goes on", async (_, source, message) => {
  const server = await serve(source);
  const { socket } = await connectTo(server.port, { reads: false });
  expect(await floodUntilDropped(socket)).toBeLessThan(200);
  await expectService(server);
  expect(server.text()).toContain(`warning: a handler was cut short: ${message}\n`);
});

test("the chat example serves others while a client stops in mid-line", async () => {
  const { port } = await serve(readFileSync(join(root, "examples/chat/chat.bcl")));
  const [ana, slow, bo] = [await connectTo(port), await connectTo(port), await connectTo(port)];
  const says = async ({ socket }, line, heard) => {
    socket.write(line);
    await expect.poll(ana.text, PATIENTLY).toContain(heard);
  };
  slow.socket.write("Sl");
  await says(ana, "Ana\r\n", "* Ana has joined\n");
  await says(bo, "Bo\n[EXIT] $x\n", "* Bo has joined\nBo: [EXIT] $x\n");
  await says(slow, "ow\n", "* Slow has joined\n");
  await says(bo, "/quit\n", "* Bo has left\n");
  slow.socket.resetAndDestroy();
  await expect.poll(ana.text, PATIENTLY).toContain("* Slow has left\n");
});
