// The editor's unsaved texts over the files on disk, and the programs that they make up.
import { dirname, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { realPath, UserError } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";
import { projectOptions } from "../node/project.js";
import type { View } from "../service/survey.js";
import { bclFilesIn, DiskCache } from "./disk.js";
import { type Content, OpenProgram } from "./open-program.js";
import { type Reach, SourceGraph, wholeProgramsWith } from "./source-graph.js";

export interface OpenFile {
  readonly uri: string;
  readonly path: string;
  /** Its real path. */
  readonly identity: string;
  readonly text: string;
  readonly version: number;
}

function pathOfUri(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export class Workspace {
  /** By URI. */
  readonly open = new Map<string, OpenFile>();
  private folders: readonly string[] = [];
  private readonly complain: (message: string) => void;
  private readonly disk = new DiskCache();
  private readonly graph = new SourceGraph((path) => this.read(path));
  private readonly programs = new Map<string, OpenProgram>();
  /** What each file on disk or in the editor runs, by its path. Undefined until the folders are searched again. */
  private reaches: Map<string, Reach> | undefined;
  /** The path by which each file was first reached, by its real path. */
  private readonly names = new Map<string, string>();
  private readonly edited = new Set<string>();

  constructor(complain: (message: string) => void) {
    this.complain = complain;
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    const paths = (uris: readonly string[]): string[] => uris.flatMap((uri) => pathOfUri(uri) ?? []);
    this.folders = [...this.folders.filter((folder) => !paths(removed).includes(folder)), ...paths(added)];
    this.searchAgain();
  }

  /** Files may have come or gone. */
  searchAgain(): void {
    this.reaches = undefined;
    this.names.clear();
    this.graph.doubt();
  }

  update(uri: string, text: string, version: number): void {
    if (!this.open.has(uri)) this.searchAgain();
    // A text that is no file, such as an untitled one, gets a name that no file has.
    const path = pathOfUri(uri) ?? join(this.folders[0] ?? process.cwd(), encodeURIComponent(uri));
    const identity = realPath(path);
    this.open.set(uri, { uri, path, identity, text, version });
    this.edited.add(identity);
  }

  close(uri: string): void {
    this.open.delete(uri);
    this.programs.clear();
    this.searchAgain();
  }

  private openFileWith(identity: string): OpenFile | undefined {
    return [...this.open.values()].find((file) => file.identity === identity);
  }

  /** Under the name by which the editor knows it, though links may give it others. */
  uriOf(path: string): string {
    const identity = realPath(path);
    return this.openFileWith(identity)?.uri ?? pathToFileURL(this.names.get(identity) ?? path).href;
  }

  private read(path: string): Content | undefined {
    const identity = realPath(path);
    if (!this.names.has(identity)) this.names.set(identity, path);
    return this.openFileWith(identity)?.text ?? this.disk.read(identity);
  }

  private folderOf(path: string): string | undefined {
    return this.folders.find((folder) => path.startsWith(join(folder, sep)));
  }

  /** Outside the workspace's folders, a library's programs are looked for beside it and one folder up. */
  private search(): Set<string> {
    const open = [...this.open.values()].map(({ path }) => path);
    const loose = open.filter((path) => this.folderOf(path) === undefined).map(dirname);
    return new Set([
      ...open,
      ...this.folders.flatMap((folder) => bclFilesIn(folder, true)),
      ...[...new Set([...loose, ...loose.map(dirname)])].flatMap((directory) => bclFilesIn(directory, false)),
    ]);
  }

  private currentReaches(): Reach[] {
    const isEdited = ({ files }: Reach): boolean => [...this.edited].some((identity) => files.has(identity));
    const stale = this.reaches ? [...this.reaches.values()].filter(isEdited).map(({ entry }) => entry) : this.search();
    this.reaches ??= new Map();
    for (const entry of stale)
      this.reaches.set(entry, this.graph.reachOf(entry, this.folderOf(entry) ?? dirname(entry)));
    this.edited.clear();
    return [...this.reaches.values()];
  }

  private optionsOf(entry: string): ModuleOptions {
    try {
      return projectOptions(entry);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.complain(error.message);
      return {};
    }
  }

  programsWith(identity: string): OpenProgram[] {
    return wholeProgramsWith(identity, this.currentReaches()).map((reach) => this.programOf(reach));
  }

  private programOf({ entry, directory }: Pick<Reach, "entry" | "directory">): OpenProgram {
    const options = this.optionsOf(entry);
    if (!this.programs.get(entry)?.isCurrent(directory, options))
      this.programs.set(entry, new OpenProgram(entry, directory, options, (path) => this.read(path)));
    return this.programs.get(entry) as OpenProgram;
  }

  viewsOf(identity: string): View[] {
    const views = this.programsWith(identity).flatMap((program) => program.viewOf(identity) ?? []);
    if (views.length > 0) return views;
    // What SOURCEs it does so in a way that turned out not to count.
    const alone = this.programOf({ entry: identity, directory: dirname(identity) }).viewOf(identity);
    return alone ? [alone] : [];
  }
}
