// FOREACH takes one name, and then its list or the elements themselves, so almost any header is accepted.
import { foldCase } from "../../../runtime/values/value.js";
import { type Expression, type Foreach, operandValues } from "../../syntax/tree.js";
import { checkBareName } from "./bare-names.js";
import { checkBraces } from "./braces.js";
import { isCommand, type Spot } from "./spot.js";

const bareText = (word: Expression | undefined): string => (word?.type === "literal" && word.isBare ? word.text : "");

/** The names that the header seems to give, if there are several. */
function namesOf({ place }: Foreach, items: readonly Expression[], hasIn: boolean, spot: Spot): string[] {
  const keyword = items.findLastIndex((item) => /^in$/i.test(bareText(item)));
  const isKeyword = keyword >= 0 && keyword < items.length - 1;
  const own = spot.text.slice(place.start, place.end);
  if (hasIn) {
    const isSecondList = isKeyword && bareText(items[keyword]) === "IN" && items[keyword + 1].type !== "literal";
    return isSecondList ? [own, bareText(items[keyword - 1])] : place.type === "named" && !place.index ? [own] : [];
  }
  const others = items.slice(0, isKeyword ? keyword : -1).map(bareText);
  const isVariable = (name: string): boolean => spot.variables.find(foldCase(name))?.writers.size === 0;
  const areNames = isKeyword
    ? bareText(items[keyword]) === "IN" || items[keyword + 1].type !== "literal" || others.every(isVariable)
    : own.startsWith("{") || (bareText(items.at(-1)) === "" && others.every(isVariable));
  return areNames && !others.includes("") ? [own, ...others] : [];
}

function checkNames(node: Foreach, items: readonly Expression[], spot: Spot): boolean {
  const hasIn = /\sin\s/i.test(spot.text.slice(node.place.end, node.list.start));
  const names = namesOf(node, items, hasIn, spot).flatMap((name) => name.match(/[^\s,{}()"]+/g) ?? []);
  if (names.length < 2) return false;
  const list = items[items.length - 1];
  const [first, second] = names;
  const array = isCommand(list, "ARRAY GET") && "place" in list.operands[0] && spot.quote(list.operands[0].place);
  const hint = array
    ? `write FOREACH ${first} IN [ARRAY NAMES ${array}] DO, and SET ${second} $${array}($${first}) in the loop`
    : `count instead: FOR 0 TO [LLENGTH $list] - 1 STEP ${names.length} DO SET ${first} [LINDEX $list $__FOR]; SET ${second} [LINDEX $list $__FOR+1]`;
  const span = { start: node.place.start, end: node.list.end };
  spot.warn(span, "foreach-header", `FOREACH takes one variable, so "${second}" is never set`, hint);
  return true;
}

function checkElements({ list, place }: Foreach, items: readonly Expression[], spot: Spot): void {
  const words = items.map(bareText);
  const { text } = spot;
  const warn = (message: string, hint: string): void => spot.warn(list, "foreach-header", message, hint);
  if (words[1] === "TO" && (items.length === 3 || words[3] === "STEP") && !/^\p{L}/u.test(words[0])) {
    warn("TO is one of the elements here", `write FOR ${spot.quote(list)} DO, and read the count as $__FOR`);
  } else if (items.length === 2 && /^(of|=|:)$/i.test(words[0]) && items[1].type !== "literal") {
    warn(`${words[0]} is one of the elements here`, `write FOREACH ${spot.quote(place)} IN ${spot.quote(items[1])} DO`);
  } else if (items.length > 2 && items.every(({ end }, at) => (text[end - 1] === ",") === at < items.length - 1)) {
    const plain = spot.quote(list).replace(/,(?=\s)|^\(|\)$/g, "");
    warn("the commas are part of the elements", `put only spaces between them: ${plain}`);
  }
}

export function checkForeach(node: Foreach, spot: Spot): void {
  const { list } = node;
  const isSpelt = isCommand(list, "LIST") && list.operands.length > 1 && operandValues(list)[0].start === list.start;
  const items = isSpelt ? operandValues(list) : [list];
  if (checkNames(node, items, spot)) return;
  if (isSpelt) checkElements(node, items, spot);
  else checkBareName(list, spot) || checkBraces(node, spot, items);
}
