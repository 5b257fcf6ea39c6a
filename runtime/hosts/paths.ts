// The parts of paths, by the host's rules.
import type { PathRules } from "./host.js";

export function isWindowsLike(rules: PathRules | undefined): boolean {
  return rules?.sep === "\\";
}

/** The root (`/`, `C:\`, `C:`, `\\server\share\` or nothing), and the rest. */
export function splitRoot(path: string, rules: PathRules | undefined): [root: string, rest: string] {
  const root = rules ? rules.parse(path).root : path.startsWith("/") ? "/" : "";
  return [root, path.slice(root.length)];
}

export function separatorIn(rules: PathRules | undefined): RegExp {
  return isWindowsLike(rules) ? /[\\/]/ : /\//;
}

/** Unlike the tail, it is empty where the path ends in a separator. */
export function lastPartOf(path: string, rules: PathRules | undefined): string {
  return splitRoot(path, rules)[1].split(separatorIn(rules)).at(-1) as string;
}

export function tailOf(path: string, rules?: PathRules): string {
  return splitRoot(path, rules)[1].split(separatorIn(rules)).findLast(Boolean) ?? "";
}

/** It keeps the kind of separator that the path has first. */
export function dirnameOf(path: string, rules?: PathRules): string {
  const [root, rest] = splitRoot(path, rules);
  const separator = separatorIn(rules);
  const parents = rest.split(separator).filter(Boolean).slice(0, -1);
  return root + parents.join(separator.exec(rest)?.[0]) || ".";
}

export function extensionOf(path: string, rules?: PathRules): string {
  const name = lastPartOf(path, rules);
  return name.includes(".") ? name.slice(name.lastIndexOf(".")) : "";
}

export function joinPath(directory: string, name: string, rules: PathRules | undefined): string {
  if (!isWindowsLike(rules))
    return directory === "" || directory.endsWith("/") ? directory + name : `${directory}/${name}`;
  return /^(?:[a-z]:)?$|[\\/]$/i.test(directory)
    ? directory + name
    : directory + (/[\\/]/.exec(directory) ?? "/") + name;
}
