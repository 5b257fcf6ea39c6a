import type { Context, Output } from "../context.js";
import { fail } from "../errors.js";
import { fileChannel, isStandard, notOpenFor } from "../io/channels.js";
import type { Reader } from "../io/reader.js";
import { standardInput } from "../io/standard-input.js";
import { immediate } from "../procs.js";
import { stringLength } from "../values/code-points.js";
import { toInteger, toText, type Value } from "../values/value.js";

interface Source {
  readonly reader: Reader;
  fetch(command: string): Promise<void> | undefined;
}

/** A channel about to be read. An earlier end is forgotten, since a file may have grown. */
function sourceOf(bcl: Context, handle: string): Source {
  if (handle === "stdin") return standardInput(bcl);
  const channel = isStandard(handle) ? undefined : fileChannel(bcl, handle);
  if (!channel?.mode.startsWith("R")) return notOpenFor(handle, "reading");
  channel.reader.isDrained = channel.reader.metEnd = false;
  return channel;
}

function deliverLine(reader: Reader, output: Output | undefined): Value {
  const line = reader.line();
  if (!output) return line ?? "";
  output(line ?? "");
  return line === undefined ? -1 : stringLength(line);
}

export function gets(bcl: Context, handle = "stdin", output?: Output): Value {
  const source = sourceOf(bcl, handle);
  while (!source.reader.hasLine()) immediate(source.fetch("GETS"), "GETS");
  return deliverLine(source.reader, output);
}

export async function getsAsync(bcl: Context, handle = "stdin", output?: Output): Promise<Value> {
  const source = sourceOf(bcl, handle);
  while (!source.reader.hasLine()) await source.fetch("GETS");
  return deliverLine(source.reader, output);
}

function byteCount(bytes: Value | undefined): number {
  const count = bytes === undefined ? Number.POSITIVE_INFINITY : toInteger(bytes);
  return count < 0 ? fail(`expected non-negative integer but got "${toText(bytes as Value)}"`) : count;
}

export function read(bcl: Context, handle: string, bytes?: Value): string {
  const source = sourceOf(bcl, handle);
  const count = byteCount(bytes);
  while (source.reader.available < count && !source.reader.isDrained) immediate(source.fetch("READ"), "READ");
  return source.reader.take(count);
}

/** For a literal `stdin`: files never wait. */
export async function readAsync(bcl: Context, handle: string, bytes?: Value): Promise<string> {
  const source = sourceOf(bcl, handle);
  const count = byteCount(bytes);
  while (source.reader.available < count && !source.reader.isDrained) await source.fetch("READ");
  return source.reader.take(count);
}

export function eof(bcl: Context, handle: string): number {
  if (handle === "stdin") return +standardInput(bcl).reader.metEnd;
  return isStandard(handle) ? 0 : +fileChannel(bcl, handle).reader.metEnd;
}
