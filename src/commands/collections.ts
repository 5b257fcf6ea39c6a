import type { Argument, Arrangement, Builtin, Slot } from "./builtin.js";
import { arrangeSort } from "./sort.js";

const withPattern = ["array", { prepare: "glob" }] as const;
const withValues = ["array", "value"] as const;

export const arrayRows: readonly Builtin[] = [
  { name: "ARRAY EXISTS", usage: "arrayName", run: "arrayExists", params: ["array"], result: "boolean" },
  { name: "ARRAY SIZE", usage: "arrayName", run: "arraySize", params: ["array"], result: "integer" },
  { name: "ARRAY NAMES", usage: "arrayName ?pattern?", run: "arrayNames", params: withPattern, result: "list" },
  { name: "ARRAY GET", usage: "arrayName ?pattern?", run: "arrayGet", params: withPattern, result: "list" },
  { name: "ARRAY SET", usage: "arrayName list", run: "arraySet", params: withValues, result: "string" },
  { name: "ARRAY UNSET", usage: "arrayName ?pattern?", run: "arrayUnset", params: withPattern, result: "string" },
  {
    name: "ARRAY INCR",
    usage: "arrayName key ?amount? ?init?",
    run: "arrayIncr",
    compatRun: "compatArrayIncr",
    params: withValues,
    result: "number",
  },
  {
    name: "ARRAY VALUE",
    usage: "arrayName key ?default? ?store?",
    run: "arrayValue",
    params: withValues,
    result: "value",
  },
];

function asValues(args: readonly Argument[]): Slot[] {
  return args.map((_, word) => ({ word, as: "value" }));
}

/** The form of LAPPEND that takes a list and changes nothing. */
export const lappendByValue: Builtin = {
  name: "LAPPEND",
  usage: "list ?value ...?",
  run: "listAppend",
  arrange: (args) => ({
    slots: asValues(args),
    instead: args.length === 1 ? { run: "checkedList", result: "value" } : {},
  }),
  result: "list",
};

function arrangeIndexes(args: readonly Argument[]): Arrangement {
  return { slots: asValues(args), instead: args.length > 2 ? { run: "nestedIndex" } : {} };
}

export const listRows: readonly Builtin[] = [
  { name: "LIST", usage: "?value ...?", run: "list", result: "list" },
  { name: "LLENGTH", usage: "list", run: "listLength", result: "integer" },
  { name: "LINDEX", usage: "list index ?index ...?", run: "listIndex", arrange: arrangeIndexes, result: "value" },
  { name: "LRANGE", usage: "list first last", run: "listRange", result: "list" },
  { name: "LINSERT", usage: "list index ?element ...?", run: "listInsert", result: "list" },
  { name: "LREPLACE", usage: "list first last ?element ...?", run: "listReplace", result: "list" },
  { name: "LSORT", usage: "list ?option ...?", run: "listSort", arrange: arrangeSort, result: "list" },
  { name: "LSEARCH", usage: "list value", run: "listSearch", params: ["value", "text"], result: "integer" },
  { name: "CONCAT", usage: "?value ...?", run: "concat", result: "value" },
  { name: "JOIN", usage: "list ?joinString?", run: "join", params: ["value", "text"], result: "string" },
  { name: "SPLIT", usage: "string ?splitChars?", run: "split", params: ["text"], result: "list" },
];
