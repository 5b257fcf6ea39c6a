// The declaration files that lie beside sources.
import { writeFileSync } from "node:fs";
import { DECLARATIONS_HEADER } from "../emit/declarations.js";
import { readIfPresent } from "./files.js";

function textAt(path: string): string {
  return Buffer.from(readIfPresent(path) ?? []).toString();
}

/** Whether nothing that a person wrote lies there. */
export function canReplace(path: string): boolean {
  const present = textAt(path);
  return present === "" || present.startsWith(DECLARATIONS_HEADER);
}

/** Leaves an unchanged file alone, so that watchers stay quiet, and the files of dependencies too. */
export function renewDeclarations(path: string, dts: string): void {
  if (!/[\\/]node_modules[\\/]/.test(path) && canReplace(path) && textAt(path) !== dts) writeFileSync(path, dts);
}
