// Lists that are written as text can be parsed once, before the program starts.
import { parseList, toList } from "../../runtime/values/list-parser.js";
import type { Expression, Literal } from "../syntax/tree.js";

const LONGEST = 65_536;

export function isWrittenList(word: Expression): word is Literal {
  if (word.type !== "literal" || word.text.length > LONGEST) return false;
  const items = parseList(word.text);
  return Array.isArray(items) && items.length > 1;
}

/** Whether its elements give the same text again, so that they can stand for it anywhere. */
export function isTidyList(word: Expression): boolean {
  return isWrittenList(word) && toList(word.text).toString() === word.text;
}
