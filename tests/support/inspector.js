import { EventEmitter, once } from "node:events";
import { expect } from "vitest";
import { WebSocket } from "ws";
import { background, PATIENTLY } from "./cli.js";
import { attach } from "./debugger.js";

/** Starts Node under a debugger, paused before its first line. */
export async function inspect(cwd, args) {
  const program = background(cwd, process.execPath, ["--inspect-brk=127.0.0.1:0", ...args]);
  await expect.poll(program.text, PATIENTLY).toContain("ws://");
  const socket = new WebSocket(/ws:\S+/.exec(program.text())[0]);
  await once(socket, "open");
  const session = new EventEmitter();
  let count = 0;
  socket.on("message", (data) => {
    const { id, method, params, result } = JSON.parse(data);
    session.emit(method ?? id, params ?? result);
  });
  session.send = async (method, params) => {
    socket.send(JSON.stringify({ id: ++count, method, params }));
    return (await once(session, count))[0];
  };
  const debug = await attach(session);
  await session.send("Runtime.runIfWaitingForDebugger");
  await debug.nextPause();
  return { session, debug, program, detach: () => socket.close() };
}

/** Runs `bcl run` on to the start of the script that it has compiled, where breakpoints can be set. */
export async function untilCompiled(session, debug) {
  const { breakpointId } = await session.send("Debugger.setInstrumentationBreakpoint", {
    instrumentation: "beforeScriptWithSourceMapExecution",
  });
  await session.send("Debugger.resume");
  await debug.nextPause();
  await session.send("Debugger.removeBreakpoint", { breakpointId });
}
