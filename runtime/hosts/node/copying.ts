// Node's own `cpSync` takes only UTF-8 names, and resets the times of directories.
import { listNames, nativePath, resolveLinks } from "./names.js";
import { errorCode, fileModule } from "./system.js";

function copyTree(from: string, to: string): void {
  const fs = fileModule();
  const [source, target] = [nativePath(from), nativePath(to)];
  const stats = fs.lstatSync(source);
  if (stats.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source, "buffer"), target);
  else if (stats.isFIFO() || stats.isSocket()) throw new Error(`"${from}" is a pipe or a socket`);
  else if (!stats.isDirectory()) fs.copyFileSync(source, target, fs.constants.COPYFILE_EXCL);
  else {
    fs.mkdirSync(target);
    for (const name of listNames(from)) copyTree(`${from}/${name}`, `${to}/${name}`);
    fs.chmodSync(target, stats.mode);
  }
  // Dates, since Node takes a negative number for the present.
  const time = (milliseconds: number): Date | number =>
    milliseconds < 0 ? new Date(milliseconds) : milliseconds / 1000;
  fs.lutimesSync(target, time(stats.atimeMs), time(stats.mtimeMs));
}

/** Copies with permissions and times, and makes the missing parents of `to`. */
export function copyPath(from: string, to: string): void {
  const fs = fileModule();
  const { dirname, sep } = process.getBuiltinModule("node:path");
  let existing = dirname(to);
  while (!resolveLinks(existing) && existing !== dirname(existing)) existing = dirname(existing);
  const isInside = `${resolveLinks(existing)}${sep}`.startsWith(`${resolveLinks(from)}${sep}`);
  if (isInside && fs.lstatSync(nativePath(from)).isDirectory()) throw new Error("cannot copy a directory into itself");
  if (existing !== dirname(to)) fs.mkdirSync(nativePath(dirname(to)), { recursive: true });
  copyTree(from, to);
}

function removeTree(path: string): void {
  const fs = fileModule();
  if (!fs.lstatSync(nativePath(path)).isDirectory()) return void fs.unlinkSync(nativePath(path));
  for (const name of listNames(path)) removeTree(`${path}/${name}`);
  fs.rmdirSync(nativePath(path));
}

export function movePath(from: string, to: string): void {
  try {
    fileModule().renameSync(nativePath(from), nativePath(to));
  } catch (error) {
    if (errorCode(error) !== "EXDEV") throw error;
    copyPath(from, to);
    removeTree(from);
  }
}
