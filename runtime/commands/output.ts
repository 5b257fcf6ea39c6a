import type { Context } from "../context.js";
import { writeTo } from "../hosts/console.js";
import { channelNamed, channels, notOpenFor, wasOpened } from "../io/channels.js";

export function puts(bcl: Context, text: string): string {
  return putsn(bcl, `${text}\n`);
}

export function putsn(bcl: Context, text: string): string {
  writeTo(bcl, text, "stdout");
  return "";
}

/** For a first word that may be a handle. */
export function putsTo(bcl: Context, first: string, rest: string): string {
  return putsnTo(bcl, first, `${rest}\n`);
}

export function putsnTo(bcl: Context, first: string, rest: string): string {
  void writeWords(bcl, first, rest, false);
  return "";
}

export function putsToAsync(bcl: Context, first: string, rest: string): string | Promise<string> {
  return putsnToAsync(bcl, first, `${rest}\n`);
}

/** Only a socket with a full queue makes it wait. */
export function putsnToAsync(bcl: Context, first: string, rest: string): string | Promise<string> {
  return writeWords(bcl, first, rest, true)?.then(() => "") ?? "";
}

function writeWords(bcl: Context, first: string, rest: string, canAwait: boolean): Promise<void> | undefined {
  if (first === "stdout" || first === "stderr") return void writeTo(bcl, rest, first);
  const channel = channels(bcl).open.get(first) ?? (wasOpened(bcl, first) && channelNamed(bcl, first));
  if (!channel) return void putsn(bcl, `${first} ${rest}`);
  return channel.canWrite ? channel.write?.(rest, canAwait) : notOpenFor(first, "writing");
}
