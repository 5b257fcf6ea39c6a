// A `$` too many, where a command takes a variable's name, and one too few, where it takes a value.
import { parseNumber } from "../../../runtime/values/number-text.js";
import { foldCase } from "../../../runtime/values/value.js";
import { eachPlace, type Use } from "../../analysis/places.js";
import { type BuiltinCall, type ComputedPlace, type Expression, operandValues } from "../../syntax/tree.js";
import type { Given, Usage } from "../usages.js";
import { outline, type Spot } from "./spot.js";

const TAKES_LIST = /^(LLENGTH|LINDEX|LRANGE|LINSERT|LREPLACE|LSORT|LSEARCH|JOIN)$/;
const TAKES_HANDLE = /^(GETS|READ|EOF|CLOSE|FLUSH|SEEK|TELL|EVENT CREATE|EVENT DELETE)$/;
const DEEPEST_COPY = 3;
const MOST_WORDS = 20;

/** Whether a word is surely a number, a list or a phrase. */
function isData({ value, variables }: Given, depth: number): boolean {
  switch (value.type) {
    case "literal":
      return /^$|^[^(]*\s/.test(value.text) || parseNumber(value.text) !== undefined;
    case "join":
      return /^[^(]*\s/.test(outline(value, "x"));
    case "builtin":
      return value.implementation.result !== "string" && value.implementation.result !== "value";
    case "read": {
      const usage = variables.readBy(value);
      return usage !== undefined && depth < DEEPEST_COPY && holdsData(usage, depth + 1);
    }
    default:
      return value.type === "arithmetic" || value.type === "function" || value.type === "incr";
  }
}

function holdsData({ given, writtenBy, parameter }: Usage, depth = 0): boolean {
  if (writtenBy.has("incr") || writtenBy.has("lappend") || writtenBy.has("for")) return true;
  if (given.length === 0 || given.length > MOST_WORDS || [...writtenBy].some((type) => type !== "set")) return false;
  // What JavaScript passes is not known, so a parameter that is also set says too little.
  return !(parameter && writtenBy.size > 0) && given.every((each) => isData(each, depth));
}

/** The global that calls name through a parameter, where the PROC has no way to reach it. */
function unreachedGlobal({ parameter, given }: Usage, use: Use, { variables, analysis }: Spot): string | undefined {
  if (!parameter || variables.linksAnyName || use === "link" || (analysis.options.compat && use !== "array")) return;
  const names = given.slice(0, MOST_WORDS).map(({ value }) => (value.type === "literal" ? value.text : ""));
  const isUnreached = (key: string): boolean =>
    variables.globals.has(key) && (!variables.find(key) || key === parameter.key) && !variables.meansGlobal(key);
  return names.find((name) => isUnreached(foldCase(name)));
}

export function checkComputedName(place: ComputedPlace, spot: Spot): void {
  const { variables, analysis, ancestors } = spot;
  const usage = variables.readBy(place.name);
  if (!usage || variables.scope.evaluates || (usage.isGlobal && analysis.program.evaluates)) return;
  const user = ancestors[ancestors.length - 1];
  let use: Use = "read";
  eachPlace(user, (each, how) => {
    if (each === place) use = how;
  });
  const written = spot.quote(place);
  const name = written.replace(/^\$\{?|\}$/g, "");
  const isArray = usage.asArray !== undefined && usage.writtenBy.size === 0 && !usage.parameter;
  const isSeenAsGlobal = analysis.options.compat && !usage.isGlobal;
  // JavaScript may set a global before a PROC runs.
  const isNeverSet =
    usage.writers.size === 0 && !usage.parameter && !isSeenAsGlobal && !(usage.isGlobal && variables.scope.proc);
  const global = unreachedGlobal(usage, use, spot);
  if (isArray || isNeverSet || holdsData(usage)) {
    const command = spot.quote({ start: user.start, end: place.start }).replace(/^\[/, "");
    const message = `this names the variable whose name is in ${written}, and not "${name}" itself`;
    spot.warn(place, "value-as-name", message, `leave out the $: ${command}${name}`);
  } else if (global !== undefined) {
    const message = `${written} names a local here, though a call means the global "${global}"`;
    spot.warn(place, "value-as-name", message, `write GLOBAL ${written} first`);
  }
}

/** Tells whether it warned. */
export function checkBareName(word: Expression | undefined, spot: Spot): boolean {
  const usage = word?.type === "literal" && word.isBare ? spot.variables.find(foldCase(word.text)) : undefined;
  if (!word || !usage || usage.writers.size === 0) return false;
  const name = spot.quote(word);
  const hint = usage.asArray && !usage.asScalar ? `write [ARRAY NAMES ${name}] for its keys` : `write $${name}`;
  spot.warn(word, "name-as-value", `this is the word "${name}", and not the variable's value`, hint);
  return true;
}

/** Tells whether it warned. */
export function checkMissingDollar(node: BuiltinCall, spot: Spot): boolean {
  const { name } = node.row;
  const [first] = node.operands;
  if (!first || !("value" in first)) return false;
  if (TAKES_LIST.test(name)) return checkBareName(first.value, spot);
  if (TAKES_HANDLE.test(name))
    return !/^std(in|out|err)$/.test(outline(first.value, "")) && checkBareName(first.value, spot);
  if (name !== "PUTS" && name !== "PUTSN") return false;
  const [words] = operandValues(node);
  const [, word = ""] = /^(\w+)[ \t]/.exec(spot.text.slice(words.start, Math.min(words.end, words.start + 40))) ?? [];
  const opened = spot.variables.find(foldCase(word))?.given[0]?.value;
  if (
    opened?.type !== "builtin" ||
    opened.row.name !== "OPEN" ||
    !/^\s*["$[]/.test(spot.text.slice(words.start + word.length, words.end))
  )
    return false;
  return checkBareName(
    { type: "literal", start: words.start, end: words.start + word.length, text: word, isBare: true },
    spot,
  );
}
