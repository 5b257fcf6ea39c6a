// The programs that a verb is given: files, folders, or standard input.
import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { reasonOf } from "../../runtime/hosts/node/system.js";
import { BCL_FILE, statOf, UserError } from "../node/files.js";

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new UserError(`cannot read ${directory}: ${reasonOf(error)}`);
  }
}

function programsIn(directory: string): string[] {
  return entriesOf(directory).flatMap((entry) => {
    const path = join(directory, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    return entry.isDirectory() ? programsIn(path) : BCL_FILE.test(entry.name) ? [path] : [];
  });
}

/** A folder's .bcl and .blb files, to any depth, or else the path itself. */
export function programsAt(path: string): string[] {
  const paths = path !== "-" && statOf(path)?.isDirectory() ? programsIn(path) : [path];
  if (paths.length === 0) throw new UserError(`there are no .bcl or .blb files in ${path}`);
  return paths;
}

export interface ReadProgram {
  /** Absolute, as are `files`. */
  readonly path: string;
  /** The files that it runs, itself included. */
  readonly files: ReadonlySet<string>;
}

/** A file that another one SOURCEs is judged as part of that program, which may supply what it lacks alone. */
export function wholePrograms<Read extends ReadProgram>(all: readonly Read[]): Read[] {
  const covered = new Set<string>();
  const largestFirst = all.toSorted((a, b) => b.files.size - a.files.size);
  const kept = new Set(
    largestFirst.filter(({ path, files }) => {
      if (covered.has(path)) return false;
      for (const file of files) covered.add(file);
      return true;
    }),
  );
  return all.filter((program) => kept.has(program));
}
