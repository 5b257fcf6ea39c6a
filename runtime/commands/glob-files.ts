import { globMatcher } from "../arrays/glob-pattern.js";
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { fileOperation } from "../hosts/access.js";
import { compareText } from "../values/compare.js";
import { List } from "../values/list.js";
import { statOf } from "./files.js";

interface GlobOptions {
  directory: string;
  tails: boolean;
  complains: boolean;
  readonly types: string[];
}

const TYPES: Readonly<Record<string, string>> = { d: "directory", f: "file", l: "link" };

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
          options.types.push(/^[dfl]$/.test(type) ? TYPES[type] : fail(`bad argument to "TYPES": ${type}`));
        }
      } while (/^[dfl]$/i.test(words[at + 1] ?? ""));
    } else fail(`bad option "${words[at]}": must be DIRECTORY, NOCOMPLAIN, TAILS, or TYPES`);
  }
  return options;
}

/** `{a,b}` stands for either, as in Tcl's file patterns. */
function alternatives(pattern: string): string[] {
  const match = /(?<!\\)\{([^{}]*)\}/.exec(pattern);
  if (!match) return [pattern];
  const [before, after] = [pattern.slice(0, match.index), pattern.slice(match.index + match[0].length)];
  return match[1].split(",").flatMap((choice) => alternatives(before + choice + after));
}

function joinPath(directory: string, name: string): string {
  return directory === "" || directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** The paths under `base` that a pattern may mean. Segments without wildcards are not checked yet. */
function candidates(bcl: Context, base: string, pattern: string): string[] {
  const list = fileOperation(bcl, "GLOB", "list");
  const entries = (path: string): string[] => {
    try {
      return list(joinPath(base, path) || ".");
    } catch {
      return [];
    }
  };
  let paths = [pattern.startsWith("/") && base === "" ? "/" : ""];
  for (const segment of pattern.split("/")) {
    const matcher = globMatcher(segment);
    const isShown = (name: string): boolean => matcher(name) && (name[0] !== "." || segment[0] === ".");
    paths = paths.flatMap((path) =>
      (/[*?[\\]/.test(segment) ? entries(path).filter(isShown) : [segment]).map((name) => joinPath(path, name)),
    );
  }
  return paths;
}

export function globFiles(bcl: Context, pattern: string, ...words: string[]): List {
  const { directory, tails, complains, types } = parseOptions(words);
  const hasType = (path: string, type: string): boolean => statOf(bcl, "GLOB", path, type !== "link")?.type === type;
  const found = [...new Set(alternatives(pattern).flatMap((choice) => candidates(bcl, directory, choice)))].filter(
    (name) => {
      const path = joinPath(directory, name);
      return types.length > 0 ? types.some((type) => hasType(path, type)) : statOf(bcl, "GLOB", path, false);
    },
  );
  if (found.length === 0 && complains) fail(`no files matched glob pattern "${pattern}"`);
  const shown = (name: string): string => {
    if (!tails) return joinPath(directory, name);
    return directory === "" ? name.slice(name.lastIndexOf("/") + 1) : name;
  };
  return new List(found.map(shown).sort(compareText));
}
