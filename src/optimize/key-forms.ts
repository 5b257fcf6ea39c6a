// The shape in which a key is written: `$i,x` has the pattern `*,x`.
import { isPattern, overlap, tokensOf } from "../../runtime/arrays/key-shape.js";
import type { Expression } from "../syntax/tree.js";
import { literal, outline, partsOfWord } from "../syntax/word.js";
import type { Plan } from "./plan.js";

export interface KeyForm {
  readonly pattern: string;
  /** What each star stands for. */
  readonly holes: readonly Expression[];
}

/** Undefined where the text of a key could not be taken apart again. */
export function keyForm(index: Expression): KeyForm | undefined {
  const parts = partsOfWord(index);
  if (parts.some((part) => part.type === "literal" && part.text.includes("*"))) return undefined;
  const pattern = outline(index, "*");
  return !isPattern(pattern) ? undefined : { pattern, holes: parts.filter((part) => part.type !== "literal") };
}

/** Patterns that share no key, and of which one covers each of those given: `0,*` and `*,0` become `*,*`. */
export function disjointPatterns(patterns: Iterable<string>): string[] {
  let kept: string[] = [];
  for (let pattern of patterns) {
    const meets = (other: string): boolean => overlap(other, pattern);
    for (let other = kept.find(meets); other !== undefined; other = kept.find(meets)) {
      const tokens = tokensOf(other);
      kept = kept.filter((each) => each !== other);
      pattern = tokensOf(pattern)
        .map((token, at) => (token === tokens[at] ? token : "*"))
        .join("");
    }
    kept.push(pattern);
  }
  return kept;
}

/** What a key gives for each star of a pattern, if the pattern covers it. */
export function indexesFor(pattern: string, form: KeyForm, key: Expression): Expression[] | undefined {
  if (!overlap(pattern, form.pattern)) return undefined;
  const [wanted, holes] = [tokensOf(pattern), [...form.holes]];
  const own = tokensOf(form.pattern);
  if (own.some((token, at) => token === "*" && wanted[at] !== "*")) return undefined;
  return own.flatMap((token, at) => {
    if (wanted[at] !== "*") return [];
    return token === "*" ? (holes.shift() as Expression) : literal(token, key, true);
  });
}

/** The parts of a computed name such as `${name}($i,x)`, so that the whole need not be built and taken apart. */
export function computedElement(plan: Plan, name: Expression): (KeyForm & { readonly array: Expression }) | undefined {
  const [array, open, ...rest] = plan.isOptimized && name.type === "join" ? name.parts : [];
  const close = rest.pop();
  if (open?.type !== "literal" || close?.type !== "literal" || array.type === "literal") return undefined;
  if (!open.text.startsWith("(") || !close.text.endsWith(")")) return undefined;
  const parts = [literal(open.text.slice(1), open), ...rest, literal(close.text.slice(0, -1), close)];
  const form = keyForm({ ...name, type: "join", parts });
  return form && { ...form, array };
}
