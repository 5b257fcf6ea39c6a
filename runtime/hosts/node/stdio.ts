import { exit, fail } from "../../errors.js";
import { encodeText, hasRawBytes } from "../../values/bytes.js";
import type { Host } from "../host.js";
import { errorCode, fileModule, isDebugged, isNode, reasonOf, sleep, writeAll } from "./system.js";

const OUTPUT_BUFFER = 1 << 14;

function send(descriptor: number, text: string): void {
  try {
    writeAll(descriptor, hasRawBytes(text) ? encodeText(text) : Buffer.from(text));
  } catch (error) {
    // The reader has all it wants, as under `| head`.
    if (errorCode(error) === "EPIPE") exit(0);
    fail(`error writing "${descriptor === 1 ? "stdout" : "stderr"}": ${reasonOf(error)}`);
  }
}

/** Asking `node:tty` would load Node's streams, which costs more than a short program's whole run. */
function isTerminal(): boolean {
  const fs = fileModule();
  const stats = fs.fstatSync(1);
  return stats.isCharacterDevice() && stats.rdev !== fs.statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

/** Standard output of a program that owns its process: buffered, and written synchronously so that none is lost. */
export function nodeOutput(): Host {
  const limit = isDebugged() || isTerminal() ? 0 : OUTPUT_BUFFER;
  let pending = "";
  const flush = (): void => {
    if (pending === "") return;
    const text = pending;
    pending = "";
    send(1, text);
  };
  return {
    write(text, stream) {
      if (stream === "stdout") {
        pending += text;
        if (pending.length > limit) flush();
      } else {
        flush();
        send(2, text);
      }
    },
    flush,
  };
}

export function nodeInput(): Host {
  if (!isNode()) return {};
  return {
    read(mayWait) {
      // Creating Node's own stream makes the descriptor non-blocking, which is the only way to poll it.
      if (!mayWait) void process.stdin;
      const buffer = Buffer.allocUnsafe(1 << 16);
      for (;;) {
        try {
          const count = fileModule().readSync(0, buffer);
          return count > 0 ? buffer.subarray(0, count) : undefined;
        } catch (error) {
          if (errorCode(error) === "EOF") return undefined;
          if (errorCode(error) !== "EAGAIN") throw new Error(reasonOf(error));
          if (!mayWait) return "";
          sleep(2);
        }
      }
    },
  };
}
