// A loop that walks a text by STRING INDEX finds out once, not on each pass, how that text counts its characters.
import type * as ES from "estree";
import { mayChange } from "../analysis/effects.js";
import type { Binding } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { type BuiltinCall, operandValues, type Statement, type TreeNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./writers.js";

const MOST_PER_LOOP = 8;

/** The plain variable, known to exist, that a STRING subcommand is given. */
function subjectOf(writer: FunctionWriter, node: TreeNode, command: string): Binding | undefined {
  const [text] = node.type === "builtin" && node.row.name === command ? operandValues(node) : [];
  if (text?.type !== "read" || text.place.type !== "named" || text.place.index || text.place.key === COUNTER_KEY)
    return undefined;
  const variable = writer.scope.variableOf(text.place);
  return variable.storage === "scalar" && !writer.scope.unproven.has(text.place) ? variable : undefined;
}

export function withIndexedTexts(
  writer: FunctionWriter,
  loop: Statement,
  generate: () => ES.Statement[],
): ES.Statement[] {
  if (!writer.scope.indexesText) return generate();
  const indexed = new Set<Binding>();
  walk([loop], (node) => {
    const variable = subjectOf(writer, node, "STRING INDEX");
    if (variable && !writer.indexedTexts.has(variable) && indexed.size < MOST_PER_LOOP) indexed.add(variable);
  });
  const unchanged = [...indexed].filter((variable) => !mayChange(writer.analysis, writer.scope, loop, variable));
  const bindings = unchanged.map((variable): js.Declarator => {
    const name = writer.module.names.own(`${variable.name}Chars`, `chars ${variable.key} ${writer.blockDepth}`);
    writer.indexedTexts.set(variable, name);
    return [js.id(name), js.construct(writer.module.runtime("IndexedText"), [writer.variable(loop, variable)])];
  });
  const made = generate();
  for (const variable of unchanged) writer.indexedTexts.delete(variable);
  return bindings.length === 0
    ? made
    : [writer.at(loop, js.block([writer.at(loop, js.declare("const", bindings)), ...made]))];
}

export function indexedTextCall(writer: FunctionWriter, node: BuiltinCall): ES.Expression | undefined {
  if (writer.indexedTexts.size === 0) return undefined;
  const variable = subjectOf(writer, node, "STRING INDEX") ?? subjectOf(writer, node, "STRING LENGTH");
  const name = variable && writer.indexedTexts.get(variable);
  if (!name) return undefined;
  const [, index] = operandValues(node);
  return index
    ? writer.method(node, js.id(name), "at", value(writer, index))
    : writer.method(node, js.id(name), "length");
}
