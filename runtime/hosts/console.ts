import type { Host, Stream } from "./host.js";

/** Output to the console, a line at a time. Under Node the streams take partial lines as they are. */
export function consoleOutput(): Host {
  const partial = { stdout: "", stderr: "" };
  const print = (line: string, stream: Stream): void => console[stream === "stdout" ? "log" : "error"](line);
  return {
    write(text, stream) {
      const nodeStream = globalThis.process?.[stream];
      if (nodeStream) return void nodeStream.write(text);
      const lines = text.split("\n");
      lines[0] = partial[stream] + lines[0];
      partial[stream] = lines.pop() as string;
      for (const line of lines) print(line, stream);
    },
    flush() {
      for (const stream of ["stdout", "stderr"] as const) {
        if (partial[stream]) print(partial[stream], stream);
        partial[stream] = "";
      }
    },
  };
}
