// File access for the command line and the plugins.
import { readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { reasonOf } from "../../runtime/hosts/node/system.js";
import { MAX_SOURCE } from "../syntax/limits.js";

/** A problem that one line explains. */
export class UserError extends Error {}

/** Bytes can be up to four times as many as characters. */
export const MAX_SOURCE_BYTES = 4 * MAX_SOURCE;

export const BCL_FILE = /\.(bcl|blb)$/i;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function readSource(path: string): Uint8Array {
  try {
    if (statSync(path).size > MAX_SOURCE_BYTES) throw new Error(`it has more than ${MAX_SOURCE} characters`);
    return readFileSync(path);
  } catch (error) {
    throw new UserError(
      `cannot read ${path}: ${(error as NodeJS.ErrnoException).code === "EISDIR" ? "it is a directory" : reasonOf(error)}`,
    );
  }
}

/** For SOURCE and LOAD. What is not a readable file now is left for the run. */
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readSource(path) : undefined;
  } catch {
    return undefined;
  }
}

/** A path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** A folder, and those above it. */
export function ancestors(directory: string): string[] {
  return dirname(directory) === directory ? [directory] : [directory, ...ancestors(dirname(directory))];
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** A path from the working directory where the file lies under it, so that one file has one name. */
export function shortPath(path: string): string {
  const inside = relative(".", path);
  return withSlashes(inside.startsWith("..") || isAbsolute(inside) || inside === "" ? path : inside);
}

export function pathFrom(directory: string, path: string): string {
  return withSlashes(relative(directory, resolve(path)));
}

/** The compiler's `realPath`. A relative path stays relative, since it may be written into a bundle. */
export function followLinks(path: string): string {
  return isAbsolute(path) ? withSlashes(realPath(path)) : pathFrom(".", realPath(path));
}

export function inlineMapUrl(map: object): string {
  return `data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}

export function withMapUrl(code: string, url: string): string {
  // In two pieces, or tools would take this very line for such a comment.
  return `${code}//# ${"sourceMappingURL"}=${url}\n`;
}
