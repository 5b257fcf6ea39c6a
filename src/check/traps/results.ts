// Commands that look as if they changed a variable, but only return a new value.
import type { Expression } from "../../syntax/tree.js";
import { contains } from "../../syntax/walk.js";
import { commandWords } from "../written-lists.js";
import type { Spot } from "./spot.js";

/** Each with the place of the word that it seems to change. */
const EDITS: ReadonlyMap<string, number> = new Map([
  ...["LSORT", "LINSERT", "LREPLACE", "LRANGE", "CONCAT"].map((name) => [name, 0] as const),
  ...["TRIM", "TRIMLEFT", "TRIMRIGHT", "TOUPPER", "TOLOWER", "TOTITLE", "REPLACE", "REVERSE"].map(
    (name) => [`STRING ${name}`, 0] as const,
  ),
  ["STRING MAP", 1],
  ["REGSUB", 1],
]);

function remedy(command: Expression, spot: Spot): string | undefined {
  if (command.type === "arithmetic") {
    const hasEffect = contains(command, ({ type }) => !/^(arithmetic|unary|number|literal|read|named)$/.test(type));
    const isLast = spot.variables.scope.proc?.body.at(-1)?.end === command.end;
    return hasEffect ? undefined : `${isLast ? "RETURN" : "SET name"} [${spot.quote(command)}]`;
  }
  const at = command.type === "builtin" ? EDITS.get(command.row.name) : undefined;
  if (command.type !== "builtin" || at === undefined || command.operands.some(({ as }) => as === "output")) return;
  const subject = commandWords(command)[at];
  return subject?.type === "read" ? `SET ${spot.quote(subject).slice(1)} [${spot.quote(command)}]` : undefined;
}

export function checkDroppedResult(command: Expression, spot: Spot): void {
  const form = remedy(command, spot);
  // In a TRY it tests its words.
  if (form === undefined || spot.ancestors.some(({ type }) => type === "try")) return;
  spot.warn(command, "unused-result", "this changes nothing, and its result is dropped", `write ${form}`);
}
