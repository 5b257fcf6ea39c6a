import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { attempt, fileOperation } from "../hosts/access.js";
import type { FileInfo } from "../hosts/host.js";
import { dirnameOf, extensionOf, joinPath, tailOf } from "../hosts/paths.js";
import { flushFiles } from "../io/channels.js";

export function statOf(bcl: Context, command: string, path: string, followsLinks = true): FileInfo | undefined {
  const stat = fileOperation(bcl, command, "stat");
  flushFiles(bcl);
  return stat(path, followsLinks);
}

function existing(bcl: Context, command: string, path: string, followsLinks = true): FileInfo {
  return statOf(bcl, command, path, followsLinks) ?? fail(`could not read "${path}": no such file or directory`);
}

export const fileExists = (bcl: Context, path: string): number => (statOf(bcl, "FILE EXISTS", path) ? 1 : 0);
export const fileSize = (bcl: Context, path: string): number => existing(bcl, "FILE SIZE", path).size;
export const fileType = (bcl: Context, path: string): string => existing(bcl, "FILE TYPE", path, false).type;
export const fileMtime = (bcl: Context, path: string): number => existing(bcl, "FILE MTIME", path).mtime;
export const fileIsFile = (bcl: Context, path: string): number => +(statOf(bcl, "FILE ISFILE", path)?.type === "file");
export const fileIsDirectory = (bcl: Context, path: string): number =>
  +(statOf(bcl, "FILE ISDIRECTORY", path)?.type === "directory");

export const pathTail = (bcl: Context, path: string): string => tailOf(path, bcl.host.paths);
export const pathDirname = (bcl: Context, path: string): string => dirnameOf(path, bcl.host.paths);
export const pathExtension = (bcl: Context, path: string): string => extensionOf(path, bcl.host.paths);

// Output of 0.1.0 calls these, without its host.
export const fileTail = (path: string): string => tailOf(path);
export const fileDirname = (path: string): string => dirnameOf(path);
export const fileExtension = (path: string): string => extensionOf(path);

export function fileMkdir(bcl: Context, path: string): string {
  const mkdir = fileOperation(bcl, "FILE MKDIR", "mkdir");
  attempt(`can't create directory "${path}"`, () => mkdir(path));
  return "";
}

export function fileDelete(bcl: Context, ...paths: string[]): string {
  const remove = fileOperation(bcl, "FILE DELETE", "remove");
  for (const path of paths) {
    if (statOf(bcl, "FILE DELETE", path, false)) attempt(`error deleting "${path}"`, () => remove(path));
  }
  return "";
}

/** Where names ignore case, a new spelling seems to exist already. Its directory does not list it, though. */
function isRespelling(bcl: Context, from: string, to: string): boolean {
  const { files, paths } = bcl.host;
  const folded = (path: string): string => tailOf(path, paths).normalize().toLowerCase();
  if (folded(from) !== folded(to) || !files?.list) return false;
  const [source, target] = [dirnameOf(from, paths), dirnameOf(to, paths)];
  const place = (directory: string): string => files.realPath?.(directory) ?? directory;
  const alike = place(source) === place(target) ? files.list(target).filter((name) => folded(name) === folded(to)) : [];
  return alike.length === 1 && alike[0] !== tailOf(to, paths);
}

/** As in Tcl, a directory as the target takes the file in, and nothing is ever overwritten. */
function transfer(bcl: Context, name: "rename" | "copy", from: string, to: string): string {
  const command = `FILE ${name.toUpperCase()}`;
  const operation = fileOperation(bcl, command, name);
  const what = `error ${name === "copy" ? "copying" : "renaming"} "${from}"`;
  if (!statOf(bcl, command, from, false)) fail(`${what}: no such file or directory`);
  const respells = name === "rename" && attempt(what, () => isRespelling(bcl, from, to));
  const isInto = !respells && statOf(bcl, command, to)?.type === "directory";
  const target = isInto ? joinPath(to, pathTail(bcl, from), bcl.host.paths) : to;
  if (!respells && statOf(bcl, command, target, false)) fail(`${what} to "${target}": file already exists`);
  attempt(`${what} to "${target}"`, () => operation(from, target));
  return "";
}

export const fileRename = (bcl: Context, from: string, to: string): string => transfer(bcl, "rename", from, to);
export const fileCopy = (bcl: Context, from: string, to: string): string => transfer(bcl, "copy", from, to);

export function pwd(bcl: Context): string {
  return fileOperation(bcl, "PWD", "cwd")();
}
