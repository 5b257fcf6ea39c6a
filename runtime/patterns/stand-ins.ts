// RE2 finds word boundaries only beside ASCII letters. So it searches a copy of the text in which each other letter
// is an ASCII one that no part of the pattern can tell from it.
import { cached } from "../cache.js";
import { type Translation, WORD } from "./syntax.js";
import { childrenOf, type PatternNode } from "./tree.js";

const CANDIDATES = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

function characterSources(node: PatternNode): string[] {
  return node.type === "character" ? [node.token.source] : childrenOf(node).flatMap(characterSources);
}

/** The function gives undefined for a text in which some letter has no stand-in. */
export function withStandIns(tree: PatternNode, { expression }: Translation): (text: string) => string | undefined {
  const flags = expression.ignoreCase ? "isu" : "su";
  const sets = characterSources(tree).map((source) => new RegExp(source, flags));
  const standIn = cached(
    (letter) => [...CANDIDATES].find((other) => sets.every((set) => set.test(other) === set.test(letter))) ?? "",
  );
  const letters = new RegExp(`(?![\\0-\\x7f])[${WORD}]`, "gu");
  return (text) => {
    const copy = text.replace(letters, standIn);
    return copy.length === text.length ? copy : undefined;
  };
}
