import { exit, fail } from "../../errors.js";
import { BURST, OutputBuffer } from "../../io/output-buffer.js";
import { encodeText, hasRawBytes } from "../../values/bytes.js";
import { attempt } from "../access.js";
import type { Host } from "../host.js";
import {
  errorCode,
  fileModule,
  isDebugged,
  isNode,
  isWindows,
  isWindowsConsole,
  readSome,
  readWaiting,
  reasonOf,
  writeAll,
} from "./system.js";

const OUTPUT_BUFFER = 16_384;
/** With its reader gone, a program may print this much, and for this long, on its way to its own end and status. */
const UNREAD_CHARACTERS = 65_536;
const UNREAD_MILLISECONDS = 1000;

let hasPrinted = false;

function encode(text: string): Uint8Array {
  return hasRawBytes(text) ? encodeText(text) : Buffer.from(text);
}

/** False if nobody reads the stream any more, as under `| head`. */
function deliver(descriptor: 1 | 2, bytes: Uint8Array): boolean {
  hasPrinted = true;
  try {
    writeAll(descriptor, bytes);
    return true;
  } catch (error) {
    const code = errorCode(error) ?? "";
    if (["EPIPE", "ECONNRESET", "EOF"].includes(code)) return false;
    // A terminal that has hung up is as good as closed.
    if (descriptor === 2 && ["EBADF", "EIO"].includes(code)) return false;
    throw new Error(reasonOf(error));
  }
}

/** Asking `node:tty` would load Node's streams, which costs more than a short program's whole run. */
function isTerminal(): boolean {
  const fs = fileModule();
  const stats = fs.fstatSync(1);
  if (!stats.isCharacterDevice()) return false;
  return isWindows() || stats.rdev !== fs.statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

/** Standard output of a program that owns its process: buffered, and written synchronously so that none is lost. */
export function nodeOutput(): Host {
  let readerLeftAt: number | undefined;
  let unread = 0;
  let isErrorRead = true;
  const send = (bytes: Uint8Array): void => {
    if (!deliver(1, bytes)) readerLeftAt = Date.now();
  };
  const failToWrite = (reason: string): never => fail(`error writing "stdout": ${reason}`);
  const output = new OutputBuffer(
    { encode, send, failToWrite },
    isDebugged() || isTerminal() ? 0 : OUTPUT_BUFFER,
    BURST,
  );
  return {
    write(text, stream) {
      if (stream === "stderr") {
        output.flush();
        if (isErrorRead) isErrorRead = attempt('error writing "stderr"', () => deliver(2, encode(text)));
      } else if (readerLeftAt === undefined) output.write(text);
      else {
        if (unread > UNREAD_CHARACTERS || Date.now() - readerLeftAt > UNREAD_MILLISECONDS) exit(0);
        unread += text.length;
      }
    },
    flush: (reports) => output.flush(reports),
  };
}

const READ_ONE_LINE = 'process.stdin.once("data", (line) => { process.stdin.destroy(); process.stdout.write(line); })';

/** Node's own stream cannot be read without yielding, so a child process reads it. Ctrl+Z ends the input. */
function readWindowsConsole(): Uint8Array | undefined {
  const { stdout, error } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(process.execPath, ["-e", READ_ONE_LINE], { stdio: ["inherit", "pipe", "inherit"] });
  if (error) throw new Error(reasonOf(error));
  return stdout.length === 0 || stdout[0] === 0x1a ? undefined : stdout;
}

export function nodeInput(): Host {
  if (!isNode()) return {};
  let buffer: Buffer | undefined;
  return {
    read(mayWait) {
      if (isWindowsConsole(0)) return readWindowsConsole();
      // A blocking read misses a Ctrl+C that comes just as it begins, so a program that starts with a prompt polls too.
      const polls = !mayWait || (hasPrinted && !buffer && !fileModule().fstatSync(0).isFile());
      // Creating Node's own stream makes the descriptor non-blocking, which is the only way to poll it.
      if (polls) void process.stdin;
      buffer ??= Buffer.allocUnsafe(65_536);
      const count = (mayWait ? readWaiting : readSome)(0, buffer);
      if (count === undefined) return "";
      return count > 0 ? Buffer.from(buffer.subarray(0, count)) : undefined;
    },
  };
}
