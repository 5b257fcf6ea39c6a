// The words that a built-in takes as options, and that a block's header takes as keywords.
import type { BuiltinUse, Cursor } from "./cursor.js";
import { keyOf } from "./cursor.js";
import { manual } from "./manual.js";

const PATTERN_FLAGS = "LINESTOP LINEANCHOR EXPANDED";
const ZONE_OPTIONS = "TIMEZONE GMT LOCALE";
const EVENT_TYPES = "READABLE WRITABLE EXCEPTION";

/** Those that the manual gives in prose. The rest are read from each command's forms. */
const OPTIONS: Readonly<Record<string, string>> = {
  REGEXP: PATTERN_FLAGS,
  REGSUB: PATTERN_FLAGS,
  "CLOCK FORMAT": ZONE_OPTIONS,
  "CLOCK SCAN": ZONE_OPTIONS,
  "CLOCK ADD": `seconds minutes hours days weeks months years ${ZONE_OPTIONS}`,
};

/** The choices for one argument, by the command's name and the argument's index. */
const CHOICES: Readonly<Record<string, string>> = {
  "STRING IS 0":
    "alnum alpha ascii boolean control digit double entier false graph integer list lower print punct space true upper wideinteger wordchar xdigit",
  "OPEN 1": "R W A RW",
  "SEEK 2": "SET START CUR CURRENT END",
  "EVENT CREATE 1": EVENT_TYPES,
  "EVENT DELETE 1": EVENT_TYPES,
  "PUTS 0": "stdout stderr",
  "PUTSN 0": "stdout stderr",
  "FLUSH 0": "stdout stderr",
  "GETS 0": "stdin",
  "READ 0": "stdin",
  "EOF 0": "stdin",
};

/** `index` counts from the command's first word. */
export function optionsAt({ name, length, min }: BuiltinUse, index: number): string[] {
  const at = index - length;
  const forms = manual().get(name)?.forms ?? [];
  const inForms = forms.flatMap((form) => form.slice(name.length).match(/(?<![-\w])[A-Z]{2,}\b/g) ?? []);
  const options = at >= min ? [...inForms, OPTIONS[name]] : [];
  const words = [CHOICES[`${name} ${at}`], ...options].flatMap((each) => each?.split(" ") ?? []);
  return [...new Set(words)];
}

/** The keywords that may come next in a header. */
export function keywordsAt({ phrase: { keyword, words }, index }: Cursor): string[] {
  const has = (word: string): boolean => words.slice(0, index).some((each) => keyOf(each) === word);
  if (index === 0) return keyword === "for" ? ["FROM"] : [];
  if (keyword === "if" || keyword === "elseif") return ["THEN"];
  if (keyword === "for") return has("to") ? [...(has("step") ? [] : ["STEP"]), "DO"] : ["TO"];
  if (index > 1) return ["DO"];
  return keyword === "foreach" ? ["IN"] : keyword === "proc" ? ["WITH", "DO"] : ["DO"];
}

export function isExpression({ keyword = "", words, bound }: Cursor["phrase"]): boolean {
  return /^(if|elseif|while|for)$/.test(keyword) || (bound !== undefined && keyOf(words[0]) === "expr");
}
