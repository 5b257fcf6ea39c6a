// Lists that a variable edits in place. The rules are in the runtime's file of the same name.
import type * as ES from "estree";
import { mayChange } from "../analysis/effects.js";
import { LIST, type Variable } from "../analysis/model.js";
import { selfEditOf } from "../analysis/places.js";
import { type BuiltinCall, type Expression, operandValues, type Place } from "../syntax/tree.js";
import type { Context } from "./context.js";
import { value } from "./expressions.js";
import { plainRead, store } from "./variables.js";

const EDITS = { LAPPEND: "ownAppend", LRANGE: "ownRange", LREPLACE: "ownReplace" } as const;

/** The variable of a place, if it may own its list: every read of it must be one that the compiler sees. */
function ownerOf({ scope, analysis, compat }: Context, place: Place): Variable | undefined {
  const variable = place.type === "named" && !place.index ? scope.variableOf(place) : undefined;
  if (!variable?.editsItself || variable.storage !== "scalar") return undefined;
  return variable.isGlobal && (analysis.hasOpenGlobals || (compat && variable.isUsedInProcs)) ? undefined : variable;
}

export function releasing(g: Context, place: Place, read: ES.Expression): ES.Expression {
  return ownerOf(g, place) && g.kinds.ofPlace(place) & LIST ? g.module.helper("released", read) : read;
}

function staysTheSame(g: Context, variable: Variable, words: readonly Expression[]): boolean {
  return !words.some((word) => mayChange(g.analysis, g.scope, word, variable));
}

/** LINDEX and LLENGTH keep no reference, so they need not release. */
export function lookingCall(g: Context, node: BuiltinCall): ES.Expression | undefined {
  if (node.row.name !== "LINDEX" && node.row.name !== "LLENGTH") return undefined;
  const [list, ...rest] = operandValues(node);
  const variable = list.type === "read" ? ownerOf(g, list.place) : undefined;
  if (list.type !== "read" || !variable || !staysTheSame(g, variable, rest)) return undefined;
  return g.run(node, node.implementation.run, plainRead(g, list), ...rest.map((word) => value(g, word)));
}

/** A statement that edits its variable's own list. */
export function ownEdit(g: Context, node: Expression): ES.Expression | undefined {
  if (node.type !== "set" && node.type !== "lappend") return undefined;
  const { place } = node;
  const variable = ownerOf(g, place);
  if (!variable || place.type !== "named") return undefined;
  const edit = node.type === "set" ? selfEditOf(node) : undefined;
  const isPlainAppend = node.type === "lappend" && !g.scope.unproven.has(place);
  const [list, ...words] = edit
    ? operandValues(edit)
    : isPlainAppend
      ? [{ ...node, type: "read", place } as const, ...node.items]
      : [];
  if (list?.type !== "read" || !staysTheSame(g, variable, words)) return undefined;
  const run = EDITS[(edit?.row.name ?? "LAPPEND") as keyof typeof EDITS];
  return store(
    g,
    node,
    place,
    g.run(edit ?? node, run, plainRead(g, list), ...words.map((word) => value(g, word))),
    LIST,
  );
}
