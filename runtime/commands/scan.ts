import type { Output } from "../context.js";
import { fail } from "../errors.js";
import { pointIndex } from "../values/code-points.js";
import { List } from "../values/list.js";
import { cutFrom } from "../values/parts.js";
import type { Value } from "../values/value.js";
import { pastSpace, type ScanStep, type ScanTemplate } from "./scan-template.js";

/** Where a step that starts at `at` ends, or -1. */
function endOf({ read, width }: ScanStep, text: string, at: number): number {
  if (width === 0) return read(text, at);
  const length = read([...text.slice(at, at + 2 * width)].slice(0, width).join(""), 0);
  return length < 0 ? -1 : at + length;
}

/** The stored values, or undefined if the text ran out before any conversion. */
function readFields(text: string, steps: readonly ScanStep[]): Value[] | undefined {
  const values: Value[] = [];
  let converted = false;
  let at = 0;
  for (const step of steps) {
    const { skipsSpace, convert, isStored } = step;
    if (skipsSpace) at = pastSpace(text, at);
    const end = endOf(step, text, at);
    if (end < 0) {
      const rest = text.slice(at, at + 3);
      return !converted && (rest === "" || (skipsSpace && /^[+-]?\.?$/.test(rest))) ? undefined : values;
    }
    if (convert && isStored)
      values[values.length] = convert(cutFrom(text, text.slice(at, end)), end === at ? pointIndex(text, at) : 0);
    converted ||= convert !== undefined;
    at = end;
  }
  return values;
}

export function scan(text: string, template: ScanTemplate, ...outputs: Output[]): Value {
  if (template.problem) fail(template.problem);
  if (outputs.length > template.stored) fail("variable is not assigned by any conversion specifiers");
  if (outputs.length > 0 && outputs.length < template.stored) {
    fail("different numbers of variable names and field specifiers");
  }
  const values = readFields(text, template.steps);
  if (outputs.length === 0)
    return values ? new List(Array.from({ length: template.stored }, (_, at) => values[at] ?? "")) : "";
  for (let at = 0; at < outputs.length; at++) outputs[at](values?.[at] ?? "");
  return values?.length ?? -1;
}
