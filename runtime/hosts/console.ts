import { type Context, perInstance } from "../context.js";
import type { Stream } from "./host.js";

const STREAMS = ["stdout", "stderr"] as const;

function printLine(line: string, stream: Stream): void {
  console[stream === "stdout" ? "log" : "error"](line);
}

/** The console takes whole lines, so the rest waits for its end or for a flush. */
const partialLines = /* @__PURE__ */ perInstance((bcl) => {
  const partial = { stdout: "", stderr: "" };
  bcl.flushers.push(() => {
    for (const stream of STREAMS) {
      if (partial[stream]) printLine(partial[stream], stream);
      partial[stream] = "";
    }
  });
  return partial;
});

/** Writes through the host, or else to the console. */
export function writeTo(bcl: Context, text: string, stream: Stream): void {
  if (bcl.host.write) bcl.host.write(text, stream);
  else if (globalThis.process?.[stream]) process[stream].write(text);
  else {
    const partial = partialLines(bcl);
    const lines = text.split("\n");
    lines[0] = partial[stream] + lines[0];
    partial[stream] = lines.pop() as string;
    for (const line of lines) printLine(line, stream);
  }
}
