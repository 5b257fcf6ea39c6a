import type { Span } from "../syntax/source.js";
import { parameterNames } from "../syntax/tree.js";
import { typeText } from "./declared.js";
import { occurrencesIn } from "./occurrences.js";
import type { View } from "./survey.js";
import { declaredType, type Entity, setsVariable, symbolsOf } from "./symbols.js";

export interface OutlineEntry extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly kind: "proc" | "variable" | "type";
  readonly detail: string;
  readonly children: OutlineEntry[];
}

/** A file's PROCs and types, and the variables that its top level sets. */
export function outlineOf({ survey, file }: View): OutlineEntry[] {
  const outline: OutlineEntry[] = [];
  const open: OutlineEntry[] = [];
  const listed = new Set<Entity>();
  for (const occurrence of occurrencesIn(file)) {
    const { name, kind, role, proc } = occurrence;
    const entity = symbolsOf(survey).entityOf(occurrence);
    if (kind === "variable" ? proc || listed.has(entity) || !setsVariable(occurrence) : role !== "definition") continue;
    listed.add(entity);
    const type = declaredType(entity);
    const detail = proc ? parameterNames(proc).join(" ") : type ? typeText(type) : "";
    const { start, end } = proc ?? occurrence;
    const entry = { name, nameSpan: occurrence, kind, detail, start, end: Math.max(end, occurrence.end), children: [] };
    while (open.length > 0 && open[open.length - 1].end < entry.end) open.pop();
    (open.at(-1)?.children ?? outline).push(entry);
    if (proc) open.push(entry);
  }
  return outline;
}
