// STRING MAP.
import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { lowerCase } from "../values/letter-case.js";
import type { List } from "../values/list.js";
import { toList } from "../values/list-parser.js";
import { toText, type Value } from "../values/value.js";
import type { Flag } from "./flags.js";

interface Rule {
  readonly key: string;
  readonly replacement: string;
  /** The rule to try if this one does not match. */
  readonly next: Rule | undefined;
}

/** Chains of rules, in their written order, by the low bits of their keys' first unit. */
type Rules = readonly (Rule | undefined)[];

const CHAINS = 64;

function rulesOf(pairs: List, nocase?: Flag): Rules {
  if (pairs.length % 2) fail("char map list unbalanced");
  const rules = new Array<Rule | undefined>(CHAINS);
  for (let at = pairs.length - 2; at >= 0; at -= 2) {
    const key = nocase ? lowerCase(toText(pairs.at(at))) : toText(pairs.at(at));
    if (key === "") continue;
    const chain = key.charCodeAt(0) % CHAINS;
    rules[chain] = { key, replacement: toText(pairs.at(at + 1)), next: rules[chain] };
  }
  return rules;
}

const exactRules = /* @__PURE__ */ cached((pairs) => rulesOf(toList(pairs)));
const caselessRules = /* @__PURE__ */ cached((pairs) => rulesOf(toList(pairs), "NOCASE"));
let latest: { readonly pairs: Value; readonly nocase: Flag; readonly rules: Rules } | undefined;

function knownRules(pairs: Value, nocase: Flag): Rules {
  if (typeof pairs === "string") return (nocase ? caselessRules : exactRules)(pairs);
  if (latest?.pairs !== pairs || latest.nocase !== nocase)
    latest = { pairs, nocase, rules: rulesOf(toList(pairs), nocase) };
  return latest.rules;
}

function matchesAt({ key }: Rule, text: string, start: number): boolean {
  if (start + key.length > text.length) return false;
  for (let at = 0; at < key.length; at++) if (key.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

export function stringMap(pairs: Value, text: string, nocase?: Flag): string {
  const rules = knownRules(pairs, nocase);
  const searched = nocase ? lowerCase(text) : text;
  let mapped = "";
  let done = 0;
  for (let at = 0; at < searched.length; ) {
    let rule = rules[searched.charCodeAt(at) % CHAINS];
    while (rule && !matchesAt(rule, searched, at)) rule = rule.next;
    if (rule) {
      mapped += text.slice(done, at) + rule.replacement;
      at += rule.key.length;
      done = at;
    } else at++;
  }
  return mapped + text.slice(done);
}
