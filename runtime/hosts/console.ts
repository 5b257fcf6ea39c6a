// Output without a host's `write`. Every module that prints holds this file, so it is kept tiny.
import { type Context, perInstance } from "../context.js";
import type { Stream } from "./host.js";

/** The console takes whole lines, so the rest waits for its end or for a flush. */
function consoleWriter(bcl: Context, method: "log" | "error"): (text: string) => void {
  let partial = "";
  const write = (text: string): void => {
    const lines = text.split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop() as string;
    for (const line of lines) console[method](line);
  };
  // Ahead of the files, whose flusher may throw.
  bcl.flushers.unshift(() => partial && write("\n"));
  return write;
}

const consoleWriters = /* @__PURE__ */ perInstance((bcl) => ({
  stderr: consoleWriter(bcl, "error"),
  stdout: consoleWriter(bcl, "log"),
}));

function ignore(): void {}

/** Through Node's own stream, which keeps the order with the application's output. */
export function writeToStream(stream: NodeJS.WriteStream, text: string): void {
  const outliveReader = (error?: NodeJS.ErrnoException | null): unknown =>
    error?.code === "EPIPE" && stream.off("error", ignore).once("error", ignore);
  // Every second part is raw bytes, of which Latin-1 writes the low half.
  text.split(/([\udc80-\udcff]+)/u).forEach((part, at) => {
    if (!stream.errored) stream.write(part, at % 2 ? "latin1" : "utf8", outliveReader);
  });
}

/** Writes through the host, or else to the console. */
export function writeTo(bcl: Context, text: string, stream: Stream): void {
  if (bcl.host.write) bcl.host.write(text, stream);
  else if (globalThis.process?.[stream]) writeToStream(process[stream], text);
  else consoleWriters(bcl)[stream](text);
}
