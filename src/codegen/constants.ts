// What is prepared once, before the program starts.
import type * as ES from "estree";
import type { RuntimeName } from "../commands/builtin.js";
import { isWrittenList } from "../optimize/written-lists.js";
import type { Expression, Literal } from "../syntax/tree.js";
import type { FunctionWriter } from "./function-writer.js";
import { capitalized } from "./names.js";

/** Names a constant after the words in it, or after the variable being set, or else after its PROC. */
function constantName({ purpose, scope }: FunctionWriter, prepare: string, source: string): string {
  const words = source.replace(/[%\\][-+#\d.*]*\w|\[[^\]]*\]/g, " ").match(/[a-z]{3,12}/gi) ?? [];
  const [first = purpose ?? scope.proc?.name ?? "line", second = ""] = words.map((word) => word.toLowerCase());
  const kind = /^(format|scan)/.test(prepare) ? "Format" : (/[A-Z][a-z]+$/.exec(prepare)?.[0] ?? "Glob");
  return first + capitalized(second) + kind;
}

export function prepared(writer: FunctionWriter, prepare: RuntimeName, { text }: Literal): ES.Expression {
  return writer.module.prepared(constantName(writer, prepare, text), prepare, text);
}

/** The elements of a written list, where they may be needed more than once. */
export function preparedList(writer: FunctionWriter, word: Expression): ES.Expression | undefined {
  const isRepeated = writer.plan.isOptimized && (writer.loopDepth > 0 || writer.scope.proc);
  return isRepeated && isWrittenList(word) ? prepared(writer, "toList", word) : undefined;
}
