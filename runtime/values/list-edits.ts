// Changes to lists. Most loops drop the old list as soon as they have the new one, so a change writes over the shared
// array and logs what was there. An older list that is read after all rebuilds its elements from that log.
import { checkLength, List, MAX_LENGTH } from "./list.js";
import type { Value } from "./value.js";

/** Copying a list shorter than this costs less than logging. */
const SHORT = 12;
/** Moving one element with the log costs about as much as copying this many. */
export const MOVE_COST = 32;
/** A log may outgrow its list by this much. Then the list starts afresh, which bounds the memory and the undoing. */
const LEAST_LOG = 64;

/** A list whose array may be written over. Every list on such an array is one of these, and all share one log. */
class LoggedList extends List {
  /** For each write, its place in the array and then the element that it replaced. */
  declare log: Value[];
  /** How long the log was when the array last held this list's elements. */
  declare private seen: number;

  constructor(items: Value[], start: number, length: number, log: Value[]) {
    super(items);
    this.start = start;
    this.length = length;
    this.log = log;
    this.seen = log.length;
  }

  override at(index: number): Value {
    this.refresh();
    return this.items[this.start + index];
  }

  override toArray(): Value[] {
    this.refresh();
    return super.toArray();
  }

  refresh(): void {
    if (this.seen !== this.log.length) this.undoWrites();
  }

  /** The list moves to an array of its own only if one of the writes fell inside it. */
  private undoWrites(): void {
    let own: Value[] | undefined;
    for (let entry = this.log.length - 2; entry >= this.seen; entry -= 2) {
      const index = (this.log[entry] as number) - this.start;
      if (index < 0 || index >= this.length) continue;
      own ??= super.toArray();
      own[index] = this.log[entry + 1];
    }
    if (own) {
      this.items = own;
      this.start = 0;
      this.log = [];
    }
    this.seen = this.log.length;
  }
}

/** Engines answer this from the object's shape, where `instanceof` walks its prototypes. */
function isLogged(list: List): list is LoggedList {
  return (list as LoggedList).log !== undefined;
}

/** The list's log, if it has one. Afterwards its array holds its elements. */
function currentLog(source: List): Value[] | undefined {
  if (!isLogged(source)) return undefined;
  source.refresh();
  return source.log;
}

function windowOn(items: Value[], start: number, length: number, log: Value[] | undefined): List {
  if (log) return new LoggedList(items, start, length, log);
  const list = new List(items);
  list.start = start;
  list.length = length;
  return list;
}

/** The elements from `from` up to, but not including, `to`. */
export function sliced(source: List, from: number, to: number): List {
  const log = currentLog(source);
  const length = Math.max(0, to - from);
  const start = source.start + from;
  // A short range gets its own array, so that it does not keep a long one alive.
  if (2 * length < source.items.length) return new List(source.items.slice(start, start + length));
  return windowOn(source.items, start, length, log);
}

/** The list with one more element at its end. */
export function pushed(source: List, item: Value): List {
  const { items, start, length } = source;
  const ownsTail = !isLogged(source) && start + length === items.length && length < MAX_LENGTH;
  if (!ownsTail) return spliced(source, length, length, [item]);
  // Engines inline a store for arrays of every kind, but give up on `push` once it has met several.
  items[items.length] = item;
  return start === 0 ? new List(items) : windowOn(items, start, length + 1, undefined);
}

function copied(source: List, from: number, to: number, added: readonly Value[]): List {
  const { items, start, length } = source;
  if (length > SHORT) {
    return new List(items.slice(start, start + from).concat(added, items.slice(start + to, start + length)));
  }
  const copy = items.slice(start, start + from);
  for (let at = 0; at < added.length; at++) copy.push(added[at]);
  for (let at = to; at < length; at++) copy.push(items[start + at]);
  return new List(copy);
}

/** The same elements on an array that may be written over, with at least `room` free places before them. */
function writable(source: List, room: number): LoggedList {
  const log = currentLog(source);
  const fits = log && source.start >= room && log.length < 2 * source.length + LEAST_LOG;
  return fits ? (source as LoggedList) : freshCopy(source, room);
}

function freshCopy(source: List, room: number): LoggedList {
  const items = source.toArray();
  if (room === 0) return new LoggedList(items, 0, items.length, []);
  // Any filler will do, and the list's own elements keep an array of numbers one.
  const filler = items.slice(0, Math.max(room, items.length >> 1));
  return new LoggedList(filler.concat(items), filler.length, items.length, []);
}

/** Writes `added` at index `at` of a list that is `growth` longer, at its front or else at its end. */
function overwritten(source: List, at: number, added: readonly Value[], growth: number, atFront: boolean): List {
  const shift = atFront ? growth : 0;
  const { items, start, length, log } = writable(source, Math.max(0, shift));
  for (let next = 0, place = start - shift + at; next < added.length; next++, place++) {
    if (place < items.length) {
      log[log.length] = place;
      log[log.length] = items[place];
    }
    items[place] = added[next];
  }
  return new LoggedList(items, start - shift, length + growth, log);
}

/** The list with `added` in place of as many elements, which must all lie within it. */
export function replaced(source: List, from: number, added: readonly Value[]): List {
  if (source.length >= SHORT) return overwritten(source, from, added, 0, false);
  const copy = source.toArray();
  for (let at = 0; at < added.length; at++) copy[from + at] = added[at];
  return new List(copy);
}

/** The list with `added` in place of the elements from `from` up to `to`. It is cheap if few elements move. */
export function spliced(source: List, from: number, to: number, added: readonly Value[]): List {
  const log = currentLog(source);
  const { items, start, length } = source;
  if (added.length === 0 && to === length) return sliced(source, 0, from);
  if (added.length === 0 && from === 0) return sliced(source, to, length);
  const growth = added.length - (to - from);
  checkLength(length + growth);
  if (start + from === items.length) {
    for (let at = 0; at < added.length; at++) items[items.length] = added[at];
    return windowOn(items, start, length + growth, log);
  }
  if (growth === 0) return replaced(source, from, added);
  const moved = Math.min(from, length - to);
  if (length < SHORT + MOVE_COST * moved + added.length) return copied(source, from, to, added);
  if (moved === 0) return overwritten(source, from, added, growth, from === 0);
  if (moved === from) return overwritten(source, 0, items.slice(start, start + from).concat(added), growth, true);
  return overwritten(source, from, added.concat(items.slice(start + to, start + length)), growth, false);
}
