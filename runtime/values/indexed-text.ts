import { stringIndex, stringLength } from "./code-points.js";
import { toIndex } from "./indexes.js";
import { toText, type Value } from "./value.js";

/** A text that a loop indexes without changing it. It is examined once, at its first use. */
export class IndexedText {
  private readonly value: Value;
  private text = "";
  private count = -1;
  /** The text's length if every unit is a code point, else 0. */
  private plainLength = 0;

  constructor(value: Value = "") {
    this.value = value;
  }

  /** STRING LENGTH. */
  length(): number {
    return this.count < 0 ? this.examine() : this.count;
  }

  /** STRING INDEX. */
  at(index: Value): string {
    return typeof index === "number" && index === index >>> 0 && index < this.plainLength
      ? this.text[index]
      : this.anyAt(index);
  }

  private anyAt(index: Value): string {
    const position = toIndex(index, this.length() - 1);
    return stringIndex(this.text, position);
  }

  private examine(): number {
    this.text = toText(this.value);
    this.count = stringLength(this.text);
    if (this.count === this.text.length) this.plainLength = this.count;
    return this.count;
  }
}
