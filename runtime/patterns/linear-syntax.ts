// Writes a pattern in RE2's syntax.
import { NOCASE } from "./flags.js";
import type { Token } from "./syntax.js";
import { mostPasses, type PatternNode, type Repeat } from "./tree.js";

const MOST_NODES = 50_000;
/** RE2 refuses counted loops that come to more passes than this. */
const MOST_COUNTED = 1000;

/** What JavaScript means by `\s` and `\S`. RE2's are ASCII. */
const SPACE = "\\t-\\r \\xa0\\x{1680}\\x{2000}-\\x{200a}\\x{2028}\\x{2029}\\x{202f}\\x{205f}\\x{3000}\\x{feff}";
const NOT_SPACE =
  "\\x00-\\x08\\x0e-\\x1f!-\\x9f\\xa1-\\x{167f}\\x{1681}-\\x{1fff}\\x{200b}-\\x{2027}\\x{202a}-\\x{202e}" +
  "\\x{2030}-\\x{205e}\\x{2060}-\\x{2fff}\\x{3001}-\\x{fefe}\\x{ff00}-\\x{10ffff}";

function characterSource({ source }: Token): string {
  const rewritten = source.replace(/\\(?:u(\w{4})|c(.)|.)/gs, (sequence, unit?: string, control?: string) => {
    if (unit) return `\\x{${unit}}`;
    if (control) return `\\x{${(control.charCodeAt(0) % 32).toString(16)}}`;
    return sequence === "\\u" ? "\\x" : sequence === "\\s" ? SPACE : sequence === "\\S" ? NOT_SPACE : sequence;
  });
  return source[0] === "\\" ? `[${rewritten}]` : rewritten;
}

/** Word boundaries are ASCII in RE2: see stand-ins.ts. */
const WORD_BOUNDARIES: Readonly<Record<string, string>> = {
  "\\b": "\\b",
  "\\y": "\\b",
  "\\B": "\\B",
  "\\Y": "\\B",
  "\\m": "\\b(?<!\\w)",
  "[[:<:]]": "\\b(?<!\\w)",
  "\\M": "\\b(?<=\\w)",
  "[[:>:]]": "\\b(?<=\\w)",
};

export function isWordBoundary({ written }: Token): boolean {
  return Object.hasOwn(WORD_BOUNDARIES, written);
}

function assertionSource({ written, source }: Token): string {
  const isLineAnchor = (written === "^" || written === "$") && source !== written;
  return WORD_BOUNDARIES[written] ?? (isLineAnchor ? `(?m:${written})` : source);
}

const countOf = ({ min, max }: Repeat): number => (Number.isFinite(max) ? max : min);

/** The same loop, with its first pass written out. */
function peeled(loop: Repeat): PatternNode {
  const rest = { ...loop, min: Math.max(0, loop.min - 1), max: loop.max - 1 };
  const body: PatternNode = { type: "sequence", parts: [loop.body, rest] };
  return loop.min > 0 ? body : { ...loop, body, max: 1 };
}

/** `groups` has the number in the tree of each of RE2's groups. A rewritten tree may hold a group more than once. */
export function linearSource(tree: PatternNode, flags: number): { source: string; groups: number[] } {
  const groups = [0];
  let nodes = 0;
  const sourceOf = (node: PatternNode): string => {
    if (++nodes > MOST_NODES) throw new RangeError("the pattern is too large");
    switch (node.type) {
      case "character":
        return characterSource(node.token);
      case "assertion":
        return assertionSource(node.token);
      case "sequence":
        return node.parts.map(sourceOf).join("");
      case "choice":
        return `(?:${node.parts.map(sourceOf).join("|")})`;
      case "group":
        groups.push(node.number);
        return `(${sourceOf(node.body)})`;
      case "repeat": {
        if (countOf(node) > 1 && mostPasses(node, countOf) > MOST_COUNTED) return sourceOf(peeled(node));
        const most = Number.isFinite(node.max) ? node.max : "";
        return `(?:${sourceOf(node.body)}){${node.min},${most}}${node.isLazy ? "?" : ""}`;
      }
    }
  };
  return { source: `(?s${flags & NOCASE ? "i" : ""})${sourceOf(tree)}`, groups };
}
