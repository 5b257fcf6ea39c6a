// CONCAT joins texts. Where each of them is a list in its tidy form, joining the elements gives the same text, and
// keeps their hidden digits. Which way it goes depends on the texts alone, never on how a value is held.
import { checkLength, List } from "../values/list.js";
import { MOVE_COST, spliced } from "../values/list-edits.js";
import { isListSpace, parseList, toList } from "../values/list-parser.js";
import { toText, type Value } from "../values/value.js";

const FEW = 8;

function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isListSpace(text.charCodeAt(start))) start++;
  while (end > start && isListSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end < text.length && text[end - 1] === "\\" ? end + 1 : end);
}

/** The list whose text this is, if there is one. */
function tidyList(text: string): List | undefined {
  const special = /^#| {2}|[\t-\r{}[\]$;"\\]/.exec(text)?.[0];
  if (special === undefined) return text.includes(" ") ? toList(text) : new List(text === "" ? [] : [text]);
  const items = (special === "{" || special === "\\") && parseList(text);
  const list = Array.isArray(items) ? new List(items) : undefined;
  return list?.toString() === text ? list : undefined;
}

/** A leading # is quoted only at the start of a list. */
function startsWithHash(list: List): boolean {
  const first = list.at(0);
  return typeof first === "string" && first[0] === "#";
}

function elementsOf(lists: readonly List[], from: number, to: number): Value[] {
  const items: Value[] = [];
  for (let at = from; at < to; at++) for (const item of lists[at]) items[items.length] = item;
  return items;
}

/** The longest list grows at both ends, so that a loop which adds a little each time copies little. */
function joinedLists(lists: readonly List[]): List {
  let longest = 0;
  let total = 0;
  for (let at = 0; at < lists.length; at++) {
    total += lists[at].length;
    if (lists[at].length > lists[longest].length) longest = at;
  }
  checkLength(total);
  const middle = lists[longest] ?? new List([]);
  if (total - middle.length > FEW + total / MOVE_COST) {
    return new List(([] as Value[]).concat(...lists.map((list) => list.toArray())));
  }
  const longer = spliced(middle, middle.length, middle.length, elementsOf(lists, longest + 1, lists.length));
  return longest === 0 ? longer : spliced(longer, 0, 0, elementsOf(lists, 0, longest));
}

function joinedTexts(values: readonly Value[]): string {
  return values
    .map((value) => trimmed(toText(value)))
    .filter((text) => text !== "")
    .join(" ");
}

export function concat(...values: Value[]): Value {
  const lists: List[] = [];
  for (const value of values) {
    const list = typeof value === "string" ? tidyList(trimmed(value)) : toList(value);
    if (list?.length === 0) continue;
    if (!list || (lists.length > 0 && startsWithHash(list))) return joinedTexts(values);
    lists.push(list);
  }
  return joinedLists(lists);
}
