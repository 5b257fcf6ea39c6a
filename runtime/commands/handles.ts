import { type Context, flushAll } from "../context.js";
import { fail } from "../errors.js";
import { attempt, fileOperation } from "../hosts/access.js";
import { channels, fileChannel, flushFiles, isStandard } from "../io/channels.js";
import { FileChannel } from "../io/file-channel.js";
import { toInteger, type Value } from "../values/value.js";

export function openFile(bcl: Context, path: string, access = "R"): string {
  const mode = access.toUpperCase();
  if (mode !== "R" && mode !== "W" && mode !== "A" && mode !== "RW") {
    return fail(`illegal access mode "${access}"`, "the modes are R, W, A and RW");
  }
  const open = fileOperation(bcl, "OPEN", "open");
  flushFiles(bcl);
  const file = attempt(`couldn't open "${path}"`, () => open(path, mode));
  const table = channels(bcl);
  const handle = `file${++table.count}`;
  table.open.set(handle, new FileChannel(handle, file, mode));
  return handle;
}

export function closeFile(bcl: Context, handle: string): string {
  if (isStandard(handle)) return flush(bcl, handle);
  const channel = fileChannel(bcl, handle);
  channels(bcl).open.delete(handle);
  channel.close();
  return "";
}

export function flush(bcl: Context, handle = "stdout"): string {
  if (isStandard(handle)) flushAll(bcl);
  else fileChannel(bcl, handle).flush();
  return "";
}

export function tell(bcl: Context, handle: string): number {
  return isStandard(handle) ? -1 : fileChannel(bcl, handle).tell();
}

export function seek(bcl: Context, handle: string, offset: Value, origin = "SET"): string {
  const refuse = (): never => fail(`error during seek on "${handle}": invalid argument`);
  const channel = isStandard(handle) ? refuse() : fileChannel(bcl, handle);
  let position = toInteger(offset);
  if (/^cur(rent)?$/i.test(origin)) position += channel.tell();
  else if (/^end$/i.test(origin)) position += channel.size();
  else if (!/^(set|start)$/i.test(origin)) fail(`bad origin "${origin}": must be SET, START, CUR, CURRENT, or END`);
  channel.seek(position < 0 || !Number.isSafeInteger(position) ? refuse() : position);
  return "";
}
