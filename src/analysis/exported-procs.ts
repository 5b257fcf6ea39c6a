import type { ProcDefinition } from "../syntax/tree.js";
import type { Analysis } from "./model.js";

/** The PROCs at the top level of the entry and of the files that its top level SOURCEs; of each name, the last. */
export function exportedProcs({ top }: Analysis): ProcDefinition[] {
  const procs = new Map<string, ProcDefinition>();
  for (const file of [...top.sourcedFiles, top.file]) {
    for (const statement of file.body) if (statement.type === "proc") procs.set(statement.key, statement);
  }
  return [...procs.values()];
}

/** A module that exports `then` would be taken for a promise by `import()`, so that PROC is only in `procs`. */
export function isNamedExport({ name }: ProcDefinition): boolean {
  return name !== "then" && name !== "__esModule";
}
