import type { Argument, Arrangement, Slot } from "./builtin.js";

/** How many of the first arguments are literal dash options, leaving `operands` words after them. */
export function dashCount(args: readonly Argument[], names: readonly string[], operands: number): number {
  let count = 0;
  while (count < args.length - operands && args[count].isLiteral && names.includes(keyword(args[count]) ?? "")) count++;
  return count;
}

/** An argument as a keyword, or undefined while it is not known. */
export function keyword(argument: Argument): string | undefined {
  return argument.text?.toUpperCase();
}

export function badOption(argument: Argument, choices: string): Arrangement {
  return { error: `bad option "${argument.text}": must be ${choices}` };
}

export function missingValue(argument: Argument): Arrangement {
  return { error: `missing value for "${argument.text}"` };
}

export const ABSENT: Slot = { constant: undefined };

/** Leaves off the trailing slots that only stand for absent options. */
export function withSlots(...slots: Slot[]): Arrangement {
  return { slots: slots.slice(0, slots.findLastIndex((slot) => slot !== ABSENT) + 1) };
}
