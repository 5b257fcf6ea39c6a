// An instance's handles.
import { type Context, onDispose, perInstance } from "../context.js";
import { fail } from "../errors.js";
import type { Sockets } from "../hosts/sockets.js";
import type { Reader } from "./reader.js";

/** What a command waits for: a whole line, or a count of bytes. */
export type Wanted = "line" | number;

export interface Source {
  readonly reader: Reader;
  /** Names it in warnings about its data. A socket gets none. */
  readonly path?: string;
  /** Feeds the reader, or finds the end. A promise means that this happens later. */
  fetch(command: string, wanted: Wanted, canAwait?: boolean): Promise<void> | undefined;
  /** The same without waiting. False if nothing was there. */
  poll(): boolean;
}

export interface Channel {
  /** Present if it can be read. */
  readonly source?: Source;
  readonly canWrite?: boolean;
  /** Its host says when it changes, so events need not poll it. */
  readonly isSocket?: boolean;
  /** Whether a command would go ahead without waiting. Absent, writing always would, and reading asks `source`. */
  isReady?(type: string): boolean | undefined;
  write?(text: string, canAwait?: boolean): Promise<void> | undefined;
  flush?(): void;
  close(): void;
}

export interface Buffered {
  /** Returns whether it has nothing left to write or to report. */
  settle(reports?: boolean): boolean;
}

export interface Channels {
  readonly open: Map<string | symbol, Channel>;
  /** How many handles OPEN and SOCKET have returned. */
  files: number;
  sockets: number;
  readonly unsettled: Set<Buffered>;
  /** Present once the instance has used a socket. */
  network?: Sockets;
  /** Each cuts short an asynchronous wait. */
  readonly wakers: Set<() => void>;
}

export const channels: (bcl: Context) => Channels = /* @__PURE__ */ perInstance((bcl): Channels => {
  const closingErrors: unknown[] = [];
  const flush = (reports?: boolean): void => {
    flushFiles(bcl);
    if (!reports) return;
    if (closingErrors.length > 0) throw closingErrors.shift();
    flushFiles(bcl, true);
  };
  bcl.flushers.push(flush);
  onDispose(bcl, (isQuiet) => {
    closingErrors.push(...closeAll(bcl));
    flush(!isQuiet);
  });
  return { open: new Map(), files: 0, sockets: 0, unsettled: new Set(), wakers: new Set() };
});

/** Makes what the program has written visible to whatever looks at files by name. */
export function flushFiles(bcl: Context, reports?: boolean): void {
  const { unsettled } = channels(bcl);
  for (const file of unsettled) if (file.settle(reports)) unsettled.delete(file);
}

export function wakeWaiters(bcl: Context): void {
  for (const wake of channels(bcl).wakers) wake();
}

export function closeChannel(bcl: Context, handle: string | symbol): void {
  const channel = channelNamed(bcl, handle);
  channels(bcl).open.delete(handle);
  wakeWaiters(bcl);
  channel.close();
}

/** Returns the errors that it met. */
function closeAll(bcl: Context): unknown[] {
  const failures: unknown[] = [];
  for (const handle of channels(bcl).open.keys()) {
    try {
      closeChannel(bcl, handle);
    } catch (error) {
      failures.push(error);
    }
  }
  return failures;
}

export function isStandard(handle: string): boolean {
  return handle === "stdin" || handle === "stdout" || handle === "stderr";
}

/** Events take descriptor numbers, and so do the commands that read the handle which a handler is given. */
export function withoutNumber(handle: string): string {
  return handle === "0" ? "stdin" : handle === "1" ? "stdout" : handle === "2" ? "stderr" : handle;
}

export function channelNamed(bcl: Context, handle: string | symbol): Channel {
  return channels(bcl).open.get(handle) ?? fail(`can not find channel named "${String(handle)}"`);
}

/** Whether OPEN or SOCKET has ever returned this text. */
export function wasOpened(bcl: Context, text: string): boolean {
  if (/^file[1-9]\d*$/.test(text)) return +text.slice(4) <= channels(bcl).files;
  return /^sock(?:0|[1-9]\d*)$/.test(text) && +text.slice(4) < channels(bcl).sockets;
}

export function notOpenFor(handle: string, use: "reading" | "writing"): never {
  return fail(`channel "${handle}" wasn't opened for ${use}`);
}
