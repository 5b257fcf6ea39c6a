import { List } from "../values/list.js";
import type { Value } from "../values/value.js";
import { listReplace } from "./lists.js";

/** LREPLACE for one variable of one loop, which shows its list to nothing that could keep it. */
export class ListEditor {
  /** A copy that only the variable holds, and that can therefore be written over. */
  private own: List | undefined = undefined;
  private edits = 0;

  replace(value: Value, first: Value, last: Value, ...added: Value[]): List {
    const { own } = this;
    const isInside =
      value === own && typeof first === "number" && first === first >>> 0 && first + added.length <= own.length;
    if (!isInside || last !== first + added.length - 1) return this.adopted(listReplace(value, first, last, ...added));
    for (let at = 0; at < added.length; at++) own.items[first + at] = added[at];
    own.text = undefined;
    return own;
  }

  /** The copy waits until the edits have paid for it, since a loop may make only a few. */
  private adopted(edited: List): List {
    if (8 * ++this.edits < edited.length) return edited;
    this.edits = 0;
    this.own = new List(edited.toArray());
    return this.own;
  }
}
