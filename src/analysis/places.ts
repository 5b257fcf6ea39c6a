import type { Implementation, RuntimeName } from "../commands/builtin.js";
import { SOCKET_WAITS } from "../commands/world.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Program } from "../syntax/program.js";
import type { Block, Place, TreeNode } from "../syntax/tree.js";
import type { Scope } from "./model.js";

/** `update` reads a variable if it exists, then writes it. `output` may or may not write it. */
export type Use = "read" | "write" | "update" | "output" | "unset" | "exists" | "array" | "link";

/** Visits the places that a node itself uses, not those of its children. */
export function eachPlace(node: TreeNode, visit: (place: Place, use: Use) => void): void {
  switch (node.type) {
    case "read":
    case "exists":
      visit(node.place, node.type);
      break;
    case "set":
    case "foreach":
    case "try":
      visit(node.place, "write");
      break;
    case "for":
      visit(node.counter, "write");
      break;
    case "incr":
    case "append":
    case "lappend":
      visit(node.place, "update");
      break;
    case "unset":
    case "global":
      for (const place of node.places) visit(place, node.type === "unset" ? "unset" : "link");
      break;
    case "builtin":
      for (const operand of node.operands) if ("place" in operand) visit(operand.place, operand.as);
      break;
  }
}

export function isWrite(use: Use): boolean {
  return use === "write" || use === "update" || use === "output";
}

/** Whether a node itself does more to some place than look at it. */
export function changesPlace(node: TreeNode): boolean {
  let found = false;
  eachPlace(node, (_, use) => {
    found ||= use !== "read" && use !== "exists";
  });
  return found;
}

/** Whether a node runs code that the compiler has not seen. */
export function isEvaluation(program: Program, node: TreeNode): boolean {
  return node.type === "eval" || node.type === "invoke" || (node.type === "source" && !program.sourced.has(node));
}

/** The code that runs in a scope: its own body, then each file that it SOURCEs. */
export function bodiesOf(
  scope: Scope,
): { readonly body: Block; readonly file: ParsedFile; readonly isSourced: boolean }[] {
  const sourced = [...scope.sourcedFiles].map((file) => ({ body: file.body, file, isSourced: true }));
  // An entry that SOURCEs itself runs as a sourced file from the start.
  if (!scope.proc && scope.sourcedFiles.has(scope.file)) return sourced;
  return [{ body: scope.proc?.body ?? scope.file.body, file: scope.file, isSourced: false }, ...sourced];
}

/** The function that replaces a built-in's own under `async`, if the built-in can wait in this program. */
export function waitingRun(program: Program, { run, asyncRun }: Implementation): RuntimeName | undefined {
  const forSockets = SOCKET_WAITS[run];
  return (
    asyncRun ?? (forSockets && [...program.modules.values()].some((each) => each.isBuiltIn) ? forSockets : undefined)
  );
}
