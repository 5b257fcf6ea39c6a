// Lists that a variable edits in place. The rules are in the runtime's file of the same name.
import type * as ES from "estree";
import { mayChange } from "../analysis/effects.js";
import { type Binding, LIST } from "../analysis/model.js";
import { selfEditOf } from "../analysis/places.js";
import { type BuiltinCall, type Expression, operandValues, type Place } from "../syntax/tree.js";
import { value } from "./expressions.js";
import { plainRead, store } from "./variables.js";
import type { FunctionWriter } from "./writers.js";

const EDITS = { LAPPEND: "ownAppend", LRANGE: "ownRange", LREPLACE: "ownReplace" } as const;

/** The variable of a place, if it may own its list: every read of it must be one that the compiler sees. */
function ownerOf({ scope, analysis, compat }: FunctionWriter, place: Place): Binding | undefined {
  const variable = place.type === "named" && !place.index ? scope.variableOf(place) : undefined;
  if (!variable?.editsItself || variable.storage !== "scalar") return undefined;
  return variable.isGlobal && (analysis.hasOpenGlobals || (compat && variable.isUsedInProcs)) ? undefined : variable;
}

export function releasing(writer: FunctionWriter, place: Place, read: ES.Expression): ES.Expression {
  return ownerOf(writer, place) && writer.kinds.ofPlace(place) & LIST ? writer.module.helper("released", read) : read;
}

function staysTheSame(writer: FunctionWriter, variable: Binding, words: readonly Expression[]): boolean {
  return !words.some((word) => mayChange(writer.analysis, writer.scope, word, variable));
}

/** LINDEX and LLENGTH keep no reference, so they need not release. */
export function lookingCall(writer: FunctionWriter, node: BuiltinCall): ES.Expression | undefined {
  if (node.row.name !== "LINDEX" && node.row.name !== "LLENGTH") return undefined;
  const [list, ...rest] = operandValues(node);
  const variable = list.type === "read" ? ownerOf(writer, list.place) : undefined;
  if (list.type !== "read" || !variable || !staysTheSame(writer, variable, rest)) return undefined;
  return writer.run(node, node.implementation.run, plainRead(writer, list), ...rest.map((word) => value(writer, word)));
}

/** A statement that edits its variable's own list. */
export function ownEdit(writer: FunctionWriter, node: Expression): ES.Expression | undefined {
  if (node.type !== "set" && node.type !== "lappend") return undefined;
  const { place } = node;
  const variable = ownerOf(writer, place);
  if (!variable || place.type !== "named") return undefined;
  const edit = node.type === "set" ? selfEditOf(node) : undefined;
  const isPlainAppend = node.type === "lappend" && !writer.scope.unproven.has(place);
  const [list, ...words] = edit
    ? operandValues(edit)
    : isPlainAppend
      ? [{ ...node, type: "read", place } as const, ...node.items]
      : [];
  if (list?.type !== "read" || !staysTheSame(writer, variable, words)) return undefined;
  const run = EDITS[(edit?.row.name ?? "LAPPEND") as keyof typeof EDITS];
  return store(
    writer,
    node,
    place,
    writer.run(edit ?? node, run, plainRead(writer, list), ...words.map((word) => value(writer, word))),
    LIST,
  );
}
