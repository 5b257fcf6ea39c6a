// Paths as text, since the compiler also runs where there is no `node:path`.

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[\\/]/i.test(path);
}

/** Backslashes separate only after a drive or in `\\server\share`: elsewhere they may be part of a name. */
export function normalize(path: string): string {
  const [root] = /^[a-z]:[\\/]|^\\\\|^\/\/(?=[^/])|^\/?/i.exec(path) as RegExpExecArray;
  const segments: string[] = [];
  for (const segment of path.slice(root.length).split(/[:\\]/.test(root) ? /[\\/]/ : "/")) {
    const last = segments.at(-1) ?? "..";
    if (segment === ".." && last !== ".." && !last.includes("\\")) segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return root.replaceAll("\\", "/") + segments.join("/");
}

function directoryOf(file: string): string {
  return file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
}

/**
 * Where SOURCE and LOAD look for `path`: beside the file that holds the command, beside the file that a link to it
 * stands for, then in the working directory.
 */
export function searchPaths(path: string, holder: string, realHolder = holder): string[] {
  const directories = isAbsolute(path) ? [""] : [directoryOf(holder), directoryOf(realHolder), ""];
  return [...new Set(directories.map((directory) => normalize(directory + path)))];
}

/** Whether a LOAD names the C interpreter's socket extension. */
export function isSocketExtension(path: string): boolean {
  return /^socket$|socket\.so$/i.test(path);
}

/** Node reads an import, and tools read a map's sources, as URLs. */
export function asUrlPath(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}
