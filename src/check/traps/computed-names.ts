// A `$` too many, where a command takes a variable's name.
import { parseNumber } from "../../../runtime/values/number-text.js";
import { foldCase } from "../../../runtime/values/value.js";
import { eachPlace, type Use } from "../../analysis/places.js";
import type { ComputedPlace } from "../../syntax/tree.js";
import { outline, partsOfWord } from "../../syntax/word.js";
import type { Given, Usage } from "../usage.js";
import type { Spot } from "./spot.js";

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

function holdsData({ given, writtenBy, parameter, isList }: Usage, depth = 0): boolean {
  if (isList || writtenBy.has("incr") || writtenBy.has("lappend") || writtenBy.has("for")) return true;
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

/** Whether the variable holds nothing that could be a name. */
function isNoName(usage: Usage, use: Use, { variables, analysis }: Spot): boolean {
  const { scope } = variables;
  // Unseen code may store a name in it, but hardly where a list was.
  if (scope.evaluates || (usage.isGlobal && analysis.program.evaluates))
    return (
      use === "update" &&
      usage.given.some(({ value }) => value.type === "builtin" && value.implementation.result === "list") &&
      holdsData(usage)
    );
  if (usage.parameter) return holdsData(usage) || (use === "update" && usage.isReturned && !variables.linksNames);
  if (usage.writers.size > 0) return holdsData(usage) || (usage.asArray !== undefined && usage.writtenBy.size === 0);
  // JavaScript may set a global before a PROC runs, and under --compat a PROC sees it.
  return usage.isGlobal ? !scope.proc : !analysis.options.compat;
}

export function checkComputedName(place: ComputedPlace, spot: Spot): void {
  const { variables, ancestors } = spot;
  const [word, other] = partsOfWord(place.name);
  if (other || word.type !== "read" || word.place.type !== "named") return;
  const usage = variables.find(word.place.key);
  if (!usage) return;
  const user = ancestors[ancestors.length - 1];
  let use = "read" as Use;
  eachPlace(user, (each, how) => {
    if (each === place) use = how;
  });
  const written = spot.quote(word);
  const name = written.replace(/^\$\{?|\}$/g, "");
  const stored = usage.givenToElements;
  const isMistaken = word.place.index
    ? use === "update" && stored.length > 0 && stored.length <= MOST_WORDS && stored.every((each) => isData(each, 0))
    : isNoName(usage, use, spot);
  const global = variables.scope.evaluates ? undefined : unreachedGlobal(usage, use, spot);
  if (isMistaken) {
    const command = spot.quote({ start: user.start, end: place.start }).replace(/^\[/, "");
    const message = `this names the variable whose name is in ${written}, and not "${name}" itself`;
    spot.warn(word, "value-as-name", message, `leave out the $: ${command}${name}`);
  } else if (global !== undefined) {
    const message = `${written} names a local here, though a call means the global "${global}"`;
    spot.warn(word, "value-as-name", message, `write GLOBAL ${written} first`);
  }
}
