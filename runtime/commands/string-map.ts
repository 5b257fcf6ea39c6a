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
  /** The next rule in its chain. */
  readonly next: Rule | undefined;
}

interface Rules {
  /** In their written order, which decides between keys that start at one place. */
  readonly all: readonly Rule[];
  /** Where there are many: the first rule for the low bits of each first unit. */
  readonly chains: (Rule | undefined)[] | undefined;
}

/** Up to this many keys, searching for each is faster than a look at every character. */
const FEW = 8;

const chainOf = (text: string, at: number): number => text.charCodeAt(at) & 63;

function rulesOf(pairs: List, nocase?: Flag): Rules {
  if (pairs.length % 2) fail("char map list unbalanced");
  const all: Rule[] = [];
  const chains = pairs.length > 2 * FEW ? new Array<Rule | undefined>(64) : undefined;
  for (let at = pairs.length - 2; at >= 0; at -= 2) {
    const key = nocase ? lowerCase(toText(pairs.at(at))) : toText(pairs.at(at));
    if (key === "") continue;
    const rule = { key, replacement: toText(pairs.at(at + 1)), next: chains?.[chainOf(key, 0)] };
    all.push(rule);
    if (chains) chains[chainOf(key, 0)] = rule;
  }
  return { all: all.reverse(), chains };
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

function mappedByKeys(rules: readonly Rule[], text: string, searched: string): string {
  const places = rules.map(({ key }) => searched.indexOf(key));
  let mapped = "";
  for (let done = 0; ; ) {
    let nearest = -1;
    for (let at = 0; at < rules.length; at++) {
      if (places[at] >= 0 && places[at] < done) places[at] = searched.indexOf(rules[at].key, done);
      if (places[at] >= 0 && (nearest < 0 || places[at] < places[nearest])) nearest = at;
    }
    if (nearest < 0) return mapped + text.slice(done);
    mapped += text.slice(done, places[nearest]) + rules[nearest].replacement;
    done = places[nearest] + rules[nearest].key.length;
  }
}

function mappedByCharacters(chains: readonly (Rule | undefined)[], text: string, searched: string): string {
  let mapped = "";
  let done = 0;
  for (let at = 0; at < searched.length; ) {
    let rule = chains[chainOf(searched, at)];
    while (rule && !(rule.key[0] === searched[at] && searched.startsWith(rule.key, at))) rule = rule.next;
    if (rule) {
      mapped += text.slice(done, at) + rule.replacement;
      at += rule.key.length;
      done = at;
    } else at++;
  }
  return mapped + text.slice(done);
}

export function stringMap(pairs: Value, text: string, nocase?: Flag): string {
  const { all, chains } = knownRules(pairs, nocase);
  const searched = nocase ? lowerCase(text) : text;
  return chains ? mappedByCharacters(chains, text, searched) : mappedByKeys(all, text, searched);
}
