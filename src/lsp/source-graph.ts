// Which files SOURCE which, so that a library can be judged as a part of its programs.
import { dirname, resolve } from "node:path";
import { realPath } from "../node/files.js";
import { decodeSource } from "../syntax/decode.js";
import { searchPaths } from "../syntax/paths.js";
import { transcribe } from "../syntax/transcriber.js";
import { literalText } from "../syntax/word.js";
import type { Content, ContentReader } from "./open-program.js";

export interface Reach {
  readonly entry: string;
  /** The working directory in which the most of its SOURCEs are found. */
  readonly directory: string;
  /** The real paths of the files that it runs, itself included. */
  readonly files: ReadonlySet<string>;
}

/** A file's SOURCEs. */
interface Written {
  readonly content: Content;
  /** The lines that hold the word. */
  readonly lines: string;
  /** Those that are literal. */
  readonly paths: readonly string[];
  /** False where the paths are taken over from an earlier content with the same lines. */
  readonly isParsed: boolean;
}

export class SourceGraph {
  private readonly read: ContentReader;
  private readonly written = new Map<string, Written>();

  constructor(read: ContentReader) {
    this.read = read;
  }

  /** While a file is being typed in, it is parsed again only when a line with SOURCE changes. This ends that trust. */
  doubt(): void {
    for (const [file, { isParsed }] of this.written) if (!isParsed) this.written.delete(file);
  }

  private pathsIn(file: string): readonly string[] {
    const content = this.read(file) ?? "";
    const last = this.written.get(file);
    if (last?.content === content) return last.paths;
    const { source } = decodeSource(file, content);
    const lines = source.text
      .split("\n")
      .filter((line) => /(?<![\w$])source\b/i.test(line))
      .join("\n");
    const isParsed = last?.lines !== lines;
    const sources =
      isParsed && lines !== "" ? transcribe(source, { compat: false, known: () => undefined }).sources : [];
    const paths = last && !isParsed ? last.paths : sources.flatMap(({ path }) => literalText(path) ?? []);
    this.written.set(file, { content, lines, paths, isParsed });
    return paths;
  }

  private reachIn(entry: string, directory: string): Reach {
    const files = new Map([[realPath(entry), entry]]);
    for (const [real, file] of files) {
      for (const path of this.pathsIn(file)) {
        const candidates = searchPaths(path, file, real).map((each) => resolve(directory, each));
        const found = candidates.find((each) => this.read(each) !== undefined);
        if (found !== undefined && !files.has(realPath(found))) files.set(realPath(found), found);
      }
    }
    return { entry, directory, files: new Set(files.keys()) };
  }

  /** A program is run from the workspace's folder, or else from its own. */
  reachOf(entry: string, root: string): Reach {
    const [inRoot, inOwn] = [...new Set([root, dirname(entry)])].map((directory) => this.reachIn(entry, directory));
    return inOwn && inOwn.files.size > inRoot.files.size ? inOwn : inRoot;
  }
}

/** The programs that run a file, without those that are only a part of another. */
export function wholeProgramsWith(identity: string, reaches: readonly Reach[]): Reach[] {
  const whole: Reach[] = [];
  const largestFirst = reaches.filter(({ files }) => files.has(identity)).sort((a, b) => b.files.size - a.files.size);
  for (const reach of largestFirst) {
    const [entry] = reach.files;
    if (!whole.some(({ files }) => files.has(entry))) whole.push(reach);
  }
  return whole;
}
