// One program of the workspace, which stays as it is until a file that it has asked for changes.
import { resolve } from "node:path";
import { inspect } from "../compile.js";
import type { SourceOptions } from "../front-end.js";
import { pathFrom, realPath } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";
import { identityOf, type Survey, surveyProgram, type View } from "../service/survey.js";
import type { Diagnostic } from "../syntax/diagnostics.js";

export type Content = string | Uint8Array;
/** Takes an absolute path. */
export type ContentReader = (path: string) => Content | undefined;

export class OpenProgram {
  readonly entry: string;
  /** Its working directory, where SOURCE looks last. Its files' paths start here. */
  readonly directory: string;
  private readonly settings: string;
  private readonly options: SourceOptions;
  private readonly read: ContentReader;
  private readonly contents = new Map<string, Content | undefined>();
  private found: readonly Diagnostic[] | undefined;
  private surveyed: Survey | undefined;

  constructor(entry: string, directory: string, project: ModuleOptions, read: ContentReader) {
    const realPaths = new Map<string, string>();
    this.entry = entry;
    this.directory = directory;
    this.settings = JSON.stringify(project);
    this.read = read;
    this.options = {
      ...project,
      filename: pathFrom(directory, entry),
      readFile: (path) => this.contentOf(resolve(directory, path)),
      realPath: (path) => {
        if (!realPaths.has(path)) realPaths.set(path, realPath(resolve(directory, path)));
        return realPaths.get(path) as string;
      },
    };
  }

  private contentOf(path: string): Content | undefined {
    if (!this.contents.has(path)) this.contents.set(path, this.read(path));
    return this.contents.get(path);
  }

  isCurrent(directory: string, project: ModuleOptions): boolean {
    if (directory !== this.directory || JSON.stringify(project) !== this.settings) return false;
    return [...this.contents].every(([path, content]) => this.read(path) === content);
  }

  diagnostics(): readonly Diagnostic[] {
    this.found ??= inspect(this.contentOf(this.entry) ?? "", this.options).diagnostics;
    return this.found;
  }

  viewOf(identity: string): View | undefined {
    this.surveyed ??= surveyProgram(this.contentOf(this.entry) ?? "", this.options);
    const survey = this.surveyed;
    return survey.files.map((file) => ({ survey, file })).find((view) => identityOf(view) === identity);
  }
}
