// A plain word where a command takes a list or a handle: mostly a variable without its `$`.
import { foldCase } from "../../../runtime/values/value.js";
import type { BuiltinCall, Expression } from "../../syntax/tree.js";
import { literal } from "../../syntax/word.js";
import { TAKES_LIST } from "../usage.js";
import { isCommand, isProvoked, type Spot } from "./spot.js";

const TAKES_HANDLE = /^(GETS|READ|EOF|CLOSE|FLUSH|SEEK|TELL|EVENT CREATE|EVENT DELETE)$/;
const HANDLE = /^(std(in|out|err)|(file|sock)?\d+)$/;

/** Tells whether it warned. */
export function checkBareName(word: Expression, spot: Spot): boolean {
  const usage = word.type === "literal" && word.isBare ? spot.variables.find(foldCase(word.text)) : undefined;
  if (!usage || usage.writers.size === 0) return false;
  const name = spot.quote(word);
  const hint = usage.asArray && !usage.asScalar ? `write [ARRAY NAMES ${name}] for its keys` : `write $${name}`;
  spot.warn(word, "name-as-value", `this is the word "${name}", and not the variable's value`, hint);
  return true;
}

function checkHandle(word: Expression, spot: Spot): boolean {
  if (word.type !== "literal" || HANDLE.test(word.text) || isProvoked(word, spot)) return false;
  if (checkBareName(word, spot)) return true;
  const hint = /[:?>]\s*$/.test(word.text)
    ? `to prompt, write PUTSN ${spot.quote(word)} and then [GETS]`
    : `a handle is stdin, stdout, stderr or what OPEN returns: write SET f [OPEN ${spot.quote(word)}], and pass $f`;
  spot.warn(word, "bad-argument", `can not find channel named "${word.text}"`, hint);
  return true;
}

/** `PUTS out "text"` prints both words. Its operand is already their joined text. */
function checkOutputHandle({ start, end }: Expression, spot: Spot): boolean {
  const [, name] = /^(\w+)[ \t]+["$[]/.exec(spot.text.slice(start, Math.min(end, start + 60))) ?? [];
  const isOpened = name !== undefined && isCommand(spot.variables.find(foldCase(name))?.given[0]?.value, "OPEN");
  return isOpened && checkBareName(literal(name, { start, end: start + name.length }, true), spot);
}

/** Tells whether it warned. */
export function checkFirstWord(node: BuiltinCall, spot: Spot): boolean {
  const { name } = node.row;
  const [first] = node.operands;
  if (!first || !("value" in first)) return false;
  if (TAKES_LIST.has(name)) return checkBareName(first.value, spot);
  if (name === "PUTS" || name === "PUTSN") return checkOutputHandle(first.value, spot);
  return TAKES_HANDLE.test(name) && checkHandle(first.value, spot);
}
