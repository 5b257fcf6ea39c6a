import type { Stats } from "node:fs";
import type { FileInfo, Host, HostFile } from "../host.js";
import { fileModule, isNode, withPlainErrors, writeAll } from "./system.js";

function open(path: string, mode: string): HostFile {
  const fs = fileModule();
  const flags = mode === "RW" ? fs.constants.O_RDWR | fs.constants.O_CREAT : mode.toLowerCase();
  const descriptor = fs.openSync(path, flags);
  const stats = fs.fstatSync(descriptor);
  if (stats.isDirectory()) {
    fs.closeSync(descriptor);
    throw new Error("illegal operation on a directory");
  }
  // Pipes and devices have no positions.
  const seeks = stats.isFile() && mode !== "A";
  return {
    read: (buffer, position) =>
      withPlainErrors(() => fs.readSync(descriptor, buffer, 0, buffer.length, seeks ? position : null)),
    write: (bytes, position) => withPlainErrors(() => writeAll(descriptor, bytes, seeks ? position : undefined)),
    size: () => fs.fstatSync(descriptor).size,
    close: () => fs.closeSync(descriptor),
  };
}

function typeOf(stats: Stats): string {
  if (stats.isFile()) return "file";
  if (stats.isDirectory()) return "directory";
  if (stats.isSymbolicLink()) return "link";
  if (stats.isFIFO()) return "fifo";
  if (stats.isSocket()) return "socket";
  return stats.isBlockDevice() ? "blockSpecial" : "characterSpecial";
}

function stat(path: string, followsLinks: boolean): FileInfo | undefined {
  try {
    const stats = followsLinks ? fileModule().statSync(path) : fileModule().lstatSync(path);
    return { type: typeOf(stats), size: stats.size, mtime: Math.floor(stats.mtimeMs / 1000) };
  } catch {
    return undefined;
  }
}

export function nodeFiles(): Host {
  if (!isNode()) return {};
  const fs = fileModule();
  const copy = (from: string, to: string): void =>
    fs.cpSync(from, to, { recursive: true, errorOnExist: true, force: false, verbatimSymlinks: true });
  const rename = (from: string, to: string): void => {
    try {
      fs.renameSync(from, to);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
      copy(from, to);
      fs.rmSync(from, { recursive: true });
    }
  };
  return {
    files: {
      open: (path, mode) => withPlainErrors(() => open(path, mode)),
      stat,
      list: (directory) => withPlainErrors(() => fs.readdirSync(directory)),
      mkdir: (path) => withPlainErrors(() => void fs.mkdirSync(path, { recursive: true })),
      remove: (path) =>
        withPlainErrors(() => (fs.lstatSync(path).isDirectory() ? fs.rmdirSync(path) : fs.unlinkSync(path))),
      rename: (from, to) => withPlainErrors(() => rename(from, to)),
      copy: (from, to) => withPlainErrors(() => copy(from, to)),
      cwd: () => process.cwd(),
    },
  };
}
