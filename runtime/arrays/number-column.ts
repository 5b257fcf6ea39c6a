import type { Value } from "../values/value.js";
import { Column, NO_NUMBERS } from "./column.js";
import { isIndex } from "./keys.js";

/**
 * A column whose cells hold only numbers, which engines then keep unboxed. Compiled code reads them in place, as
 * `column.numbers[i] || +column.number(i)`, since a call that is not inlined would box them again.
 */
export class NumberColumn extends Column {
  // In these two a difference is NaN if the cell is empty or the value is NaN. Engines inline only so much.
  override set(index: Value, value: Value): Value {
    const { numbers } = this;
    const isNear = typeof index === "number" && index >= 0 && index < numbers.length && typeof value === "number";
    if (isNear && numbers[index] - value <= Number.MAX_VALUE) numbers[index] = value;
    else this.setNew(index, value);
    return value;
  }

  override replace(index: Value, value: Value): Value {
    const { numbers } = this;
    const areNumbers = typeof index === "number" && typeof value === "number";
    if (areNumbers && numbers[index] - value <= Number.MAX_VALUE) numbers[index] = value;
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

  private setNew(index: Value, value: Value): void {
    if (this.fits(value) && this.takesNext(index)) this.numbers.push(value as number);
    else this.setElsewhere(index, value);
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
