import { ALL, EXPANDED, INDICES, LINEANCHOR, LINESTOP, NOCASE } from "../../runtime/commands/regexp-syntax.js";
import type { Argument, Arrangement, Builtin, Slot } from "./builtin.js";
import { ABSENT, badOption, dashCount, keyword, missingValue, withSlots } from "./options.js";

const FLAGS = new Map(
  Object.entries({ NOCASE, LINE: LINESTOP | LINEANCHOR, LINESTOP, LINEANCHOR, EXPANDED, ALL, INDICES }),
);

/** Among the names of groups, these are keywords only in capitals. */
const LIKELY_NAMES: ReadonlySet<string> = new Set(["LINE", "ALL", "START", "MATCH"]);

interface Options {
  flags: number;
  start: Slot;
  /** The variable after MATCH or COUNT. */
  main: Slot;
  readonly groups: Slot[];
}

const output = (word: number): Slot => ({ word, as: "output" });

function readOptions(args: readonly Argument[], dashes: number, isRegexp: boolean): Options | Arrangement {
  const options: Options = { flags: 0, start: ABSENT, main: ABSENT, groups: [] };
  for (const dash of args.slice(0, dashes)) options.flags |= FLAGS.get(keyword(dash)?.slice(1) ?? "") ?? 0;
  let takesGroups = false;
  for (let at = dashes + (isRegexp ? 2 : 3); at < args.length; at++) {
    const option = keyword(args[at]);
    const flag = FLAGS.get(option ?? "");
    if (option === undefined && !takesGroups) return "undecided";
    const isOption = !takesGroups || args[at].text === option || !LIKELY_NAMES.has(option ?? "");
    if (isOption && flag) options.flags |= flag;
    else if (isOption && (option === "START" || option === (isRegexp ? "MATCH" : "COUNT")) && at + 1 < args.length) {
      if (option === "START") options.start = { word: ++at, as: "value" };
      else options.main = output(++at);
    } else if (isOption && isRegexp && option === "SUBMATCHES") takesGroups = true;
    else if (!isRegexp) {
      if (option === "START" || option === "COUNT") return missingValue(args[at]);
      return badOption(args[at], "ALL, COUNT, EXPANDED, LINE, LINEANCHOR, LINESTOP, NOCASE, or START");
    } else if (takesGroups || options.main !== ABSENT) options.groups.push(output(at));
    else {
      options.main = output(at);
      takesGroups = true;
    }
  }
  return options;
}

function arrangePattern(isRegexp: boolean): (args: readonly Argument[]) => Arrangement {
  return (args) => {
    const dashes = isRegexp ? dashCount(args, ["-NOCASE"], 2) : dashCount(args, ["-NOCASE", "-ALL"], 3);
    const options = readOptions(args, dashes, isRegexp);
    if (typeof options === "string" || !("flags" in options)) return options;
    return withSlots(
      { word: dashes, as: { prepare: "regexpPattern" } },
      { word: dashes + 1, as: "text" },
      ...(isRegexp ? [] : [{ word: dashes + 2, as: "text" } as const]),
      options.flags ? { constant: options.flags } : ABSENT,
      options.start,
      options.main,
      ...options.groups,
    );
  };
}

export const patternRows: readonly Builtin[] = [
  {
    name: "REGEXP",
    usage: "pattern string ?option ...?",
    run: "regexp",
    arrange: arrangePattern(true),
    result: "integer",
  },
  {
    name: "REGSUB",
    usage: "pattern string replacement ?option ...?",
    run: "regsub",
    arrange: arrangePattern(false),
    result: "string",
  },
  {
    name: "FORMAT",
    usage: "formatString ?arg ...?",
    run: "format",
    compatRun: "compatFormat",
    params: [{ prepare: "formatTemplate" }, "value"],
    result: "string",
  },
  {
    name: "SCAN",
    usage: "string format ?varName ...?",
    run: "scan",
    params: ["text", { prepare: "scanTemplate" }, "output"],
    result: "value",
  },
  {
    name: "BINARY FORMAT",
    usage: "formatString ?arg ...?",
    run: "binaryFormat",
    params: ["text", "value"],
    result: "string",
  },
  {
    name: "BINARY SCAN",
    usage: "value formatString ?varName ...?",
    run: "binaryScan",
    params: ["text", "text", "output"],
    result: "integer",
  },
];
