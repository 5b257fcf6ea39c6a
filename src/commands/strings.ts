import type { Argument, Arrangement, Builtin, Slot } from "./builtin.js";
import { ABSENT, badOption, dashCount, keyword, missingValue, withSlots } from "./options.js";

type Arrange = (args: readonly Argument[]) => Arrangement;
type Build = (first: number, ignoresCase: Slot, length: Slot) => Arrangement;

/** Two operands with `-NOCASE` before them, or `?CASE? NOCASE` and perhaps `LENGTH n` after. */
function caseOptions(takesLength: boolean, build: Build): Arrange {
  return (args) => {
    const first = dashCount(args, ["-NOCASE"], 2);
    let ignoresCase = first > 0;
    let length = ABSENT;
    for (let at = first + 2; at < args.length; at++) {
      const option = keyword(args[at]);
      if (option === undefined) return "undecided";
      if (option === "NOCASE") ignoresCase = true;
      else if (option === "LENGTH" && takesLength && length === ABSENT) {
        if (++at === args.length) return missingValue(args[at - 1]);
        length = { word: at, as: "value" };
      } else if (option !== "CASE") return badOption(args[at], takesLength ? "CASE NOCASE or LENGTH" : "CASE NOCASE");
    }
    return build(first, ignoresCase ? { constant: "NOCASE" } : ABSENT, length);
  };
}

const compare = caseOptions(true, (first, ignoresCase, length) =>
  withSlots({ word: first, as: "value" }, { word: first + 1, as: "value" }, ignoresCase, length),
);

const match = caseOptions(false, (first, ignoresCase) =>
  withSlots(
    { word: first, as: { prepare: ignoresCase === ABSENT ? "glob" : "caselessGlob" } },
    { word: first + 1, as: "text" },
  ),
);

const map = caseOptions(false, (first, ignoresCase) =>
  withSlots({ word: first, as: "value" }, { word: first + 1, as: "text" }, ignoresCase),
);

function search(option: string): Arrange {
  return (args) => {
    if (args.length === 4 && keyword(args[2]) !== option) {
      return args[2].text === undefined ? "undecided" : badOption(args[2], option);
    }
    const index: Slot = args.length > 2 ? { word: args.length - 1, as: "value" } : ABSENT;
    return withSlots({ word: 0, as: "text" }, { word: 1, as: "text" }, index);
  };
}

function classOptions(args: readonly Argument[]): Arrangement {
  let strict = ABSENT;
  let failIndex = ABSENT;
  for (let at = 2; at < args.length; at++) {
    const option = keyword(args[at]);
    if (option === undefined) return "undecided";
    if (option === "STRICT") strict = { constant: option };
    else if (option !== "FAILINDEX" || failIndex !== ABSENT) return badOption(args[at], "STRICT or FAILINDEX");
    else if (++at === args.length) return missingValue(args[at - 1]);
    else failIndex = { word: at, as: "output" };
  }
  return withSlots({ word: 0, as: { prepare: "stringClass" } }, { word: 1, as: "text" }, strict, failIndex);
}

const texts = ["text"] as const;
const indexed = ["text", "value"] as const;
const COMPARISON = "string1 string2 ?option ...?";
const PART = "string ?first? ?last?";

export const stringRows: readonly Builtin[] = [
  { name: "STRING LENGTH", usage: "string", run: "stringLength", params: texts, result: "integer" },
  { name: "STRING BYTELENGTH", usage: "string", run: "stringByteLength", params: texts, result: "integer" },
  { name: "STRING INDEX", usage: "string charIndex", run: "stringIndex", params: indexed, result: "string" },
  { name: "STRING RANGE", usage: "string first last", run: "stringRange", params: indexed, result: "string" },
  {
    name: "STRING REPLACE",
    usage: "string first last ?string?",
    run: "stringReplace",
    params: ["text", "value", "value", "text"],
    result: "string",
  },
  { name: "STRING REPEAT", usage: "string count", run: "stringRepeat", params: indexed, result: "string" },
  { name: "STRING REVERSE", usage: "string", run: "stringReverse", params: texts, result: "string" },
  { name: "STRING CAT", usage: "?string ...?", run: "stringCat", params: texts, result: "string" },
  { name: "STRING TRIM", usage: "string ?chars?", run: "stringTrim", params: texts, result: "string" },
  { name: "STRING TRIMLEFT", usage: "string ?chars?", run: "stringTrimLeft", params: texts, result: "string" },
  { name: "STRING TRIMRIGHT", usage: "string ?chars?", run: "stringTrimRight", params: texts, result: "string" },
  { name: "STRING TOUPPER", usage: PART, run: "stringToUpper", params: indexed, result: "string" },
  { name: "STRING TOLOWER", usage: PART, run: "stringToLower", params: indexed, result: "string" },
  { name: "STRING TOTITLE", usage: PART, run: "stringToTitle", params: indexed, result: "string" },
  { name: "STRING WORDSTART", usage: "string index", run: "stringWordStart", params: indexed, result: "integer" },
  { name: "STRING WORDEND", usage: "string index", run: "stringWordEnd", params: indexed, result: "integer" },
  { name: "STRING COMPARE", usage: COMPARISON, run: "stringCompare", arrange: compare, result: "integer" },
  { name: "STRING EQUAL", usage: COMPARISON, run: "stringEqual", arrange: compare, result: "boolean" },
  { name: "STRING MATCH", usage: "pattern string ?option ...?", run: "stringMatch", arrange: match, result: "boolean" },
  { name: "STRING MAP", usage: "charMap string ?option ...?", run: "stringMap", arrange: map, result: "string" },
  {
    name: "STRING FIRST",
    usage: "needleString haystackString ?START? ?startIndex?",
    run: "stringFirst",
    arrange: search("START"),
    result: "integer",
  },
  {
    name: "STRING LAST",
    usage: "needleString haystackString ?LAST? ?lastIndex?",
    run: "stringLast",
    arrange: search("LAST"),
    result: "integer",
  },
  {
    name: "STRING IS",
    usage: "class string ?STRICT? ?FAILINDEX var?",
    run: "stringIs",
    arrange: classOptions,
    result: "boolean",
  },
];
