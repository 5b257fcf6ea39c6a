// The rules of declared types for the list and ARRAY commands.
import { parseIndex } from "../../runtime/values/indexes.js";
import type { BuiltinCall, Expression, Place } from "../syntax/tree.js";
import { literalText, outline } from "../syntax/word.js";
import type { Fitting } from "./fitting.js";
import { fits, INTEGER, typeName } from "./types.js";
import {
  arrayPlace,
  elementOf,
  indexesOf,
  LIST_KEEPERS,
  type Surroundings,
  type Typed,
  type Typing,
} from "./typing.js";
import { commandWords } from "./written-lists.js";

/** The commands that take a list first, and how many indexes follow it. */
const INDEX_COUNTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    LINDEX: 1,
    LINSERT: 1,
    LRANGE: 2,
    LREPLACE: 2,
    LLENGTH: 0,
    LAPPEND: 0,
    LSORT: 0,
    LSEARCH: 0,
    JOIN: 0,
  }),
);

export class CollectionRules {
  private readonly around: Surroundings;
  private readonly typing: Typing;
  private readonly fitting: Fitting;

  constructor(around: Surroundings, typing: Typing, fitting: Fitting) {
    this.around = around;
    this.typing = typing;
    this.fitting = fitting;
  }

  increment(place: Place, amount: Expression | undefined, target: Typed): void {
    if (amount && (target.type.is === "integer" || target.type.is === "float")) this.fitting.check(amount, target);
    else this.fitting.checkType(place, { type: INTEGER }, target);
  }

  private listIndex(index: Expression, list: Typed): void {
    const written = outline(index, "0");
    const isIndexForm =
      (index.type === "literal" || index.type === "join") &&
      /end|.[+-]/i.test(written) &&
      parseIndex(written, 0) !== undefined;
    const found = this.typing.of(index);
    const origin = found.origin ?? list.origin;
    if (!origin || isIndexForm || fits(found.type, INTEGER)) return;
    const misfit = {
      span: index,
      code: "index-type",
      message: `expected an integer index but found ${typeName(found.type)}`,
    };
    this.fitting.report(misfit, origin, found.isLoose || (!found.origin && list.isLoose));
  }

  builtin(node: BuiltinCall): void {
    const { name } = node.row;
    const values = commandWords(node);
    const array = arrayPlace(node);
    const indexes = INDEX_COUNTS.get(name);
    if (array) this.arrayCommand(name, array, values);
    if (indexes === undefined) return;
    const list = this.fitting.listArgument(
      values[0],
      indexes > 0 || name === "LLENGTH" ? "not-indexable" : "type-mismatch",
    );
    for (const index of name === "LINDEX" ? indexesOf(values) : values.slice(1, 1 + indexes))
      this.listIndex(index, list);
    for (const added of values.slice(LIST_KEEPERS.get(name) ?? values.length))
      this.fitting.check(added, elementOf(list));
  }

  private arrayCommand(name: string, place: Place, [first, second, third]: readonly Expression[]): void {
    if (name !== "ARRAY INCR" && name !== "ARRAY VALUE") return;
    const element = this.around.element(place, first);
    if (name === "ARRAY INCR") this.increment(place, second, element);
    const initial = name === "ARRAY INCR" ? third : second;
    // A default of "" that is not stored only says "missing".
    if (initial && (third || literalText(initial) !== "")) this.fitting.check(initial, element);
  }
}
