// LSORT's options: keywords after the list, or Tcl's dash forms before it.
import type { Argument, Arrangement, Slot } from "./builtin.js";
import { badOption, keyword, missingValue } from "./options.js";

const PLAIN = ["ASCII", "DECREASING", "DICTIONARY", "INCREASING", "INTEGER", "NOCASE", "REAL", "UNIQUE"];
const WITH_VALUE = ["INDEX", "STRIDE"];
const CHOICES = [...PLAIN, ...WITH_VALUE].sort().join(", ").replace(/\w+$/, "or $&");

function isDashOption(argument: Argument): boolean {
  return argument.isLiteral && /^-[a-z]+$/i.test(argument.text ?? "");
}

export function arrangeSort(args: readonly Argument[]): Arrangement {
  const slots: Slot[] = [];
  let list: number | undefined;
  for (let at = 0; at < args.length; at++) {
    if (list === undefined && !(at < args.length - 1 && isDashOption(args[at]))) {
      list = at;
      slots.push({ word: at, as: "value" });
      continue;
    }
    const option = keyword(args[at])?.slice(list === undefined ? 1 : 0);
    if (option === undefined) return "undecided";
    slots.push({ constant: option });
    if (WITH_VALUE.includes(option)) {
      if (++at === args.length) return missingValue(args[at - 1]);
      slots.push({ word: at, as: "value" });
    } else if (!PLAIN.includes(option)) return badOption(args[at], CHOICES);
  }
  if (list === undefined) return missingValue(args[args.length - 2]);
  if (args.slice(0, list).every(({ isLiteral }) => isLiteral)) return { slots: [...slots.splice(list, 1), ...slots] };
  return { slots: [{ constant: list }, ...slots], instead: { run: "listSortAt" } };
}
