import type { Value } from "../values/value.js";
import { Column } from "./column.js";
import { isIndex } from "./keys.js";

// `Number.NaN` would keep this line in every bundle.
const NO_NUMBERS = [0 / 0];

/**
 * A column whose cells hold only numbers, which engines then keep unboxed. Compiled code reads them in place, as
 * `column.numbers[i] || +column.number(i)`, since a call that is not inlined would box them again.
 */
export class NumberColumn extends Column {
  /** NaN stands for an element that is absent or elsewhere. */
  numbers = NO_NUMBERS;

  override set(index: Value, value: Value): Value {
    if (!this.fits(value)) this.setElsewhere(index, value);
    else if (this.takesNext(index)) this.numbers.push(value as number);
    else if (this.holds(index)) this.numbers[index as number] = value as number;
    else this.setElsewhere(index, value);
    return value;
  }

  override replace(index: Value, value: Value): Value {
    const { numbers } = this;
    // The difference is NaN unless the cell holds a number and the value is one. Engines inline only so much.
    if (typeof index === "number" && typeof value === "number" && numbers[index] - value <= Number.MAX_VALUE)
      numbers[index] = value;
    else this.set(index, value);
    return value;
  }

  override incr(index: Value, amount: number): number {
    const { numbers } = this;
    const at = index as number;
    const sum = (isIndex(index) && at < numbers.length ? numbers[at] : Number.NaN) + amount;
    if (Number.isNaN(sum)) return this.incrElsewhere(index, amount);
    numbers[at] = sum;
    return sum;
  }

  override shrink(): void {
    super.shrink();
    this.numbers = NO_NUMBERS;
  }

  override held(index: Value): Value | undefined {
    return this.holds(index) ? this.numbers[index as number] : undefined;
  }

  private holds(index: Value): boolean {
    const { numbers } = this;
    return isIndex(index) && (index as number) < numbers.length && !Number.isNaN(numbers[index as number]);
  }

  protected override get length(): number {
    return this.numbers.length;
  }

  protected override fits(value: Value): boolean {
    return typeof value === "number" && !Number.isNaN(value);
  }

  protected override hold(index: number, value: Value | undefined): void {
    if (this.numbers === NO_NUMBERS) this.numbers = NO_NUMBERS.slice();
    this.numbers[index] = (value as number | undefined) ?? Number.NaN;
  }
}
