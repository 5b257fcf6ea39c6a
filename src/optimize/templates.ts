// EVAL of one short command whose text is written out, but for some holes.
import type { Eval, Expression } from "../syntax/tree.js";
import { splitAtHoles } from "../syntax/word.js";
import type { Plan } from "./plan.js";

const LONGEST = 200;

export interface Template {
  /** One more than the holes. */
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
}

/** The templates that seem to move one element. The evaluator has the last word on that. */
const READ = /^ *SET +(\w+) +\$\0\([^\s\0()]*(\0[^\s\0()]*){1,2}\) *$/i;
const WRITE = /^ *SET +\0\([^\s\0()]*(\0[^\s\0()]*){1,2}\) +\0 *$/i;

/** Which way such a template moves it, and the name of what takes it. */
export function seemingMove({ texts, holes }: Template): { way: "read" | "write"; into: string } | undefined {
  if (texts.some((text) => text.includes("\0"))) return undefined;
  const written = texts.join("\0");
  const target = READ.exec(written)?.[1];
  if (target) return { way: "read", into: target };
  if (!WRITE.test(written)) return undefined;
  const [array] = holes;
  return { way: "write", into: array.type === "read" && array.place.type === "named" ? array.place.name : "array" };
}

export function partsOf(word: Expression): Expression[] {
  return word.type === "join" ? word.parts.flatMap(partsOf) : [word];
}

export function templateOf({ isOptimized, analysis }: Plan, node: Eval): Template | undefined {
  return isOptimized && !analysis.options.async ? templateIn(node) : undefined;
}

export function templateIn({ text }: Eval): Template | undefined {
  const { texts, holes } = splitAtHoles(partsOf(text));
  const written = texts.join("");
  return written !== "" && written.length + holes.length <= LONGEST && !written.includes("\n")
    ? { texts, holes }
    : undefined;
}
