import { type Context, perInstance } from "../context.js";
import { fail } from "../errors.js";
import { now } from "../hosts/access.js";
import { channels, fileChannel, isStandard } from "../io/channels.js";
import { standardInput } from "../io/standard-input.js";
import { call, callAsync } from "../procs.js";
import { toNumber, type Value } from "../values/value.js";
import { pause, pauseAsync } from "./process.js";

interface Timer {
  readonly due: number;
  readonly proc: string;
}

interface Watch {
  readonly handle: string;
  readonly type: string;
  readonly proc: string;
}

interface Events {
  /** In order of due time. */
  readonly timers: Timer[];
  watches: Watch[];
  isStopped: boolean;
  /** Cuts short the pause of an asynchronous loop, when JavaScript calls a PROC that changes its events. */
  wake?: (value?: undefined) => void;
}

const POLL_MILLISECONDS = 5;

const state = /* @__PURE__ */ perInstance((): Events => ({ timers: [], watches: [], isStopped: false }));

/** Closing a file ends its watches. */
function eventsOf(bcl: Context): Events {
  const events = state(bcl);
  events.watches = events.watches.filter(({ handle }) => isStandard(handle) || channels(bcl).open.has(handle));
  return events;
}

function changed(events: Events): string {
  events.wake?.();
  return "";
}

function eventType(text: string): string {
  if (/^(readable|writable|exception)$/i.test(text)) return text.toUpperCase();
  return fail(`bad event type "${text}": must be READABLE, WRITABLE, or EXCEPTION`);
}

export function eventTimer(bcl: Context, milliseconds: Value, proc: string): string {
  const events = eventsOf(bcl);
  const due = now(bcl) + toNumber(milliseconds);
  events.timers.splice(events.timers.findLastIndex((timer) => timer.due <= due) + 1, 0, { due, proc });
  return changed(events);
}

export function eventCreate(bcl: Context, handle: string, type: string, proc: string): string {
  if (!isStandard(handle)) fileChannel(bcl, handle);
  eventDelete(bcl, handle, type);
  state(bcl).watches.push({ handle, type: eventType(type), proc });
  return "";
}

export function eventDelete(bcl: Context, handle: string, type?: string): string {
  const events = eventsOf(bcl);
  const wanted = type === undefined ? undefined : eventType(type);
  events.watches = events.watches.filter((watch) => watch.handle !== handle || watch.type !== (wanted ?? watch.type));
  return changed(events);
}

export function eventStop(bcl: Context): string {
  state(bcl).isStopped = true;
  return changed(state(bcl));
}

export function eventInfo(bcl: Context): string {
  const { timers, watches } = eventsOf(bcl);
  return [
    ...timers.map(({ due, proc }) => `TIMER in ${Math.max(0, Math.ceil(due - now(bcl)))}ms -> ${proc}`),
    ...watches.map(({ handle, type, proc }) => `FD ${handle} (${type[0]}) -> ${proc}`),
  ].join("\n");
}

function isReady(bcl: Context, { handle, type }: Watch): boolean {
  if (type === "EXCEPTION") return false;
  if (!isStandard(handle))
    return type === "READABLE" ? fileChannel(bcl, handle).mode[0] === "R" : fileChannel(bcl, handle).mode !== "R";
  if (handle !== "stdin" || type === "WRITABLE") return handle !== "stdin" && type === "WRITABLE";
  const input = standardInput(bcl);
  const { reader } = input;
  if (reader.available === 0 && !reader.isDrained) {
    input.fetch("EVENT", false)?.catch(() => {
      reader.isDrained = true;
    });
  }
  return reader.available > 0 || reader.isDrained;
}

/** A pause in milliseconds, or a PROC to call with its arguments. Blocking and asynchronous programs differ only in how they take them. */
type Step = number | [proc: string, ...args: Value[]];
type Steps<Result> = Generator<Step, Result>;

function* processSteps(bcl: Context, timeout: Value | undefined, isLoop: boolean): Steps<number> {
  const limit = timeout === undefined ? -1 : toNumber(timeout);
  const deadline = limit < 0 ? Number.POSITIVE_INFINITY : now(bcl) + limit;
  for (;;) {
    const events = eventsOf(bcl);
    const { timers, watches } = events;
    if (timers.length + watches.length === 0 || (isLoop && events.isStopped)) return 0;
    const time = now(bcl);
    const ready = watches.filter((watch) => isReady(bcl, watch));
    const firstLater = timers.findIndex((timer) => timer.due > time);
    const due = timers.slice(0, firstLater < 0 ? undefined : firstLater);
    for (const timer of due) {
      // A handler may have run the loop itself, and so this timer.
      const at = timers.indexOf(timer);
      if (at >= 0 && !(isLoop && events.isStopped)) yield [timers.splice(at, 1)[0].proc];
    }
    for (const watch of ready) {
      if (eventsOf(bcl).watches.includes(watch) && !(isLoop && events.isStopped)) yield [watch.proc, watch.handle];
    }
    if (due.length + ready.length > 0) return 1;
    if (time >= deadline) return 0;
    yield Math.min(deadline, timers[0]?.due ?? deadline, watches.length ? time + POLL_MILLISECONDS : deadline) - time;
  }
}

function* loopSteps(bcl: Context): Steps<string> {
  state(bcl).isStopped = false;
  while (yield* processSteps(bcl, undefined, true));
  state(bcl).isStopped = false;
  return "";
}

function block<Result>(bcl: Context, command: string, steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (typeof value === "number") pause(bcl, value, command);
    else call(bcl, ...value);
  }
}

async function wait<Result>(bcl: Context, steps: Steps<Result>): Promise<Result> {
  const events = state(bcl);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (typeof value !== "number") await callAsync(bcl, ...value);
    else {
      const woken = new Promise((resolve) => {
        events.wake = resolve;
      });
      await pauseAsync(bcl, value, woken);
    }
  }
}

export const eventProcess = (bcl: Context, timeout?: Value): number =>
  block(bcl, "EVENT PROCESS", processSteps(bcl, timeout, false));
export const eventProcessAsync = (bcl: Context, timeout?: Value): Promise<number> =>
  wait(bcl, processSteps(bcl, timeout, false));
export const eventLoop = (bcl: Context): string => block(bcl, "EVENT LOOP", loopSteps(bcl));
export const eventLoopAsync = (bcl: Context): Promise<string> => wait(bcl, loopSteps(bcl));
