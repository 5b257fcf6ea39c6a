// Reads a program: its entry, the files that it SOURCEs by literal paths, and the modules that it LOADs.
import { foldCase } from "../../runtime/values/value.js";
import { REPLACEABLE } from "../commands/table.js";
import { isNativeExtension } from "./commands.js";
import { type Decoded, decodeSource } from "./decode.js";
import { type Diagnostic, diagnose, problem } from "./diagnostics.js";
import { MAX_SOURCE_DEPTH } from "./limits.js";
import { type ParsedFile, parse } from "./parser.js";
import { isSocketExtension, normalize, searchPaths } from "./paths.js";
import type { KnownCommand } from "./scanner.js";
import type { Source } from "./source.js";
import type { Load, ProcDefinition, SourceCommand } from "./tree.js";
import { literalText } from "./word.js";

/** Returns a file's content, or undefined if there is no such file. Relative paths start at the working directory. */
export type FileReader = (path: string) => string | Uint8Array | undefined;

export interface LoadedModule {
  readonly path: string;
  readonly commands: readonly { readonly name: string; readonly isAsync: boolean }[];
  /** It may export functions that could not be seen. */
  readonly isOpen: boolean;
  /** It is a part of the runtime, and `path` is only what the LOAD wrote. */
  readonly isBuiltIn?: boolean;
}

export interface ProgramOptions {
  readonly compat: boolean;
  readonly readFile?: FileReader;
  readonly readModule?: (path: string) => LoadedModule | undefined;
  /** Follows links, so that a linked file finds its neighbours. */
  readonly realPath?: (path: string) => string;
  /** The commands that exist outside the program's text. */
  readonly known?: (key: string) => KnownCommand | undefined;
  /** Stands in for the usual parser. */
  readonly parse?: typeof parse;
}

export interface Program {
  /** The entry comes first. */
  readonly files: readonly ParsedFile[];
  readonly sourced: ReadonlyMap<SourceCommand, ParsedFile>;
  readonly modules: ReadonlyMap<Load, LoadedModule>;
  /** Its PROCs and LOADed commands, by folded name. */
  readonly known: ReadonlyMap<string, KnownCommand>;
  /** Some of its code is parsed only as it runs. */
  readonly evaluates: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** What the parse of one file was told about commands, and so depends on. */
interface Reading {
  readonly file: ParsedFile;
  readonly answers: ReadonlyMap<string, boolean | undefined>;
}

const MAX_ROUNDS = 6;
export const ANY_ARGUMENTS: KnownCommand = { takesNoArguments: true };

function addProc(known: Map<string, KnownCommand>, key: string, takesNoArguments: boolean): void {
  if (!known.get(key)?.takesNoArguments) known.set(key, { takesNoArguments });
}

/** The PROCs that a file defines once, at its top level: they exist from the moment that it starts. */
export function hoistedProcs(file: ParsedFile): ProcDefinition[] {
  const counts = new Map<string, number>();
  for (const { key } of file.procs) counts.set(key, (counts.get(key) ?? 0) + 1);
  return file.body.filter(
    (statement): statement is ProcDefinition => statement.type === "proc" && counts.get(statement.key) === 1,
  );
}

class Loader {
  private readonly options: ProgramOptions;
  private readonly texts = new Map<string, Decoded | undefined>();
  private readonly readings = new Map<Source, Reading>();
  /** What the parser is told. It starts as a guess, and becomes what the last round found. */
  private assumed = new Map<string, KnownCommand>();
  private assumesEvaluation = false;

  constructor(options: ProgramOptions) {
    this.options = options;
  }

  /** How text is read depends on which PROCs exist, and the reverse, so files are read until the two agree. */
  load(entry: Decoded): Program {
    this.texts.set(normalize(entry.source.path), entry);
    for (let round = 1; ; round++) {
      const program = this.readAll(entry, round === 1);
      this.assumed = new Map(program.known);
      this.assumesEvaluation = program.evaluates;
      const isSettled = program.files.every((file) => this.isCurrent(this.readings.get(file.source) as Reading));
      if (isSettled || round === MAX_ROUNDS) return program;
    }
  }

  private lookUp(key: string): KnownCommand | undefined {
    // Evaluated text may replace ERROR or FLUSH, so there they are called like PROCs.
    return (
      this.assumed.get(key) ??
      this.options.known?.(key) ??
      (this.assumesEvaluation && REPLACEABLE.has(key) ? ANY_ARGUMENTS : undefined)
    );
  }

