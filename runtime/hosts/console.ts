import { type Context, perInstance } from "../context.js";
import type { Stream } from "./host.js";

const STREAMS = ["stdout", "stderr"] as const;

function printLine(line: string, stream: Stream): void {
  console[stream === "stdout" ? "log" : "error"](line);
}

/** The console takes whole lines, so the rest waits for its end or for a flush. */
const partialLines = /* @__PURE__ */ perInstance((bcl) => {
  const partial = { stdout: "", stderr: "" };
  // Ahead of the files, whose flusher may throw.
  bcl.flushers.unshift(() => {
    for (const stream of STREAMS) {
      if (partial[stream]) printLine(partial[stream], stream);
      partial[stream] = "";
    }
  });
  return partial;
});

/** Through Node's own stream, which keeps the order with the application's output. */
function writeToStream(stream: NodeJS.WriteStream, text: string): void {
  const outliveReader = (error?: NodeJS.ErrnoException | null): void => {
    if (error?.code === "EPIPE" && !stream.listenerCount("error")) stream.once("error", () => {});
  };
  // Latin-1 writes the low byte of each raw one.
  text.split(/([\udc80-\udcff]+)/u).forEach((part, at) => {
    if (stream.writable !== false) stream.write(part, at % 2 ? "latin1" : "utf8", outliveReader);
  });
}

/** Writes through the host, or else to the console. */
export function writeTo(bcl: Context, text: string, stream: Stream): void {
  if (bcl.host.write) bcl.host.write(text, stream);
  else if (globalThis.process?.[stream]) writeToStream(process[stream], text);
  else {
    const partial = partialLines(bcl);
    const lines = text.split("\n");
    lines[0] = partial[stream] + lines[0];
    partial[stream] = lines.pop() as string;
    for (const line of lines) printLine(line, stream);
  }
}
