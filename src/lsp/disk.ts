// The files that are not open in the editor.
import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { BCL_FILE, readIfPresent, statOf } from "../node/files.js";

/** An editor may be opened on a home folder, so a search gives up after this many entries, the nearest first. */
const MOST_ENTRIES = 50_000;

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The .bcl and .blb files in a folder, and with `isDeep` in those below it, as `bcl check` finds them. */
export function bclFilesIn(root: string, isDeep: boolean): string[] {
  const directories = [root];
  const files: string[] = [];
  for (let at = 0, seen = 0; at < directories.length && seen < MOST_ENTRIES; at++) {
    for (const entry of entriesOf(directories[at])) {
      seen++;
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (!entry.isDirectory() && BCL_FILE.test(entry.name)) files.push(join(directories[at], entry.name));
      else if (isDeep && entry.isDirectory()) directories.push(join(directories[at], entry.name));
    }
  }
  return files.sort();
}

/** Gives the very same bytes for as long as a file has not changed. */
export class DiskCache {
  private readonly files = new Map<string, { readonly stamp: string; readonly bytes: Uint8Array | undefined }>();

  read(path: string): Uint8Array | undefined {
    const stats = statOf(path);
    if (!stats) return void this.files.delete(path);
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    if (this.files.get(path)?.stamp !== stamp) this.files.set(path, { stamp, bytes: readIfPresent(path) });
    return this.files.get(path)?.bytes;
  }
}
