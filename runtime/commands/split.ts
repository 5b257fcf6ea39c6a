// SPLIT and JOIN.
import { cached } from "../cache.js";
import { watchSplit } from "../io/data-warnings.js";
import { charPattern, stringLength } from "../values/code-points.js";
import { checkLength, List, MAX_LENGTH } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { toText, type Value } from "../values/value.js";

export function join(value: Value, separator = " "): string {
  return toList(value).toArray().map(toText).join(separator);
}

function splitAt(text: string, separator: string | RegExp): string[] {
  const items = text.split(separator, MAX_LENGTH + 1);
  checkLength(items.length);
  return items;
}

const anyOf = /* @__PURE__ */ cached((chars) => new RegExp(`[${Array.from(chars, charPattern).join("")}]`, "u"));

export function split(text: string, separators?: string): List {
  if (separators === undefined) {
    const words = splitAt(text, /[ \t-\r]+/);
    if (words.at(-1) === "") words.pop();
    return new List(words, words[0] === "" ? 1 : 0, words.length - (words[0] === "" ? 1 : 0));
  }
  watchSplit?.(text, separators);
  if (text === "" || separators === "") {
    checkLength(stringLength(text));
    return new List([...text]);
  }
  return new List(splitAt(text, separators.length === 1 && separators < "\ud800" ? separators : anyOf(separators)));
}
