import type { Column } from "../../runtime/arrays/column.js";
import { view } from "../../runtime/arrays/layout.js";
import type { Table, View } from "../../runtime/arrays/table.js";
import type { Value } from "../../runtime/values/value.js";
import { readyFor } from "../../runtime/variables/computed-elements.js";
import type { Frame } from "../../runtime/variables/frame.js";
import { Element, type Place } from "../../runtime/variables/places.js";
import type { Variable } from "../../runtime/variables/variable.js";
import { holesIn } from "../syntax/templates.js";
import type { NamedPlace } from "../syntax/tree.js";
import { type Filled, Name, suitsView } from "./template-holes.js";

/** A variable or an element in a template. It is looked up again only when the name or the frame is another. */
export class TemplatePlace {
  private readonly name: Name;
  private readonly key: Filled | undefined;
  /** Where the key has holes and text in a shape that a view can have: that shape, and the holes of its indexes. */
  private readonly pattern: string;
  private readonly indexes: readonly number[];
  private spelling = "";
  private frame: Frame | undefined;
  private found: Variable | undefined;
  private view: View | undefined;

  constructor({ name, index }: NamedPlace, key: Filled | undefined) {
    const { texts, which } = holesIn(index?.type === "literal" ? index.text : "");
    this.name = new Name(name);
    this.key = key;
    this.pattern = texts.join("*");
    const hasShape = this.pattern !== "*" && suitsView(texts);
    this.indexes = hasShape ? which : [];
  }

  get(frame: Frame, holes: readonly Value[]): Value {
    const variable = this.variable(frame, holes);
    if (!this.key) return variable.get();
    const column = this.column(variable, holes);
    if (column) return column.get(this.lastIndex(holes));
    const key = this.key(frame, holes);
    return readyFor(variable.elements, key).get(key);
  }

  set(frame: Frame, holes: readonly Value[], value: Value): Value {
    const variable = this.variable(frame, holes);
    if (!this.key) return variable.set(value);
    const column = this.column(variable, holes);
    if (column) return column.set(this.lastIndex(holes), value);
    const key = this.key(frame, holes);
    return readyFor(variable.elements, key).set(key, value);
  }

  place(frame: Frame, holes: readonly Value[]): Place {
    const variable = this.variable(frame, holes);
    if (!this.key) return variable.spelt(this.spelling);
    const column = this.column(variable, holes);
    return column ? new Element(column, this.lastIndex(holes)) : new Element(variable.elements, this.key(frame, holes));
  }

  isSettableScalar(frame: Frame, holes: readonly Value[]): boolean {
    const variable = this.variable(frame, holes);
    return !this.key && (variable.isPlain || variable.peek() !== undefined);
  }

  private variable(frame: Frame, holes: readonly Value[]): Variable {
    const spelling = this.name.text(frame, holes);
    if (spelling !== this.spelling || frame !== this.frame) {
      this.found = frame.variable(spelling);
      this.spelling = spelling;
      this.frame = frame;
    }
    return this.found as Variable;
  }

  private lastIndex(holes: readonly Value[]): Value {
    return holes[this.indexes[this.indexes.length - 1]];
  }

  private column(variable: Variable, holes: readonly Value[]): Column | undefined {
    const { indexes } = this;
    if (indexes.length === 0 || typeof holes[indexes[0]] !== "number") return undefined;
    const { elements } = variable;
    if (this.view?.array !== elements) this.view = view(elements, this.pattern);
    let part = this.view;
    for (let at = 0; at < indexes.length - 1; at++) part = (part as Table).row(holes[indexes[at]]);
    return part as Column;
  }
}
