// SOCKET inside an application: hosts, `async` and `dispose`. Every real socket is on 127.0.0.1.
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { nodeHost, nodeSockets } from "../../dist/runtime.js";
import { PATIENTLY } from "../support/cli.js";
import { load, runCompiled, runEvaluated } from "../support/execute.js";
import { connectTo, listen } from "../support/sockets.js";

const PAIR = `LOAD socket
SET server [SOCKET SERVER 0 127.0.0.1]
SET near [SOCKET CLIENT 127.0.0.1 [SOCKET PORT $server]]
SET far [SOCKET ACCEPT $server]`;

describe.each([
  ["compiled", runCompiled, false],
  ["compiled with async", runCompiled, true],
  ["evaluated", runEvaluated, false],
  ["evaluated with async", runEvaluated, true],
])("%s", (_, run, async) => {
  const outcomeOf = async (commands, host = nodeSockets()) => {
    const source = `${PAIR}\nTRY\n${commands}\nCATCH why PUTSN $why END
FOREACH each IN $server $near $far DO TRY CLOSE $each CATCH why END END`;
    const { out, error, refused } = await run(source, { host, async });
    return refused ?? error ?? out;
  };

  test.each([
    ["PUTSN $server $near $far", 'channel "sock0" wasn\'t opened for writing'],
    ["PUTSN [LIST $server $near $far] sock3", "sock0 sock1 sock2 sock3"],
    ["PUTSN [SOCKET SEND $near año] [socket recv $far 1] [SOCKET RECV $far 0]", "4 a ño"],
    ["SOCKET SEND $near [STRING REPEAT x 5000]; READ $far 1; PUTSN [STRING LENGTH [SOCKET RECV $far -1]]", "4096"],
    [
      'SOCKET SEND $far a; SOCKET CLOSE $far; PUTSN [SOCKET RECV $near] [EOF $near] "<[SOCKET RECV $near]>" [EOF $near]',
      "a 0 <> 1",
    ],
    [
      'PUTS $near "one\\r"; PUTSN $near two; FLUSH $near; CLOSE $near; PUTSN [GETS $far] [READ $far] [GETS $far line]',
      "one two -1",
    ],
    [
      "PUTS $near [BINARY FORMAT H* fffe000d80]; BINARY SCAN [GETS $far] H* hex; PUTSN $hex [TELL $far]",
      "fffe000d80 -1",
    ],
    [
      "PROC p WITH h DO PUTSN ready: $h END; EVENT CREATE $server READABLE p; PUTSN [EVENT PROCESS 0]\nCLOSE [SOCKET CLIENT 127.0.0.1 [SOCKET PORT $server]]; EVENT PROCESS",
      "0ready: sock0",
    ],
    ["SOCKET RECV $server", 'SOCKET RECV: "sock0" is a server, not a connection'],
    ["SOCKET ACCEPT $near", 'SOCKET ACCEPT: "sock1" is not a server'],
    ["SOCKET CLOSE $near; SOCKET SEND $near x", 'SOCKET SEND: can not find channel named "sock1"'],
    ["SOCKET SEND $near", 'SOCKET SEND: wrong # args: should be "SOCKET SEND handle data"'],
    ["SOCKET SERVER 70000 127.0.0.1", 'SOCKET SERVER: bad port "70000": must be 0 to 65535'],
    ["SOCKET SERVER [SOCKET PORT $server] 127.0.0.1", /^SOCKET SERVER: couldn't listen .*: address already in use$/],
    [
      "SET port [SOCKET PORT $server]; CLOSE $server; SOCKET CLIENT 127.0.0.1 $port",
      /^SOCKET CLIENT: .*: connection refused$/,
    ],
    ["CLOSE $far; WHILE 1 DO SOCKET SEND $near [STRING REPEAT x 100000] END", /^SOCKET SEND: error writing "sock1": /],
    ["SOCKET DIAL", /^SOCKET DIAL: unknown subcommand: must be ACCEPT, /],
  ])("%s", async (commands, expected) => {
    expect(await outcomeOf(commands)).toEqual(
      typeof expected === "string" ? expected : expect.stringMatching(expected),
    );
  });

  test("a restricted host has none", async () => {
    expect(await outcomeOf("", {})).toBe("SOCKET SERVER: SOCKET is not available: this host has no sockets");
  });

  test("only a missing address means every interface", async () => {
    const asked = [];
    const listen = (...args) => asked.push(args) && { check() {} };
    const source = 'LOAD lib/socket.so\nSOCKET SERVER 7000\nSOCKET SERVER 7000 ""';
    const { error } = await run(source, { host: { sockets: { listen, wait() {} } }, async });
    expect([asked, error]).toEqual([[[7000, undefined]], "SOCKET SERVER: the address is empty"]);
  });

  test("without the LOAD, the name is the program's own", async () => {
    const source = "PROC socket WITH a DO RETURN own $a END\nPUTSN sock0 [SOCKET SERVER]";
    expect((await run(source, { async })).out).toBe("sock0 own SERVER");
  });
});

describe("with async, the application runs meanwhile", () => {
  const { create } = load(
    `LOAD socket
PROC listen DO GLOBAL server; SET server [SOCKET SERVER 0 127.0.0.1]; RETURN [SOCKET PORT $server] END
PROC echo WITH h DO IF [GETS $h line] < 0 THEN CLOSE $h ELSE PUTS $h $line END END
PROC welcome WITH h DO EVENT CREATE [SOCKET ACCEPT $h] READABLE echo END
PROC serve DO GLOBAL server; EVENT CREATE $server READABLE welcome; EVENT LOOP; RETURN ended END
PROC acceptOne DO GLOBAL server; RETURN [SOCKET ACCEPT $server] END
PROC upload WITH port DO
  SET h [SOCKET CLIENT 127.0.0.1 $port]
  FOR 1 TO 50 DO PUTSN $h [STRING REPEAT x 1000000] END
  RETURN [READ $h]
END`,
    { async: true },
  ).exports.default;

  test("it can be the script's own 200 clients, and dispose ends it all", async () => {
    const { procs, dispose } = create();
    const port = await procs.listen();
    const serving = procs.serve();
    const clients = await Promise.all(Array.from({ length: 200 }, () => connectTo(port)));
    for (const [at, { socket }] of clients.entries()) socket.write(`${at}\n`);
    await expect.poll(() => clients.every(({ text }, at) => text() === `${at}\n`), PATIENTLY).toBe(true);
    dispose();
    expect(await serving).toBe("ended");
    await Promise.all(clients.map(({ closed }) => closed));
    await expect(connectTo(port)).rejects.toThrow("ECONNREFUSED");
  });

  test("PUTS and READ wait for it", async () => {
    const server = await listen();
    const reply = create().procs.upload(server.address().port);
    const [socket] = await once(server, "connection");
    let count = 0;
    socket.on("data", ({ length }) => {
      count += length;
      if (count === 50e6) socket.end("thanks");
    });
    expect(await reply).toBe("thanks");
  });

  test("dispose ends a command that waits", async () => {
    const { procs, dispose } = create();
    await procs.listen();
    const waiting = procs.acceptOne();
    dispose();
    await expect(waiting).rejects.toThrow('SOCKET ACCEPT: can not find channel named "sock0"');
  });
});

test.each([
  ["AFTER 900000", false],
  ["AFTER 900000", true],
  ["SOCKET ACCEPT [SOCKET SERVER 0 127.0.0.1]", false],
  ["SOCKET ACCEPT [SOCKET SERVER 0 127.0.0.1]", true],
  ["EVENT TIMER 900000 p; EVENT LOOP", true],
])("%s does not outlast a time limit (async: %s)", async (command, async) => {
  const source = `LOAD socket\nWHILE 1 DO TRY ${command} CATCH why PUTS $why END END`;
  expect(await runCompiled(source, { async, timeLimit: 50, host: nodeHost() })).toMatchObject({
    out: "",
    error: "the time limit of 50 ms has passed",
  });
});

test("a top level that fails leaves nothing open", () => {
  let open = 0;
  const files = { open: () => ++open && { close: () => open-- } };
  expect(() => load("OPEN a; OPEN b; ERROR late").exports.default.create({ host: { files } })).toThrow("late");
  expect(open).toBe(0);
});
