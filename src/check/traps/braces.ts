// Braces group words in Tcl. Here they are ordinary characters.
import { type Expression, operandValues, type TreeNode } from "../../syntax/tree.js";
import { outline } from "../../syntax/word.js";
import { isCommand, type Spot } from "./spot.js";

/** The commands that seldom want a brace itself. GLOB, EXEC and most of STRING do. */
const TAKERS =
  /^(L[A-Z]+|CONCAT|JOIN|SPLIT|ARRAY SET|FORMAT|SCAN|REGEXP|REGSUB|PUTSN?|ERROR|STRING (MAP|MATCH|LENGTH|TO[A-Z]+|REVERSE))$/;

function wordsOf(node: TreeNode): readonly Expression[] {
  if (node.type === "builtin") return TAKERS.test(node.row.name) ? operandValues(node) : [];
  if (node.type === "eval") return [node.text];
  if (node.type === "lappend") return node.items;
  if (node.type === "set" || node.type === "return") return [node.value];
  return node.type === "call" ? node.args : [];
}

/** `{name}` is a common placeholder in templates, and JSON and generated code have braces of their own. */
function isMeant(node: TreeNode, inside: string, { ancestors }: Spot): boolean {
  if (/^\s*["{]|^\s*\w+:|;/.test(inside)) return true;
  if (node.type !== "builtin") return false;
  const { name } = node.row;
  if (name.startsWith("PUTS")) return !/^\S+\s/.test(inside) || inside.includes(",");
  if (name === "STRING MATCH") return !/\w/.test(inside) || !/[*?]/.test(inside);
  if (name.startsWith("REG")) return /^\w*$|^\(.*\)$/.test(inside);
  return name === "LIST" && /^\S+$/.test(inside) && ancestors.at(-1)?.type !== "foreach";
}

function rightForm(node: TreeNode, inside: string, spot: Spot): string {
  const isPattern = node.type === "builtin" && node.row.name.startsWith("REG");
  if (isPattern || node.type === "eval") return `'${inside}'`;
  return isCommand(node, "LIST") && spot.ancestors.at(-1)?.type === "foreach"
    ? `[LIST ${inside.trim()}]`
    : `"${inside}"`;
}

/** Looks among the words of a command, and tells whether it warned. */
export function checkBraces(node: TreeNode, spot: Spot, words = wordsOf(node)): boolean {
  const { text } = spot;
  const first = words.findIndex(({ start }) => text[start] === "{");
  if (first < 0) return false;
  const closes = (word: Expression): boolean => text[word.end - 1] === "}" && outline(word, " ").endsWith("}");
  const last = words.findIndex((word, at) => at >= first && closes(word));
  if (last < 0) return false;
  const span = { start: words[first].start, end: words[last].end };
  // A lone brace among other words is a character, as in a list of punctuation.
  const isLone = words[first].end === span.start + 1;
  const inside = text.slice(span.start + 1, span.end - 1);
  if ((isLone && !/^[\s\w$]*\w/.test(inside)) || isMeant(node, inside, spot)) return false;
  const shown = spot.quote({ start: span.start + 1, end: span.end - 1 });
  const hint = `write ${rightForm(node, shown, spot)}; where the braces are meant, put them inside quotes`;
  spot.warn(span, "braces-do-not-group", "braces do not group words: these are part of the text", hint);
  return true;
}
