import type { Context, Output } from "../context.js";
import { fail } from "../errors.js";
import { channelNamed, isStandard, notOpenFor, type Source, withoutNumber } from "../io/channels.js";
import { noteRead } from "../io/data-warnings.js";
import type { Reader } from "../io/reader.js";
import { standardInput } from "../io/standard-input.js";
import { immediate } from "../procs.js";
import { stringLength } from "../values/code-points.js";
import { toInteger, toText, type Value } from "../values/value.js";

function findSource(bcl: Context, given: string): Source | undefined {
  const handle = withoutNumber(given);
  if (handle === "stdin") return standardInput(bcl);
  return isStandard(handle) ? undefined : channelNamed(bcl, handle).source;
}

/** A channel about to be read. An earlier end is forgotten, since a file may have grown. */
function sourceOf(bcl: Context, handle: string): Source {
  const source = findSource(bcl, handle) ?? notOpenFor(handle, "reading");
  const { reader } = source;
  if (reader.metEnd && withoutNumber(handle) !== "stdin") reader.isDrained = reader.metEnd = false;
  return source;
}

function deliverLine(reader: Reader, output: Output | undefined): Value {
  const line = reader.line();
  if (!output) return line ?? "";
  output(line ?? "");
  return line === undefined ? -1 : stringLength(line);
}

export function gets(bcl: Context, handle = "stdin", output?: Output): Value {
  const source = sourceOf(bcl, handle);
  while (!source.reader.hasLine()) immediate(source.fetch("GETS", "line"), "GETS");
  return deliverLine(source.reader, output);
}

export async function getsAsync(bcl: Context, handle = "stdin", output?: Output): Promise<Value> {
  const source = sourceOf(bcl, handle);
  while (!source.reader.hasLine()) await source.fetch("GETS", "line", true);
  return deliverLine(source.reader, output);
}

function countOf(given: Value | undefined): number {
  const count = given === undefined ? Number.POSITIVE_INFINITY : toInteger(given);
  return count < 0 ? fail(`expected non-negative integer but got "${toText(given as Value)}"`) : count;
}

function deliverPiece(bcl: Context, { reader, path }: Source, count: number): string {
  const text = reader.take(count);
  if (path !== undefined && !reader.isText) noteRead(bcl, path, text);
  return text;
}

export function read(bcl: Context, handle: string, given?: Value): string {
  const count = countOf(given);
  const source = sourceOf(bcl, handle);
  while (!source.reader.has(count)) immediate(source.fetch("READ", count), "READ");
  return deliverPiece(bcl, source, count);
}

/** For a literal `stdin`, and where the handle may be a socket: files never wait. */
export async function readAsync(bcl: Context, handle: string, given?: Value): Promise<string> {
  const count = countOf(given);
  const source = sourceOf(bcl, handle);
  while (!source.reader.has(count)) await source.fetch("READ", count, true);
  return deliverPiece(bcl, source, count);
}

export function eof(bcl: Context, handle: string): number {
  return findSource(bcl, handle)?.reader.metEnd ? 1 : 0;
}
