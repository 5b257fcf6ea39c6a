import { globMatcher } from "../arrays/glob-pattern.js";
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { fileOperation } from "../hosts/access.js";
import { isWindowsLike, joinPath, lastPartOf, separatorIn, splitRoot } from "../hosts/paths.js";
import { compareText } from "../values/compare.js";
import { List } from "../values/list.js";
import { statOf } from "./files.js";

interface GlobOptions {
  directory: string;
  tails: boolean;
  complains: boolean;
  readonly types: string[];
}

/** A type is given by its name or its first letter. */
function typeNamed(word: string): string | undefined {
  return ["directory", "file", "link"].find((type) => type === word.toLowerCase() || type[0] === word.toLowerCase());
}

function parseOptions(words: readonly string[]): GlobOptions {
  const options: GlobOptions = { directory: "", tails: false, complains: true, types: [] };
  const operand = (at: number): string => words[at] ?? fail(`missing argument to "${words[at - 1]}"`);
  for (let at = 0; at < words.length; at++) {
    const option = words[at].toUpperCase();
    if (option === "DIRECTORY") options.directory = operand(++at);
    else if (option === "TAILS") options.tails = true;
    else if (option === "NOCOMPLAIN") options.complains = false;
    else if (option === "TYPES") {
      do {
        for (const type of operand(++at).toLowerCase().match(/\S+/g) ?? []) {
          options.types.push(typeNamed(type) ?? fail(`bad argument to "TYPES": ${type}`));
        }
        // DIRECTORY with a word after it is the option.
      } while (typeNamed(words[at + 1] ?? "") && !(/^directory$/i.test(words[at + 1]) && at + 2 < words.length));
    } else fail(`bad option "${words[at]}": must be DIRECTORY, NOCOMPLAIN, TAILS, or TYPES`);
  }
  return options;
}

/** `{a,b}` stands for either, as in Tcl's file patterns. */
function alternatives(pattern: string, hasEscapes: boolean): string[] {
  const match = (hasEscapes ? /(?<!\\)\{([^{}]*)\}/ : /\{([^{}]*)\}/).exec(pattern);
  if (!match) return [pattern];
  const [before, after] = [pattern.slice(0, match.index), pattern.slice(match.index + match[0].length)];
  return match[1].split(",").flatMap((choice) => alternatives(before + choice + after, hasEscapes));
}

/** The paths under `base` that a pattern may mean. Segments without wildcards are not checked yet. */
function candidates(bcl: Context, base: string, pattern: string): string[] {
  const list = fileOperation(bcl, "GLOB", "list");
  const rules = bcl.host.paths;
  const entries = (path: string): string[] => {
    try {
      return list(joinPath(base, path, rules) || ".");
    } catch {
      return [];
    }
  };
  const fold = (text: string): string => (isWindowsLike(rules) ? text.toLowerCase() : text);
  const [root, rest] = splitRoot(pattern, rules);
  let paths = [base === "" ? root : ""];
  for (const segment of rest.split(separatorIn(rules))) {
    const matcher = globMatcher(fold(segment));
    const isShown = (name: string): boolean => matcher(fold(name)) && (name[0] !== "." || segment[0] === ".");
    const namesIn = (path: string): string[] => (/[*?[\\]/.test(segment) ? entries(path).filter(isShown) : [segment]);
    paths = paths.flatMap((path) => namesIn(path).map((name) => joinPath(path, name, rules)));
  }
  return paths;
}

export function globFiles(bcl: Context, pattern: string, ...words: string[]): List {
  const { directory, tails, complains, types } = parseOptions(words);
  const rules = bcl.host.paths;
  const hasType = (path: string, type: string): boolean => statOf(bcl, "GLOB", path, type !== "link")?.type === type;
  const choices = alternatives(pattern, !isWindowsLike(rules));
  const found = [...new Set(choices.flatMap((choice) => candidates(bcl, directory, choice)))].filter((name) => {
    const path = joinPath(directory, name, rules);
    return types.length > 0 ? types.some((type) => hasType(path, type)) : statOf(bcl, "GLOB", path, false);
  });
  if (found.length === 0 && complains) fail(`no files matched glob pattern "${pattern}"`);
  const shown = (name: string): string => {
    if (!tails) return joinPath(directory, name, rules);
    return directory === "" ? lastPartOf(name, rules) : name;
  };
  return new List(found.map(shown).sort(compareText));
}
