import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { now } from "../hosts/access.js";
import { channelNamed, channels, isStandard, wakeWaiters, withoutNumber } from "../io/channels.js";
import { EVENT_TYPES, eventsOf, isLive, isWatchReady, liveWatches, unwatch, watchKey } from "../io/event-table.js";
import { awaitChange, awaitChangeAsync } from "../io/waiting.js";
import { call, callAsync } from "../procs.js";
import { toNumber, type Value } from "../values/value.js";

const POLL_MILLISECONDS = 5;
/** An asynchronous loop that is never idle lets the application run this often. */
const TURN_MILLISECONDS = 20;

function changed(bcl: Context): string {
  wakeWaiters(bcl);
  return "";
}

function eventType(text: string): string {
  const type = text.toUpperCase();
  return EVENT_TYPES.includes(type) ? type : fail(`bad event type "${text}": must be READABLE, WRITABLE, or EXCEPTION`);
}

export function eventTimer(bcl: Context, milliseconds: Value, proc: string): string {
  eventsOf(bcl).timers.add(now(bcl) + toNumber(milliseconds), proc);
  return changed(bcl);
}

export function eventCreate(bcl: Context, handle: string, typeWord: string, proc: string, option?: string): string {
  const type = eventType(typeWord);
  if (option !== undefined && (option.toUpperCase() !== "LINE" || type !== "READABLE")) {
    fail(`bad option "${option}": must be LINE, and only for READABLE`);
  }
  if (!isStandard(withoutNumber(handle))) channelNamed(bcl, handle);
  unwatch(bcl, handle, [type]);
  eventsOf(bcl).watches.set(watchKey(handle, type), { handle, type, proc, wantsLine: option !== undefined });
  return changed(bcl);
}

export function eventDelete(bcl: Context, handle: string, type?: string): string {
  unwatch(bcl, handle, type === undefined ? undefined : [eventType(type)]);
  return changed(bcl);
}

export function eventStop(bcl: Context): string {
  eventsOf(bcl).isStopped = true;
  return changed(bcl);
}

export function eventInfo(bcl: Context): string {
  const timers = eventsOf(bcl).timers.sorted();
  return [
    ...timers.map(({ due, proc }) => `TIMER in ${Math.max(0, Math.ceil(due - now(bcl)))}ms -> ${proc}`),
    ...liveWatches(bcl).map(({ handle, type, proc }) => `FD ${handle} (${type[0]}) -> ${proc}`),
  ].join("\n");
}

type Handler = [proc: string, ...handle: string[]];
/** A pause in milliseconds, or a call. Blocking and asynchronous programs differ only in how they take them. */
type Step = number | Handler;
type Steps<Result> = Generator<Step, Result>;

function* processSteps(bcl: Context, timeout: Value | undefined, isLoop: boolean): Steps<number> {
  const limit = timeout === undefined ? -1 : toNumber(timeout);
  const deadline = limit < 0 ? Number.POSITIVE_INFINITY : now(bcl) + limit;
  const events = eventsOf(bcl);
  const { timers } = events;
  const table = channels(bcl);
  const goesOn = (): boolean => !(isLoop && events.isStopped);
  for (;;) {
    const watches = liveWatches(bcl);
    if (!((timers.first || watches.length > 0) && goesOn())) return 0;
    const time = now(bcl);
    table.network?.wait(0);
    const ready = watches.filter((watch) => isWatchReady(bcl, watch));
    const hasDue = timers.first !== undefined && timers.first.due <= time;
    // Timers that these handlers set belong to the next round.
    const { serial } = timers;
    for (
      let timer = timers.first;
      timer && timer.due <= time && timer.serial < serial && goesOn();
      timer = timers.first
    ) {
      timers.removeFirst();
      yield [timer.proc];
    }
    for (const watch of ready) {
      // An earlier handler may have ended the watch, or taken its input.
      if (goesOn() && isLive(bcl, watch) && isWatchReady(bcl, watch)) yield [watch.proc, watch.handle];
    }
    if (hasDue || ready.length > 0) return 1;
    if (time >= deadline) return 0;
    const polls = watches.some(({ handle }) => !table.open.get(handle)?.isSocket);
    yield Math.min(deadline, timers.first?.due ?? deadline, polls ? time + POLL_MILLISECONDS : deadline) - time;
  }
}

function* loopSteps(bcl: Context): Steps<string> {
  eventsOf(bcl).isStopped = false;
  while (yield* processSteps(bcl, undefined, true));
  eventsOf(bcl).isStopped = false;
  return "";
}

function block<Result>(bcl: Context, command: string, steps: Steps<Result>): Result {
  const events = eventsOf(bcl);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (typeof value === "number") awaitChange(bcl, value, command);
    else if (!events.survives) call(bcl, ...value);
    else {
      bcl.watch(
        () => call(bcl, ...value),
        (error) => events.survives?.(error, value[1]),
      );
      // Each watched call starts a time limit of its own, so the loop's is checked here.
      bcl.timer?.check();
    }
  }
}

async function callSurviving(bcl: Context, handler: Handler): Promise<void> {
  try {
    await callAsync(bcl, ...handler);
  } catch (error) {
    if (!eventsOf(bcl).survives?.(error, handler[1])) throw error;
  }
}

async function wait<Result>(bcl: Context, steps: Steps<Result>): Promise<Result> {
  const events = eventsOf(bcl);
  for (let rested = Date.now(); ; ) {
    const { done, value } = steps.next();
    if (done) return value;
    if (typeof value === "number") await awaitChangeAsync(bcl, value);
    else {
      await (events.survives ? callSurviving(bcl, value) : callAsync(bcl, ...value));
      if (Math.abs(Date.now() - rested) < TURN_MILLISECONDS) continue;
      await new Promise((resolve) => setTimeout(resolve));
    }
    rested = Date.now();
  }
}

export const eventProcess = (bcl: Context, timeout?: Value): number =>
  block(bcl, "EVENT PROCESS", processSteps(bcl, timeout, false));
export const eventProcessAsync = (bcl: Context, timeout?: Value): Promise<number> =>
  wait(bcl, processSteps(bcl, timeout, false));
export const eventLoop = (bcl: Context): string => block(bcl, "EVENT LOOP", loopSteps(bcl));
export const eventLoopAsync = (bcl: Context): Promise<string> => wait(bcl, loopSteps(bcl));