  private isCurrent({ answers }: Reading): boolean {
    return [...answers].every(([key, answer]) => this.lookUp(key)?.takesNoArguments === answer);
  }

  private parsed(decoded: Decoded, guesses: boolean): ParsedFile {
    const last = this.readings.get(decoded.source);
    if (last && this.isCurrent(last)) return last.file;
    if (guesses) {
      for (const [, name, required] of decoded.source.text.matchAll(
        /^[ \t]*proc[ \t]+(\S+)([ \t]+with[ \t]+(?!@|do\b))?/gim,
      )) {
        addProc(this.assumed, foldCase(name), !required);
      }
    }
    const answers = new Map<string, boolean | undefined>();
    const known = (key: string): KnownCommand | undefined => {
      const command = this.lookUp(key);
      answers.set(key, command?.takesNoArguments);
      return command;
    };
    const { compat, parse: read = parse } = this.options;
    const reading = { file: read(decoded.source, { compat, known }), answers };
    this.readings.set(decoded.source, reading);
    return reading.file;
  }

  private placesOf(path: string, { source }: ParsedFile): string[] {
    return searchPaths(path, source.path, this.options.realPath?.(source.path));
  }

  /** A JavaScript module that is called `socket` comes before the extension of that name. */
  private findModule({ path }: Load, holder: ParsedFile): LoadedModule | undefined {
    for (const candidate of isNativeExtension(path) ? [] : this.placesOf(path, holder)) {
      const module = this.options.readModule?.(candidate);
      if (module) return module;
    }
    if (!isSocketExtension(path)) return undefined;
    return { path, commands: [{ name: "SOCKET", isAsync: true }], isOpen: false, isBuiltIn: true };
  }

  private find(path: string, holder: ParsedFile): Decoded | undefined {
    for (const candidate of this.placesOf(path, holder)) {
      if (!this.texts.has(candidate)) {
        const content = this.options.readFile?.(candidate);
        this.texts.set(candidate, content === undefined ? undefined : decodeSource(candidate, content));
      }
      const decoded = this.texts.get(candidate);
      if (decoded) return decoded;
    }
    return undefined;
  }

  private readAll(entry: Decoded, guesses: boolean): Program {
    const files = new Map<Decoded, ParsedFile>();
    const sourced = new Map<SourceCommand, ParsedFile>();
    const modules = new Map<Load, LoadedModule>();
    const known = new Map<string, KnownCommand>();
    const diagnostics: Diagnostic[] = [];
    let evaluates = false;
    const visit = (decoded: Decoded, depth: number): ParsedFile => {
      const file = this.parsed(decoded, guesses);
      files.set(decoded, file);
      diagnostics.push(...decoded.diagnostics, ...diagnosticsOf(file));
      evaluates ||= file.evaluates;
      for (const { key, params } of file.procs)
        addProc(
          known,
          key,
          params.every((param) => param.isOptional),
        );
      for (const load of file.loads) {
        const module = this.findModule(load, file);
        if (module) modules.set(load, module);
        for (const { name } of module?.commands ?? []) known.set(foldCase(name), ANY_ARGUMENTS);
      }
      for (const command of file.sources) {
        const path = literalText(command.path);
        const found = path === undefined ? undefined : this.find(path, file);
        if (!found) evaluates = true;
        else if (files.has(found) || depth < MAX_SOURCE_DEPTH)
          sourced.set(command, files.get(found) ?? visit(found, depth + 1));
        else {
          const message = `files SOURCE one another more than ${MAX_SOURCE_DEPTH} deep`;
          diagnostics.push(
            diagnose(file.source, "error", problem(command, "too-deep", message, "SOURCE them from one file")),
          );
        }
      }
      return file;
    };
    visit(entry, 0);
    return { files: [...files.values()], sourced, modules, known, evaluates, diagnostics };
  }
}

function diagnosticsOf({ source, errors, warnings }: ParsedFile): Diagnostic[] {
  const isAlsoError = (start: number): boolean => errors.some((error) => error.start === start);
  return [
    ...errors.map((error) => diagnose(source, "error", error)),
    ...warnings.filter(({ start }) => !isAlsoError(start)).map((warning) => diagnose(source, "warning", warning)),
  ];
}

export function loadProgram(entry: Decoded, options: ProgramOptions): Program {
  return new Loader(options).load(entry);
}
