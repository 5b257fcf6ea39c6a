// A loop that walks a text by STRING INDEX finds out once, not on each pass, how that text counts its characters.
import type * as ES from "estree";
import { mayChange } from "../analysis/effects.js";
import type { Variable } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { type BuiltinCall, operandValues, type Statement, type TreeNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";

const MOST_PER_LOOP = 8;

/** The plain variable, known to exist, that a STRING subcommand is given. */
function subjectOf(g: Context, node: TreeNode, command: string): Variable | undefined {
  const [text] = node.type === "builtin" && node.row.name === command ? operandValues(node) : [];
  if (text?.type !== "read" || text.place.type !== "named" || text.place.index || text.place.key === COUNTER_KEY)
    return undefined;
  const variable = g.scope.variableOf(text.place);
  return variable.storage === "scalar" && !g.scope.unproven.has(text.place) ? variable : undefined;
}

export function withIndexedTexts(g: Context, loop: Statement, generate: () => ES.Statement[]): ES.Statement[] {
  if (!g.scope.indexesText) return generate();
  const indexed = new Set<Variable>();
  walk([loop], (node) => {
    const variable = subjectOf(g, node, "STRING INDEX");
    if (variable && !g.indexedTexts.has(variable) && indexed.size < MOST_PER_LOOP) indexed.add(variable);
  });
  const unchanged = [...indexed].filter((variable) => !mayChange(g.analysis, g.scope, loop, variable));
  const bindings = unchanged.map((variable): js.Binding => {
    const name = g.module.names.own(`${variable.name}Chars`, `chars ${variable.key} ${g.blockDepth}`);
    g.indexedTexts.set(variable, name);
    return [js.id(name), js.construct(g.module.runtime("IndexedText"), [g.variable(loop, variable)])];
  });
  const made = generate();
  for (const variable of unchanged) g.indexedTexts.delete(variable);
  return bindings.length === 0 ? made : [g.at(loop, js.block([g.at(loop, js.declare("const", bindings)), ...made]))];
}

export function indexedTextCall(g: Context, node: BuiltinCall): ES.Expression | undefined {
  if (g.indexedTexts.size === 0) return undefined;
  const variable = subjectOf(g, node, "STRING INDEX") ?? subjectOf(g, node, "STRING LENGTH");
  const name = variable && g.indexedTexts.get(variable);
  if (!name) return undefined;
  const [, index] = operandValues(node);
  return index ? g.method(node, js.id(name), "at", value(g, index)) : g.method(node, js.id(name), "length");
}
