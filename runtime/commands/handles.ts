import { type Context, flushAll } from "../context.js";
import { fail } from "../errors.js";
import { attempt, fileOperation } from "../hosts/access.js";
import { channelNamed, channels, closeChannel, isStandard } from "../io/channels.js";
import { FileChannel, type Mode } from "../io/file-channel.js";
import { toInteger, type Value } from "../values/value.js";

export function modeOf(access: string): Mode {
  const mode = access.toUpperCase();
  if (mode === "R" || mode === "W" || mode === "A" || mode === "RW") return mode;
  return fail(`illegal access mode "${access}"`, "the modes are R, W, A and RW");
}

export function openFile(bcl: Context, path: string, access = "R"): string {
  const mode = modeOf(access);
  const open = fileOperation(bcl, "OPEN", "open");
  // Opening a pipe waits for its other end.
  flushAll(bcl);
  const file = attempt(`couldn't open "${path}"`, () => open(path, mode));
  const table = channels(bcl);
  const handle = `file${++table.files}`;
  table.open.set(handle, new FileChannel(bcl, handle, path, file, mode));
  return handle;
}

export function closeFile(bcl: Context, handle: string): string {
  if (isStandard(handle)) return flush(bcl, handle);
  closeChannel(bcl, handle);
  return "";
}

export function flush(bcl: Context, handle = "stdout"): string {
  if (!isStandard(handle)) channelNamed(bcl, handle).flush?.();
  else {
    for (const flusher of bcl.flushers) flusher();
    bcl.host.flush?.(handle === "stdout");
  }
  return "";
}

/** Only files have positions. */
function fileNamed(bcl: Context, handle: string): FileChannel | undefined {
  const channel = isStandard(handle) ? undefined : channelNamed(bcl, handle);
  return channel instanceof FileChannel ? channel : undefined;
}

export function tell(bcl: Context, handle: string): number {
  return fileNamed(bcl, handle)?.tell() ?? -1;
}

export function seek(bcl: Context, handle: string, offset: Value, origin = "SET"): string {
  let position = toInteger(offset);
  if (!/^(set|start|cur|current|end)$/i.test(origin)) {
    fail(`bad origin "${origin}": must be SET, START, CUR, CURRENT, or END`);
  }
  const refuse = (): never => fail(`error during seek on "${handle}": invalid argument`);
  const channel = fileNamed(bcl, handle) ?? refuse();
  if (/^cur/i.test(origin)) position += channel.tell();
  else if (/^end/i.test(origin)) position += channel.size();
  channel.seek(position < 0 || !Number.isSafeInteger(position) ? refuse() : position);
  return "";
}
