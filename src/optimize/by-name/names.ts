// The names that a PROC builds from its parameters, and the globals that they stand for.
import { BY_NAME } from "../../analysis/scopes.js";
import type { Span } from "../../syntax/source.js";
import type { Expression, NamedPlace } from "../../syntax/tree.js";
import { joinParts } from "../../syntax/word.js";
import { type Assumptions, isScalarRead, type Link, unsuited } from "./rewritten.js";

export class GivenNames {
  private readonly assumptions: Assumptions;
  /** What each link's variable is called in the output, by its key. */
  private readonly labels = new Map<string, string>();

  constructor(assumptions: Assumptions) {
    this.assumptions = assumptions;
  }

  /** The name that some parts make. */
  name(parts: readonly Expression[], span: Span): Expression {
    const kept = parts.filter((part) => part.type !== "literal" || part.text !== "");
    for (const part of kept)
      if (part.type !== "literal") this.assumptions.names.push(isScalarRead(part) ? part : unsuited());
    return kept.length === 1 ? kept[0] : joinParts(kept, span);
  }

  /** For a GLOBAL. Undefined if an earlier one has linked the same name. */
  link(parts: readonly Expression[], span: Span): Link | undefined {
    const key = keyOf(parts);
    if (this.labels.has(key)) return undefined;
    this.labels.set(key, `${parts.map((part) => pieceOf(part).name).join("")}Global`);
    return { key, name: this.name(parts, span) };
  }

  /** The linked variable, or its element. */
  place(parts: readonly Expression[], { start, end }: Span, index: Expression | undefined): NamedPlace {
    const key = keyOf(parts);
    return { type: "named", start, end, name: this.labels.get(key) ?? unsuited(), key, index };
  }
}

function pieceOf(part: Expression): { readonly name: string; readonly key?: string } {
  return part.type === "literal" ? { name: part.text } : isScalarRead(part) ? part.place : unsuited();
}

function keyOf(parts: readonly Expression[]): string {
  const pieces = parts.map(pieceOf).filter(({ name }) => name !== "");
  return BY_NAME + JSON.stringify(pieces.map(({ name, key }) => (key === undefined ? name : [key])));
}
