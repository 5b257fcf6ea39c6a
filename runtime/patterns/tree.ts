// The structure of a pattern that JavaScript has accepted.
import type { Token, Translation } from "./syntax.js";

export interface Repeat {
  readonly type: "repeat";
  readonly body: PatternNode;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export type PatternNode =
  /** One character of a set, or a condition that takes none. */
  | { readonly type: "character" | "assertion"; readonly token: Token }
  | { readonly type: "sequence" | "choice"; readonly parts: readonly PatternNode[] }
  | { readonly type: "group"; readonly number: number; readonly body: PatternNode }
  | Repeat;

const ASSERTION = /^([$^]|\\[AZmMbByY]|\[\[:[<>]:\]\])$/;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})$/;
/** Later passes recurse over the tree. */
const MOST_GROUPS = 1000;

function boundsOf([quantifier, least, comma, most]: RegExpExecArray): [min: number, max: number] {
  if (least === undefined) return [quantifier === "+" ? 1 : 0, quantifier === "?" ? 1 : Number.POSITIVE_INFINITY];
  return [+least, !comma ? +least : most ? +most : Number.POSITIVE_INFINITY];
}

function parse(tokens: readonly Token[]): PatternNode {
  let at = 0;
  let groups = 0;
  const peek = (): string | undefined => tokens[at]?.written;

  function atom(): PatternNode {
    const token = tokens[at++];
    if (token.written[0] !== "(") return { type: ASSERTION.test(token.written) ? "assertion" : "character", token };
    const number = token.written === "(" ? ++groups : 0;
    const body = choice();
    at++;
    return number ? { type: "group", number, body } : body;
  }

  function term(): PatternNode {
    const body = atom();
    const quantifier = QUANTIFIER.exec(peek() ?? "");
    if (!quantifier) return body;
    at++;
    const isLazy = peek() === "?";
    if (isLazy) at++;
    const [min, max] = boundsOf(quantifier);
    return { type: "repeat", body, min, max, isLazy };
  }

  function sequence(): PatternNode {
    const parts: PatternNode[] = [];
    while (at < tokens.length && peek() !== "|" && peek() !== ")") parts.push(term());
    return { type: "sequence", parts };
  }

  function choice(): PatternNode {
    const parts = [sequence()];
    while (peek() === "|") {
      at++;
      parts.push(sequence());
    }
    return { type: "choice", parts };
  }

  return choice();
}

/** Undefined if no group repeats, or for look-around and back-references, which only a backtracking engine has. */
export function repeatingTree({ tokens }: Translation): PatternNode | undefined {
  const written = tokens.map((token) => token.written);
  const repeats = written.some((token, at) => token === ")" && /^([*+]|\{.)/.test(written[at + 1] ?? ""));
  const needsBacktracking = written.some(
    (token, at) => /^\\[1-9k]/.test(token) || (token === "(" && written[at + 1] === "?"),
  );
  const isHuge = written.filter((token) => token === ")").length > MOST_GROUPS;
  return repeats && !needsBacktracking && !isHuge ? parse(tokens) : undefined;
}

export function childrenOf(node: PatternNode): readonly PatternNode[] {
  return "parts" in node ? node.parts : "body" in node ? [node.body] : [];
}

export function holds(node: PatternNode, test: (node: PatternNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => holds(child, test));
}

/** The greatest product of the counts of loops inside one another. `count` says what a loop counts as. */
export function mostPasses(node: PatternNode, count = (loop: Repeat): number => loop.max): number {
  const inner = childrenOf(node).reduce((most, child) => Math.max(most, mostPasses(child, count)), 1);
  return node.type === "repeat" ? Math.max(1, count(node)) * inner : inner;
}

export function mayBeEmpty(node: PatternNode): boolean {
  if (node.type === "character") return false;
  if (node.type === "choice") return node.parts.some(mayBeEmpty);
  return (node.type === "repeat" && node.min === 0) || childrenOf(node).every(mayBeEmpty);
}
