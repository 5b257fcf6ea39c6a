// A backtracking engine takes exponential time only where a loop can match one text in two ways, as `(\w+\s?)*` can.
// Others, such as `(\w+,)*`, stay on JavaScript's engine, which is much the faster.
import { type Translation, translatePattern } from "./syntax.js";
import { childrenOf, holds, mayBeEmpty, mostPasses, type PatternNode, type Repeat, repeatingTree } from "./tree.js";

/** A character of the pattern. One that can be reached in two ways is in `next` twice. */
interface Position {
  readonly id: number;
  /** A bit for each sample character that it takes. */
  readonly samples: bigint;
  readonly next: Position[];
}

interface Paths {
  readonly first: readonly Position[];
  readonly last: readonly Position[];
  /** In how many ways it matches empty text, counted up to two. */
  readonly empties: number;
}

const EMPTY: Paths = { first: [], last: [], empties: 1 };
/** A loop of up to this many passes multiplies the work by little. */
const FEW = 8;
/** A loop that takes more steps than this to examine counts as ambiguous. */
const MOST_STEPS = 200_000;

/** Sets that overlap share an ASCII character, one that the pattern names, or one of each kind of the others. */
function sampler({ expression }: Translation): (source: string) => bigint {
  const ascii = Array.from({ length: 128 }, (_, code) => code);
  const escaped = Array.from(expression.source.matchAll(/\\u\{(\w+)\}/g), ([, hex]) => Number.parseInt(hex, 16));
  const kinds = "éÉ語٣‿¿€😀\xa0\xad\u0301";
  const chars = [...new Set([...String.fromCodePoint(...ascii, ...escaped), ...kinds, ...expression.source])];
  return (source) => {
    const set = new RegExp(source, expression.ignoreCase ? "isu" : "su");
    return BigInt(`0b${chars.map((char) => +set.test(char)).join("")}`);
  };
}

function times(count: number, positions: readonly Position[]): readonly Position[] {
  return count === 0 ? [] : count === 1 ? positions : [...new Set(positions), ...new Set(positions)];
}

function link(from: Paths, to: Paths): void {
  for (const position of from.last) position.next.push(...to.first);
}

function followed(a: Paths, b: Paths): Paths {
  link(a, b);
  return {
    first: [...a.first, ...times(a.empties, b.first)],
    last: [...times(b.empties, a.last), ...b.last],
    empties: Math.min(2, a.empties * b.empties),
  };
}

function either(a: Paths, b: Paths): Paths {
  return { first: [...a.first, ...b.first], last: [...a.last, ...b.last], empties: Math.min(2, a.empties + b.empties) };
}

function positionsOf(loop: Repeat, samplesOf: (source: string) => bigint): Position[] {
  const positions: Position[] = [];
  const pathsOf = (node: PatternNode): Paths => {
    if (node.type === "character") {
      const position = { id: positions.length, samples: samplesOf(node.token.source), next: [] };
      positions.push(position);
      return { first: [position], last: [position], empties: 0 };
    }
    if (node.type === "choice") return node.parts.map(pathsOf).reduce(either);
    if (node.type !== "repeat") return childrenOf(node).map(pathsOf).reduce(followed, EMPTY);
    if (node.body.type === "character" && node.min === node.max && node.max <= 64) {
      return Array.from({ length: node.max }, () => pathsOf(node.body)).reduce(followed, EMPTY);
    }
    const body = pathsOf(node.body);
    if (node.max > 1) link(body, body);
    return node.min === 0 ? { ...body, empties: 1 } : body;
  };
  pathsOf(loop);
  return positions;
}

/** Whether two paths that part can meet again, having read the same text. */
function pathsRejoin(positions: readonly Position[]): boolean {
  const pairs = new Map(positions.map((each) => [`${each.id} ${each.id}`, [each, each]]));
  let steps = 0;
  for (const [a, b] of pairs.values()) {
    steps += a.next.length * b.next.length;
    if (steps > MOST_STEPS || new Set(a.next).size < a.next.length) return true;
    for (const x of a.next) {
      for (const y of b.next) {
        if (x === y && a !== b) return true;
        if (x.samples & y.samples) pairs.set(`${x.id} ${y.id}`, [x, y]);
      }
    }
  }
  return false;
}

const isLoop = (node: PatternNode): node is Repeat => node.type === "repeat" && node.max > 1;
const isLongLoop = (node: PatternNode): boolean => isLoop(node) && (node.max > FEW || mostPasses(node) > 2 * FEW);

export function isAmbiguous(tree: PatternNode, translation: Translation): boolean {
  const samplesOf = sampler(translation);
  return holds(tree, (node) => {
    if (!isLoop(node) || node.body.type === "character" || !holds(node, isLongLoop)) return false;
    return (node.min > 1 && mayBeEmpty(node.body)) || pathsRejoin(positionsOf(node, samplesOf));
  });
}

/** Whether `guardedPattern` would run this pattern in any other way than `regexpPattern`. */
export function mayBacktrack(pattern: string, flags: number): boolean {
  const translation = pattern.includes(")") ? translatePattern(pattern, flags) : "";
  if (typeof translation === "string") return false;
  const tree = repeatingTree(translation);
  return tree !== undefined && isAmbiguous(tree, translation);
}
