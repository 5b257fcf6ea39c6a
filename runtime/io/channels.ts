import { type Context, perInstance } from "../context.js";
import { fail } from "../errors.js";
import type { FileChannel } from "./file-channel.js";

interface Channels {
  readonly open: Map<string, FileChannel>;
  /** How many handles OPEN has returned. */
  count: number;
}

export const channels: (bcl: Context) => Channels = /* @__PURE__ */ perInstance((bcl): Channels => {
  bcl.flushers.push(() => flushFiles(bcl));
  return { open: new Map(), count: 0 };
});

/** Makes what the program has written visible to whatever looks at files by name. */
export function flushFiles(bcl: Context): void {
  for (const channel of channels(bcl).open.values()) channel.flush();
}

export function isStandard(handle: string): boolean {
  return handle === "stdin" || handle === "stdout" || handle === "stderr";
}

export function fileChannel(bcl: Context, handle: string): FileChannel {
  return channels(bcl).open.get(handle) ?? fail(`can not find channel named "${handle}"`);
}

/** Whether OPEN has ever returned this text. */
export function wasOpened(bcl: Context, text: string): boolean {
  return /^file[1-9]\d*$/.test(text) && +text.slice(4) <= channels(bcl).count;
}

export function notOpenFor(handle: string, use: "reading" | "writing"): never {
  return fail(`channel "${handle}" wasn't opened for ${use}`);
}
