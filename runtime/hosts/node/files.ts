import type { Stats } from "node:fs";
import type { FileInfo, Host, HostFile } from "../host.js";
import { copyPath, movePath } from "./copying.js";
import { openPipe } from "./interrupt.js";
import { listNames, nativePath, resolveLinks } from "./names.js";
import { fileModule, isNode, isWindows, readSome, readWaiting, withPlainErrors, writeAll } from "./system.js";

function statsOf(path: string, followsLinks: boolean): Stats | undefined {
  try {
    return fileModule()[followsLinks ? "statSync" : "lstatSync"](nativePath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A second descriptor of a pipe, which never blocks. */
function openForPolling(path: string): number | undefined {
  const { openSync, constants } = fileModule();
  try {
    return openSync(nativePath(path), constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
}

function openDescriptor(path: string, mode: string): number {
  const { openSync, constants } = fileModule();
  const stats = isWindows() ? undefined : statsOf(path, true);
  // Pipes without a name, as the shell's `<(…)` makes, have their other end already.
  if (stats?.isFIFO() && mode !== "RW" && !/^\/dev\/(fd\/|std)/.test(path)) {
    return openPipe(nativePath(path), mode.toLowerCase());
  }
  if (mode[0] !== "R") return openSync(nativePath(path), mode.toLowerCase());
  const access = mode === "RW" ? constants.O_RDWR | constants.O_CREAT : constants.O_RDONLY;
  return openSync(nativePath(path), stats?.isCharacterDevice() ? access | constants.O_NONBLOCK : access);
}

function open(path: string, mode: string): HostFile {
  const fs = fileModule();
  const descriptor = openDescriptor(path, mode);
  const stats = fs.fstatSync(descriptor);
  if (stats.isDirectory()) {
    fs.closeSync(descriptor);
    throw new Error("illegal operation on a directory");
  }
  // Pipes and devices have no positions.
  const seeks = stats.isFile() && mode !== "A";
  const polled = stats.isFIFO() && mode[0] === "R" && !isWindows() ? openForPolling(path) : undefined;
  return {
    read: (buffer, position) => readWaiting(polled ?? descriptor, buffer, seeks ? position : null),
    poll: stats.isFile() ? undefined : (buffer) => readSome(polled ?? descriptor, buffer),
    write: (bytes, position) => withPlainErrors(() => writeAll(descriptor, bytes, seeks ? position : undefined)),
    size: () => (stats.isFile() ? fs.fstatSync(descriptor).size : 0),
    close() {
      if (polled !== undefined) fs.closeSync(polled);
      withPlainErrors(() => fs.closeSync(descriptor));
    },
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
  const stats = statsOf(path, followsLinks);
  return stats && { type: typeOf(stats), size: stats.size, mtime: Math.floor(stats.mtimeMs / 1000) };
}

export function nodePaths(): Host {
  return isNode() ? { paths: process.getBuiltinModule("node:path") } : {};
}

export function nodeFiles(): Host {
  if (!isNode()) return {};
  const fs = fileModule();
  const remove = (path: string): void =>
    (statsOf(path, false)?.isDirectory() ? fs.rmdirSync : fs.unlinkSync)(nativePath(path));
  return {
    ...nodePaths(),
    files: {
      open: (path, mode) => withPlainErrors(() => open(path, mode)),
      stat,
      list: (directory) => withPlainErrors(() => listNames(directory)),
      mkdir: (path) => withPlainErrors(() => void fs.mkdirSync(nativePath(path), { recursive: true })),
      remove: (path) => withPlainErrors(() => remove(path)),
      rename: (from, to) => withPlainErrors(() => movePath(from, to)),
      copy: (from, to) => withPlainErrors(() => copyPath(from, to)),
      cwd: () => (process.cwd().includes("\ufffd") && resolveLinks(".")) || process.cwd(),
      realPath: resolveLinks,
    },
  };
}
