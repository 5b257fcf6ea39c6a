// The names that a PROC builds from its parameters, and the globals that they stand for.
import { BY_NAME } from "../../analysis/scopes.js";
import type { Span } from "../../syntax/source.js";
import type { Expression, NamedPlace, Statement } from "../../syntax/tree.js";
import { unsuited } from "../../syntax/unsuited.js";
import { joinParts } from "../../syntax/word.js";
import { movedTo } from "../copy.js";
import { partsOf } from "../templates.js";
import { type Assumptions, isScalarRead, type Link } from "./rewritten.js";

const MOST_PARTS = 16;

/** A variable that the body itself has set, as in `SET data "${name}_data"`. */
interface Derived {
  readonly parts: readonly Expression[];
  /** Its own SET, and those of the variables that it was made from. */
  readonly sets: readonly (readonly [Statement, NamedPlace])[];
}

function pieceOf(part: Expression): { readonly name: string; readonly key?: string } {
  return part.type === "literal" ? { name: part.text } : isScalarRead(part) ? part.place : unsuited();
}

function keyOf(parts: readonly Expression[]): string {
  return BY_NAME + JSON.stringify(parts.map(pieceOf).map(({ name, key }) => (key === undefined ? name : [key])));
}

export class GivenNames {
  private readonly assumptions: Assumptions;
  /** What each link's variable is called in the output, by its key. */
  private readonly labels = new Map<string, string>();
  private readonly derived = new Map<string, Derived>();

  constructor(assumptions: Assumptions) {
    this.assumptions = assumptions;
  }

  /** Takes each statement of the body itself, once it has been rewritten. */
  note(statement: Statement): void {
    const set = statement.type === "command" && statement.command.type === "set" ? statement.command : undefined;
    if (set?.place.type !== "named" || set.place.index) return;
    const { parts, sets } = this.traced(partsOf(set.value));
    if (parts.length + sets.length <= MOST_PARTS)
      this.derived.set(set.place.key, { parts, sets: [...sets, [statement, set.place]] });
  }

  /** The name that some parts make. */
  name(given: readonly Expression[], span: Span): Expression {
    const parts = this.expanded(given);
    for (const part of parts)
      if (part.type !== "literal") this.assumptions.names.push(isScalarRead(part) ? part : unsuited());
    return movedTo(span, parts.length === 1 ? parts[0] : joinParts(parts, span));
  }

  /** For a GLOBAL. Undefined if an earlier one has linked the same name. */
  link(parts: readonly Expression[], span: Span): Link | undefined {
    const key = keyOf(this.expanded(parts));
    if (this.labels.has(key)) return undefined;
    this.labels.set(key, `${parts.map((part) => pieceOf(part).name).join("")}Global`);
    return { key, name: this.name(parts, span) };
  }

  /** The linked variable, or its element. */
  place(parts: readonly Expression[], { start, end }: Span, index: Expression | undefined): NamedPlace {
    const key = keyOf(this.expanded(parts));
    return { type: "named", start, end, name: this.labels.get(key) ?? unsuited(), key, index };
  }

  private traced(given: readonly Expression[]): Derived {
    const each = given.map(
      (part) => (isScalarRead(part) && this.derived.get(part.place.key)) || { parts: [part], sets: [] },
    );
    const parts = each.flatMap((piece) => piece.parts).filter((part) => part.type !== "literal" || part.text !== "");
    return { parts, sets: each.flatMap(({ sets }) => sets) };
  }

  private expanded(given: readonly Expression[]): readonly Expression[] {
    const { parts, sets } = this.traced(given);
    for (const [statement, place] of sets) this.assumptions.derivedNames.set(statement, place);
    return parts;
  }
}
