// For a module that prints in a loop. Each write to Node's stream is a system call, so those of a flood are joined.
import { writeToStream } from "./console.js";
import type { Host } from "./host.js";

/** So many writes in a row go out one by one. The rest go once a millisecond. */
const SINGLE_WRITES = 64;

export function joinedFloods(): Host {
  if (!globalThis.process?.stdout) return {};
  let pending = "";
  let inRow = 0;
  let wroteAt = 0;
  const flush = (): void => {
    const text = pending;
    pending = "";
    if (text) writeToStream(process.stdout, text);
  };
  const write: Host["write"] = (text, stream) => {
    if (stream === "stderr") {
      flush();
      writeToStream(process.stderr, text);
      return;
    }
    const now = Date.now();
    inRow = now - wroteAt > 1 ? 1 : inRow + 1;
    pending += text;
    if (inRow <= SINGLE_WRITES || now !== wroteAt) flush();
    wroteAt = now;
  };
  return { write, flush };
}
