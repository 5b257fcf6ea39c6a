// RE2 and JavaScript differ in two rules about loops. These rewrites make RE2 follow JavaScript's:
// an optional pass may not match empty text, and each pass forgets what the groups inside it matched before.
import { childrenOf, holds, mayBeEmpty, type PatternNode, type Repeat } from "./tree.js";

const NOTHING: PatternNode = { type: "sequence", parts: [] };
const MOST_BRANCHES = 200;

/** One way to match. It matches only empty text, or never does. */
interface Branch {
  readonly node: PatternNode;
  readonly isEmpty: boolean;
}

const sequence = (...parts: PatternNode[]): PatternNode => ({ type: "sequence", parts });

/** The ways to match a rewritten node, in the order in which they are tried. */
function branchesOf(node: PatternNode): Branch[] {
  if (!mayBeEmpty(node)) return [{ node, isEmpty: false }];
  switch (node.type) {
    case "choice":
      return node.parts.flatMap(branchesOf);
    case "sequence":
      return node.parts.reduce(continued, [{ node: NOTHING, isEmpty: true }]);
    case "group":
      return branchesOf(node.body).map((branch) => ({ ...branch, node: { ...node, body: branch.node } }));
    case "repeat": {
      if (node.min > 0) return branchesOf(sequence(...new Array(node.min).fill(node.body)));
      const none = { node: NOTHING, isEmpty: true };
      const some = node.max > 0 ? [{ node: { ...node, min: 1 }, isEmpty: false }] : [];
      return node.isLazy ? [none, ...some] : [...some, none];
    }
    default:
      return [{ node, isEmpty: true }];
  }
}

function continued(branches: Branch[], next: PatternNode): Branch[] {
  if (branches.length > MOST_BRANCHES) throw new RangeError("the pattern has too many ways to match nothing");
  const ways = branchesOf(next);
  return branches.flatMap(({ node, isEmpty }) =>
    (isEmpty ? ways : [{ node: next, isEmpty }]).map((way) => ({ ...way, node: sequence(node, way.node) })),
  );
}

function withoutEmptyPasses(loop: Repeat): PatternNode {
  const { body, min, max } = loop;
  if (!mayBeEmpty(body)) return loop;
  const parts = max === min ? [] : branchesOf(body).flatMap(({ node, isEmpty }) => (isEmpty ? [] : [node]));
  return sequence(
    min > 0 ? { ...loop, max: min } : NOTHING,
    parts.length > 0 ? { ...loop, body: { type: "choice", parts }, min: 0, max: max - min } : NOTHING,
  );
}

export interface Rewritten {
  readonly tree: PatternNode;
  /**
   * Each group, outer ones first, and the group that spans the latest pass of the loop around it. Those are added
   * here, with negative numbers. Group 0 is the whole match.
   */
  readonly passOf: ReadonlyMap<number, number>;
}

export function rewriteLoops(pattern: PatternNode): Rewritten {
  const passOf = new Map<number, number>();
  const rewritten = (node: PatternNode, pass: number): PatternNode => {
    if (node.type === "group") {
      passOf.set(node.number, pass);
      return { ...node, body: rewritten(node.body, node.number < 0 ? node.number : pass) };
    }
    if (node.type === "repeat") {
      const forgets =
        node.max > 1 && childrenOf(node.body).some((child) => holds(child, ({ type }) => type === "group"));
      const body: PatternNode = forgets ? { type: "group", number: -1 - passOf.size, body: node.body } : node.body;
      return withoutEmptyPasses({ ...node, body: rewritten(body, pass) });
    }
    return "parts" in node ? { ...node, parts: node.parts.map((part) => rewritten(part, pass)) } : node;
  };
  return { tree: rewritten(pattern, 0), passOf };
}
