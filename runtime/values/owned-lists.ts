// `SET v [LREPLACE $v …]` and its like, without copying. A list is owned while one variable holds the only reference to
// it and to its backing array. Compiled code releases that variable's list wherever it could gain another reference.
import { listAppend, listRange, listReplace } from "../commands/lists.js";
import { toIndex } from "./indexes.js";
import { List } from "./list.js";
import { toList } from "./list-parser.js";
import type { Value } from "./value.js";

export function released(value: Value): Value {
  if (typeof value === "object") value.isOwned = false;
  return value;
}

/** The result takes over from the source. An owner drops the elements past its end, so that it can append in place. */
function succeeding(source: List, result: List): List {
  result.isOwned = source.isOwned || result.items !== source.items;
  if (result.isOwned) while (result.items.length > result.start + result.length) result.items.pop();
  return result;
}

export function ownAppend(value: Value, ...added: Value[]): List {
  const source = toList(value);
  return succeeding(source, listAppend(source, ...added));
}

export function ownRange(value: Value, first: Value, last: Value): List {
  const source = toList(value);
  return succeeding(source, listRange(source, first, last));
}

export function ownReplace(value: Value, first: Value, last: Value, ...added: Value[]): List {
  const source = toList(value);
  const { items, start, length } = source;
  const from = toIndex(first, length - 1);
  const to = toIndex(last, length - 1) + 1;
  if (!source.isOwned || from < 0 || to > length || to - from !== added.length) {
    return succeeding(source, listReplace(source, first, last, ...added));
  }
  for (let at = from; at < to; at++) items[start + at] = added[at - from];
  return succeeding(source, new List(items, start, length));
}
