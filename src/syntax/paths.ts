// Paths as text, since the compiler also runs where there is no `node:path`.

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[\\/]/i.test(path);
}

export function normalize(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split(/^[a-z]:[\\/]/i.test(path) ? /[\\/]/ : "/")) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return (path.startsWith("/") ? "/" : "") + segments.join("/");
}

/** Where SOURCE and LOAD look for `path`: beside the file that holds the command, then in the working directory. */
export function searchPaths(path: string, holder: string): string[] {
  const directory = holder.slice(0, Math.max(holder.lastIndexOf("/"), holder.lastIndexOf("\\")) + 1);
  return [...new Set((isAbsolute(path) ? [path] : [directory + path, path]).map(normalize))];
}

/** Node reads an import, and tools read a map's sources, as URLs. */
export function asUrlPath(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}
