import type { Context } from "../context.js";
import { writeTo } from "../hosts/console.js";
import { fileChannel, notOpenFor, wasOpened } from "../io/channels.js";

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
  if (first === "stdout" || first === "stderr") writeTo(bcl, rest, first);
  else if (!wasOpened(bcl, first)) putsn(bcl, `${first} ${rest}`);
  else {
    const channel = fileChannel(bcl, first);
    if (channel.mode === "R") notOpenFor(first, "writing");
    channel.write(rest);
  }
  return "";
}
