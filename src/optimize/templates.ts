// EVAL of one short command whose text is written out, but for some holes.
import type { Eval, Expression } from "../syntax/tree.js";
import type { Plan } from "./plan.js";

const LONGEST = 200;

export interface Template {
  /** One more than the holes. */
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
}

function partsOf(word: Expression): Expression[] {
  return word.type === "join" ? word.parts.flatMap(partsOf) : [word];
}

export function templateOf({ isOptimized, analysis }: Plan, { text }: Eval): Template | undefined {
  if (!isOptimized || analysis.options.async) return undefined;
  const texts = [""];
  const holes: Expression[] = [];
  for (const part of partsOf(text)) {
    if (part.type === "literal") texts[holes.length] += part.text;
    else texts[holes.push(part)] = "";
  }
  const written = texts.join("");
  return written !== "" && written.length + holes.length <= LONGEST && !written.includes("\n")
    ? { texts, holes }
    : undefined;
}
