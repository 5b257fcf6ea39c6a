import { mayBacktrack } from "../../runtime/patterns/ambiguity.js";
import { FLAGS, flagsOf } from "../../runtime/patterns/flags.js";
import type { Argument, Arrangement, Builtin, Slot } from "./builtin.js";
import { ABSENT, badOption, dashCount, keyword, missingValue, withSlots } from "./options.js";

/** Among the names of groups, these are keywords only in capitals. */
const LIKELY_NAMES: ReadonlySet<string> = new Set(["LINE", "ALL", "START", "MATCH"]);

interface Options {
  readonly flags: string[];
  start: Slot;
  /** The variable after MATCH or COUNT. */
  main: Slot;
  readonly groups: Slot[];
}

const output = (word: number): Slot => ({ word, as: "output" });

function readOptions(args: readonly Argument[], dashes: number, isRegexp: boolean): Options | Arrangement {
  const flags = args.slice(0, dashes).map((dash) => keyword(dash)?.slice(1) ?? "");
  const options: Options = { flags, start: ABSENT, main: ABSENT, groups: [] };
  let takesGroups = false;
  for (let at = dashes + (isRegexp ? 2 : 3); at < args.length; at++) {
    const option = keyword(args[at]);
    if (option === undefined && !takesGroups) return "undecided";
    const isOption = !takesGroups || args[at].text === option || !LIKELY_NAMES.has(option ?? "");
    if (isOption && option && Object.hasOwn(FLAGS, option)) flags.push(option);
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
    const dashes = dashCount(args, ["-NOCASE", "-ALL"], isRegexp ? 2 : 3);
    const options = readOptions(args, dashes, isRegexp);
    if (typeof options === "string" || !("flags" in options)) return options;
    const flags = options.flags.join(" ");
    const { text } = args[dashes];
    const needsGuard = text === undefined || mayBacktrack(text, flagsOf(flags));
    return withSlots(
      { word: dashes, as: { prepare: needsGuard ? "guardedPattern" : "regexpPattern" } },
      { word: dashes + 1, as: "text" },
      ...(isRegexp ? [] : [{ word: dashes + 2, as: "text" } as const]),
      flags ? { constant: flags } : ABSENT,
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
