// What an instance's event loop waits for.
import { type Context, onDispose, perInstance } from "../context.js";
import { channels, isStandard, type Source, wakeWaiters, withoutNumber } from "./channels.js";
import { standardInput } from "./standard-input.js";
import { Timers } from "./timers.js";

export interface Watch {
  /** As the program wrote it, which may be a descriptor number. */
  readonly handle: string;
  readonly type: string;
  readonly proc: string;
  readonly wantsLine: boolean;
}

interface Events {
  readonly timers: Timers;
  /** By `watchKey`. It may still hold those of closed handles. */
  readonly watches: Map<string, Watch>;
  isStopped: boolean;
  /** Decides whether the loop goes on after a handler's error. `handle` is the one that the handler was given. */
  survives?: (error: unknown, handle: string | undefined) => boolean;
}

export const EVENT_TYPES = ["READABLE", "WRITABLE", "EXCEPTION"];

export const eventsOf: (bcl: Context) => Events = /* @__PURE__ */ perInstance((bcl): Events => {
  const events = { timers: new Timers(), watches: new Map(), isStopped: false };
  onDispose(bcl, () => {
    events.timers.clear();
    events.watches.clear();
    wakeWaiters(bcl);
  });
  return events;
});

export function watchKey(handle: string, type: string): string {
  return `${type} ${withoutNumber(handle)}`;
}

export function unwatch(bcl: Context, handle: string, types = EVENT_TYPES): void {
  for (const type of types) eventsOf(bcl).watches.delete(watchKey(handle, type));
}

/** Closing a handle ends its watches. */
export function isLive(bcl: Context, watch: Watch): boolean {
  const { handle, type } = watch;
  if (!channels(bcl).open.has(handle) && !isStandard(withoutNumber(handle))) unwatch(bcl, handle);
  return eventsOf(bcl).watches.get(watchKey(handle, type)) === watch;
}

export function liveWatches(bcl: Context): Watch[] {
  return [...eventsOf(bcl).watches.values()].filter((watch) => isLive(bcl, watch));
}

function hasInput(source: Source, wantsLine: boolean): boolean {
  const { reader } = source;
  while (!(wantsLine ? reader.hasLine() : reader.available > 0 || reader.isDrained)) if (!source.poll()) return false;
  return true;
}

export function isWatchReady(bcl: Context, { handle, type, wantsLine }: Watch): boolean {
  if (type === "EXCEPTION") return false;
  const channel = channels(bcl).open.get(handle);
  const isInput = withoutNumber(handle) === "stdin";
  const answer = channel?.isReady?.(type);
  if (answer !== undefined) return answer;
  if (type === "WRITABLE") return channel ? channel.canWrite === true : !isInput;
  const source = isInput ? standardInput(bcl) : channel?.source;
  return source !== undefined && hasInput(source, wantsLine);
}
