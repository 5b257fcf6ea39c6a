import { parseList } from "../../runtime/values/list-parser.js";
import { type BuiltinCall, type Expression, operandValues } from "../syntax/tree.js";
import { literal, partsOfWord } from "../syntax/word.js";

/** The elements of a `[LIST …]` or of a literal. Those of a literal all have its place. */
export function writtenItems(list: Expression): readonly Expression[] | undefined {
  if (list.type === "builtin" && list.row.name === "LIST") return operandValues(list);
  const items = list.type === "literal" ? parseList(list.text) : undefined;
  return Array.isArray(items) ? items.map((item) => literal(item, list, true)) : undefined;
}

/** The words of a built-in. The list of an LSORT comes first, even if a computed option is written before it. */
export function commandWords(node: BuiltinCall): Expression[] {
  const words = operandValues(node);
  const [position, ...rest] = node.operands;
  const list = node.implementation.run === "listSortAt" && "constant" in position && rest[Number(position.constant)];
  return list && "value" in list ? [list.value, ...words.filter((word) => word !== list.value)] : words;
}

export function pairsOf(items: readonly Expression[]): [key: Expression, value: Expression][] {
  return items.flatMap((key, at) =>
    at % 2 === 0 && at + 1 < items.length ? [[key, items[at + 1]] as [Expression, Expression]] : [],
  );
}

/** A written key up to its first comma, if that part is known. */
export function fieldNamed(key: Expression): string | undefined {
  const [first] = partsOfWord(key);
  if (first.type !== "literal") return undefined;
  return first === key || first.text.includes(",") ? first.text.split(",")[0] : undefined;
}
