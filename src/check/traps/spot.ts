import type { Analysis } from "../../analysis/model.js";
import type { Span } from "../../syntax/source.js";
import type { TreeNode } from "../../syntax/tree.js";
import type { Variables } from "../variables.js";

/** What a rule knows about the place of the node that it judges. */
export interface Spot {
  readonly analysis: Analysis;
  readonly variables: Variables;
  /** The text of the file. */
  readonly text: string;
  /** The nodes around it, outermost first. */
  readonly ancestors: readonly TreeNode[];
  /** Its source, for a hint: a long one is an ellipsis. */
  quote(span: Span): string;
  /** A hint that names the PROC nearest to a misspelt name. */
  nearProc(name: string): string | undefined;
  warn(span: Span, code: string, message: string, hint: string): void;
}

export function isCommand(node: TreeNode | undefined, name: string): node is TreeNode & { type: "builtin" } {
  return node?.type === "builtin" && node.row.name === name;
}

/** A TRY that starts with the command may be there for its error. */
export function isProvoked(node: TreeNode, { ancestors }: Spot): boolean {
  return ancestors.some((around, at) => around.type === "try" && around.body[0] === (ancestors[at + 1] ?? node));
}
