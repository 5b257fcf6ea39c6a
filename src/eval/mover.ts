import type { BclArray } from "../../runtime/arrays/array.js";
import type { Column } from "../../runtime/arrays/column.js";
import { isIndex } from "../../runtime/arrays/keys.js";
import { view } from "../../runtime/arrays/layout.js";
import type { Table, View } from "../../runtime/arrays/table.js";
import { isPlainName } from "../../runtime/values/names.js";
import { printed } from "../../runtime/values/printed.js";
import type { Value } from "../../runtime/values/value.js";
import type { Frame } from "../../runtime/variables/frame.js";
import type { Variable } from "../../runtime/variables/variable.js";
import type { ReadyCall } from "./code.js";
import { type Tag, templateOf } from "./templates.js";

const nothing: ReadyCall = () => "";

/**
 * One EVAL in a loop, whose result is not used and whose template may only move an element. It remembers the array that
 * its name has led to. Its two methods are tags, and pass whatever is not the usual case on to `evaluate`.
 */
export class Mover {
  declare private readonly frame: Frame;
  declare private readonly evaluate: Tag;
  declare private hasRows: boolean;
  declare private name: Value | undefined;
  declare private source: Variable | undefined;
  declare private array: BclArray | undefined;
  declare private view: View | undefined;
  declare private target: Variable | undefined;

  constructor(frame: Frame, evaluate: Tag) {
    this.frame = frame;
    this.evaluate = evaluate;
    this.hasRows = false;
    this.name = this.source = this.array = this.view = this.target = undefined;
  }

  read(texts: readonly string[], name: Value, first: Value, second: Value): ReadyCall {
    if (this.knows(name)) {
      const value = this.hasRows ? (this.view as Table).held(first).held(second) : (this.view as Column).held(first);
      if (value !== undefined && this.target?.isPlain === true) {
        this.target.value = value;
        return nothing;
      }
    }
    return this.inFull(texts, [name, first, second]);
  }

  write(texts: readonly string[], name: Value, first: Value, second: Value, third: Value): ReadyCall {
    const { hasRows } = this;
    const value = hasRows ? third : second;
    const index = hasRows ? second : first;
    const isUsual = typeof value === "number" && Math.abs(value) < 1e14 && isIndex(first) && isIndex(index);
    // Only an array's first element can be refused.
    if (!isUsual || !this.knows(name) || this.target || (this.view as View).layout.size === 0)
      return this.inFull(texts, [name, first, second, third]);
    ((hasRows ? (this.view as Table).row(first) : this.view) as Column).replace(index, printed(value));
    return nothing;
  }

  /** GLOBAL may have given the name another array since. */
  private knows(name: Value): boolean {
    return name === this.name && (this.source as Variable).elements === this.array;
  }

  private inFull(texts: readonly string[], words: Value[]): ReadyCall {
    const [name, first] = words;
    if (isIndex(first) && !this.knows(name)) this.learn(texts, name);
    words.length = texts.length - 1;
    return this.evaluate(texts, ...words);
  }

  private learn(texts: readonly string[], name: Value): void {
    const { frame } = this;
    const { move } = templateOf(texts, frame);
    if (!move || !isPlainName(name)) return;
    this.name = name;
    this.hasRows = move.hasRows;
    this.source = frame.variable(name as string);
    this.array = this.source.elements;
    this.view = view(this.array, move.pattern);
    this.target = move.target === undefined ? undefined : frame.variable(move.target);
  }
}
