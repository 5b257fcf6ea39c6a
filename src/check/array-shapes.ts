// What a scope does to each of its arrays, so that a record can be followed into one that is not declared.
import type { Scope } from "../analysis/model.js";
import { bodiesOf, eachPlace, isWrite, type Use } from "../analysis/places.js";
import { type Expression, type NamedPlace, operandValues, type TreeNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { type Container, type Field, isSame, UNKNOWN } from "./types.js";
import { type Typed, UNTYPED } from "./typing.js";
import { fieldNamed, pairsOf, writtenItems } from "./written-lists.js";

/** Among the names of fields, one that is computed. */
const ANY_FIELD = ",";

export class ArrayShape {
  private readonly written = new Set<string>();
  private readonly tested = new Set<string>();
  private readonly read = new Set<string>();
  private isCleared = false;
  private isFilled = false;
  /** It is filled only from values of record types, which hold an inner record as one element. */
  isUnpacked: boolean | undefined;
  /** What ARRAY SET has filled it from so far. */
  private source: Typed | undefined;
  private typed: Typed | undefined;

  note(node: TreeNode, { index }: NamedPlace, use: Use): void {
    const add = (names: Set<string>, key: Expression | undefined): void =>
      void names.add((key && fieldNamed(key)) ?? ANY_FIELD);
    const command = node.type === "builtin" && use === "array" ? node.row.name : "";
    const [first, , third] = node.type === "builtin" && command ? operandValues(node) : [];
    if (use === "unset" || command === "ARRAY UNSET") this.isCleared = true;
    else if (index) add(isWrite(use) ? this.written : use === "exists" ? this.tested : this.read, index);
    else if (command === "ARRAY INCR" || third) add(this.written, first);
    else if (command === "ARRAY VALUE") add(this.tested, first);
    else if (command === "ARRAY GET" || command === "ARRAY NAMES") this.read.add(ANY_FIELD);
    else if (command === "ARRAY SET") {
      const items = writtenItems(first);
      for (const [key] of pairsOf(items ?? [])) add(this.written, key);
      this.isFilled ||= !items;
    }
  }

  /** ARRAY SET merges, so the fields of an earlier record stay. */
  fill(container: Container | undefined, origin: Typed["origin"]): void {
    const earlier = this.source?.type ?? container;
    const canMerge = earlier?.is === "record" && container?.is === "record";
    const type = canMerge ? { ...container, fields: new Map([...earlier.fields, ...container.fields]) } : container;
    const isKnown = type && earlier && (canMerge || isSame(earlier, type));
    this.source = isKnown ? { type, origin, isLoose: true } : UNTYPED;
    this.typed = undefined;
  }

  /** Its type where it is not declared. Whatever the scope stores in it is a field too, of any type. */
  type(name: string): Typed {
    this.typed ??= this.withWritten(
      this.source ??
        (this.isFilled
          ? UNTYPED
          : { type: { is: "record", name: `the array "${name}"`, fields: new Map() }, isLoose: true }),
    );
    return this.typed;
  }

  private withWritten(source: Typed): Typed {
    const { type } = source;
    if (this.written.size === 0) return source;
    if (type.is !== "record" || this.written.has(ANY_FIELD)) return UNTYPED;
    const own = [...this.written].map((name): [string, Field] => [name, { type: UNKNOWN, isOptional: false }]);
    return { ...source, type: { ...type, fields: new Map([...type.fields, ...own]) } };
  }

  private has(names: ReadonlySet<string>, field: string): boolean {
    return names.has(field) || names.has(ANY_FIELD);
  }

  allowsForAbsence(field: string): boolean {
    return this.has(this.written, field) || this.has(this.tested, field);
  }

  /** Whether the scope could meet the value that an earlier ARRAY SET left there. */
  mayBeStale(field: string): boolean {
    return (
      !this.isCleared && !this.has(this.written, field) && (this.has(this.tested, field) || this.has(this.read, field))
    );
  }
}

/** By folded name. */
export function arrayShapes(scope: Scope): Map<string, ArrayShape> {
  const shapes = new Map<string, ArrayShape>();
  for (const { body } of bodiesOf(scope)) {
    walk(body, (node) =>
      eachPlace(node, (place, use) => {
        if (place.type !== "named" || !scope.variableOf(place).isArray) return;
        const shape = shapes.get(place.key) ?? new ArrayShape();
        shapes.set(place.key, shape);
        shape.note(node, place, use);
      }),
    );
  }
  return shapes;
}
