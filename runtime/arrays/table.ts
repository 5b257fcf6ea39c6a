import { isPlainName } from "../values/names.js";
import { toText, type Value } from "../values/value.js";
import type { BclArray } from "./array.js";
import { Column } from "./column.js";
import { isPattern } from "./key-shape.js";
import { isIndex, type Key, toKey } from "./keys.js";
import type { Layout } from "./layout.js";
import { NumberColumn } from "./number-column.js";

/** The elements whose keys have one shape. */
export type View = Column | Table;

/** `texts` stand around the indexes of its keys. */
export function newView(layout: Layout, texts: readonly string[], holdsNumbers: boolean, isHome: boolean): View {
  if (texts.length > 2) return new Table(layout, texts, holdsNumbers, isHome);
  return new (holdsNumbers ? NumberColumn : Column)(layout, texts[0], texts[1], isHome);
}

/** The elements of an array whose keys differ in two or more numbers. Each row is a view with one index fewer. */
export class Table {
  declare readonly layout: Layout;
  declare isHome: boolean;
  /** Those of its rows at hand. Compiled code reads them in place, as `table.cells[i]?.[j] ?? table.get(i, j)`. */
  declare readonly cells: (Column["cells"] | undefined)[];
  declare private readonly texts: readonly string[];
  declare private readonly holdsNumbers: boolean;
  declare private readonly blank: Column;
  declare private rows: (View | undefined)[];
  declare private farRows: Map<number, View> | undefined;
  declare private namedRows: Map<Value, View> | undefined;

  constructor(layout: Layout, texts: readonly string[], holdsNumbers: boolean, isHome: boolean) {
    this.layout = layout;
    this.isHome = isHome;
    this.cells = [undefined];
    this.texts = texts;
    this.holdsNumbers = holdsNumbers;
    this.blank = newView(layout, ["", ""], holdsNumbers, false) as Column;
    this.rows = [undefined];
    this.farRows = undefined;
    this.namedRows = undefined;
  }

  get array(): BclArray {
    return this.layout.array;
  }

  row(index: Value): View {
    return this.near(index) ?? this.otherRow(index);
  }

  // Reading has methods of its own, so that engines compile it without the making of rows. They take the last two indexes.

  /** The row if it is at hand, and else one that holds nothing. */
  held(index: Value): Column {
    const row = typeof index === "number" && index === index >>> 0 ? this.rows[index] : undefined;
    return (row as Column | undefined) ?? this.blank;
  }

  get(row: Value, index: Value): Value {
    return this.held(row).held(index) ?? this.getElsewhere(row, index);
  }

  private getElsewhere(row: Value, index: Value): Value {
    return (this.row(row) as Column).get(index);
  }

  /** The row, if it has been made. */
  find(index: number): View | undefined {
    return this.rows[index] ?? this.farRows?.get(index);
  }

  /** Drops the rows that hold nothing. Whoever still has one reaches the array by whole keys. */
  prune(): void {
    const isKept = (row: View): boolean => {
      if (row instanceof Table) row.prune();
      row.isHome = row instanceof Table ? row.rows.length + (row.farRows?.size ?? 0) > 0 : row.size > 0;
      return row.isHome;
    };
    this.rows.forEach((row, index) => {
      if (row && !isKept(row)) this.place(index, undefined);
    });
    while (this.rows.length > 0 && !this.rows.at(-1)) {
      this.rows.pop();
      this.cells.pop();
    }
    for (const [index, row] of this.farRows ?? []) if (!isKept(row)) this.farRows?.delete(index);
  }

  private near(index: Value): View | undefined {
    return isIndex(index) ? this.rows[index as number] : undefined;
  }

  /** A loop asks for its rows before it starts, when the variable for one may have no value. */
  private otherRow(given: Value = ""): View {
    const known = this.namedRows?.get(given);
    if (known) return known;
    const index = toKey(given);
    if (typeof index === "string") return this.namedRow(index, typeof given === "object" ? index : given);
    const found = this.find(index);
    if (found) return this.rows[index] ?? this.keep(index, found);
    this.layout.tidy();
    return this.isHome ? this.addRow(index) : this.newRow(index, false);
  }

  /** Unless it is a view of the layout's own, it holds nothing, but remembers where its elements are. */
  private namedRow(index: string, given: Key): View {
    const known = this.namedRows?.get(given);
    if (known) return known;
    const { layout } = this;
    const texts = this.textsOf(index);
    const pattern = texts.join("*");
    const hasShape = isPlainName(index) && !texts[0].includes("*") && isPattern(pattern);
    const row = (hasShape && layout.namedView(pattern, this.holdsNumbers)) || this.newRow(index, false);
    layout.litter++;
    layout.tidy();
    if (!this.namedRows) {
      this.namedRows = new Map();
      layout.others.onTidying(() => {
        this.namedRows = undefined;
      });
    }
    this.namedRows.set(given, row);
    return row;
  }

  addRow(index: number): View {
    this.layout.litter++;
    return this.keep(index, this.newRow(index, true));
  }

  private keep(index: number, row: View): View {
    if (index < this.rows.length || this.layout.affords(index - this.rows.length)) {
      while (this.rows.length < index) this.place(this.rows.length, undefined);
      this.place(index, row);
      this.farRows?.delete(index);
    } else {
      this.farRows ??= new Map();
      this.farRows.set(index, row);
    }
    return row;
  }

  private place(index: number, row: View | undefined): void {
    this.rows[index] = row;
    this.cells[index] = row instanceof Column ? row.cells : undefined;
  }

  private newRow(index: Value, isHome: boolean): View {
    return newView(this.layout, this.textsOf(index), this.holdsNumbers, isHome);
  }

  private textsOf(index: Value): string[] {
    const texts = this.texts.slice(1);
    texts[0] = this.texts[0] + toText(index) + texts[0];
    return texts;
  }
}
