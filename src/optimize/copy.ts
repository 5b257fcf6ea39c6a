import type { Span } from "../syntax/source.js";
import type { TreeNode } from "../syntax/tree.js";

/** The fields that lead into the table of built-ins. */
const SHARED: ReadonlySet<string> = new Set(["row", "implementation", "definition", "as"]);

/** A statement may become several. */
type Replace = (child: TreeNode) => TreeNode | TreeNode[];

function copyOf(value: unknown, replace: Replace): unknown {
  if (Array.isArray(value)) return value.flatMap((item) => copyOf(item, replace));
  if (typeof value !== "object" || value === null) return value;
  return "type" in value ? replace(value as TreeNode) : withChildren(value, replace);
}

/** A copy of a node, with other children. */
export function withChildren<Node extends object>(node: Node, replace: Replace): Node {
  const fields = Object.entries(node).map(([name, value]) => [name, SHARED.has(name) ? value : copyOf(value, replace)]);
  return Object.fromEntries(fields);
}

/** A copy for use in another place, to which the source map must then lead. */
export function movedTo<Node extends TreeNode>({ start, end }: Span, node: Node): Node {
  return { ...withChildren(node, (child) => movedTo({ start, end }, child)), start, end };
}
