// Writes a set of files all at once or not at all.
import { mkdirSync, renameSync, rmSync, type Stats, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { reasonOf } from "../../runtime/hosts/node/system.js";
import { BCL_FILE, realPath, statOf, UserError } from "../node/files.js";

export interface OutputFile {
  readonly path: string;
  readonly content: string;
}

const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

function refuseClashes(outputs: readonly OutputFile[], sources: Iterable<string>): void {
  const identities = new Set([...sources].flatMap((path) => statOf(path) ?? []).map(identityOf));
  const contents = new Map<string, string>();
  for (const { path, content } of outputs) {
    const stats = statOf(path);
    if (BCL_FILE.test(path) || (stats && identities.has(identityOf(stats)))) {
      throw new UserError(`will not write ${path}: it is a source file`);
    }
    if (stats && !stats.isFile())
      throw new UserError(`cannot write ${path}: it is ${stats.isDirectory() ? "a directory" : "not a regular file"}`);
    if ((contents.get(realPath(path)) ?? content) !== content)
      throw new UserError(`two outputs would be written to ${path}`);
    contents.set(realPath(path), content);
  }
}

export function writeTogether(outputs: readonly OutputFile[], sources: Iterable<string>): void {
  refuseClashes(outputs, sources);
  const files = [...new Map(outputs.map((output) => [realPath(output.path), output]))];
  const [fresh, old] = [`.${process.pid}.new`, `.${process.pid}.old`];
  const undo: (() => void)[] = [];
  let current = "";
  try {
    for (const [target, { path, content }] of files) {
      current = path;
      const created = mkdirSync(dirname(target), { recursive: true });
      if (created) undo.push(() => rmSync(created, { recursive: true, force: true }));
      undo.push(() => rmSync(target + fresh, { force: true }));
      writeFileSync(target + fresh, content, { mode: statOf(target)?.mode });
    }
    for (const [target, { path }] of files) {
      current = path;
      if (statOf(target)) {
        renameSync(target, target + old);
        undo.push(() => renameSync(target + old, target));
      } else undo.push(() => rmSync(target, { force: true }));
      renameSync(target + fresh, target);
    }
  } catch (error) {
    for (const step of undo.reverse()) {
      try {
        step();
      } catch {
        // The path that could not be written may not be removable either; the other steps must still run.
      }
    }
    throw new UserError(`cannot write ${current}: ${reasonOf(error)}`);
  }
  for (const [target] of files) rmSync(target + old, { force: true });
}
