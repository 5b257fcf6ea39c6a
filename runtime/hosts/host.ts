import type { Sockets } from "./sockets.js";

export type Stream = "stdout" | "stderr";

/** A piece of standard input, line ends included. Undefined or null is the end of input. */
export type InputChunk = string | Uint8Array | undefined | null;

export interface HostFile {
  /** Fills `buffer` from `position` on, and returns the count of bytes: 0 at the end. */
  read(buffer: Uint8Array, position: number): number;
  /** Only for a pipe or a device: like `read`, but it returns undefined where that would wait. */
  poll?(buffer: Uint8Array): number | undefined;
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  close(): void;
}

export interface FileInfo {
  /** As FILE TYPE prints it: `file`, `directory`, `link`… */
  readonly type: string;
  readonly size: number;
  /** In seconds since 1970. */
  readonly mtime: number;
}

/** Each operation is optional. One that fails throws an error whose message is the bare reason. */
export interface FileSystem {
  open?(path: string, mode: "R" | "W" | "A" | "RW"): HostFile;
  /** Undefined if there is no such file. */
  stat?(path: string, followsLinks: boolean): FileInfo | undefined;
  list?(directory: string): string[];
  /** Also makes missing parents. */
  mkdir?(path: string): void;
  /** Removes a file or an empty directory. */
  remove?(path: string): void;
  rename?(from: string, to: string): void;
  copy?(from: string, to: string): void;
  cwd?(): string;
  /** The path without symbolic links, or undefined if there is no such file. */
  realPath?(path: string): string | undefined;
}

/** How paths are written. Node's `path.posix` and `path.win32` both fit. */
export interface PathRules {
  /** A backslash means the rules of Windows, where a slash separates too and names ignore case. */
  readonly sep: string;
  parse(path: string): { readonly root: string };
}

/** All that a program can reach outside itself. A command that needs a missing part raises an error. */
export interface Host {
  /** Absent, output goes to the console. */
  write?(text: string, stream: Stream): void;
  /** `reports` is set for the program's own FLUSH: the moment to throw an error that was kept back. */
  flush?(reports?: boolean): void;
  /** The next piece of standard input. With `mayWait` false, it returns an empty piece where it would block. */
  read?(mayWait: boolean): InputChunk | Promise<InputChunk>;
  files?: FileSystem;
  /** Absent, only a slash separates. */
  paths?: PathRules;
  sockets?: Sockets;
  env?(name: string): string | undefined;
  argv?: readonly string[];
  /** Returns standard output. One word is a shell command; several are a program and its arguments. */
  exec?(words: readonly string[]): string;
  /** Blocks. Programs compiled with `async` use timers instead. */
  sleep?(milliseconds: number): void;
  /** Milliseconds since 1970. Absent, the system clock is used. */
  now?(): number;
  /** The exports of a JavaScript module, for a LOAD that the compiler could not see. */
  load?(path: string): object;
}
