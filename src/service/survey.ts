// A program as an editor needs it: with its marks, and read as far as its syntax errors allow.
import { foldCase } from "../../runtime/values/value.js";
import { moduleReader } from "../analysis/loaded-modules.js";
import type { SourceOptions } from "../front-end.js";
import { decodeSource } from "../syntax/decode.js";
import { ANY_ARGUMENTS, loadProgram, type Program } from "../syntax/program.js";
import type { Span } from "../syntax/source.js";
import { type TranscribedFile, transcribe } from "../syntax/transcriber.js";
import type { ProcDefinition } from "../syntax/tree.js";

export interface Survey {
  readonly program: Program;
  /** The entry comes first. */
  readonly files: readonly TranscribedFile[];
  readonly options: SourceOptions;
  /** The commands that JavaScript supplies or LOAD brings in: their spellings, by folded name. */
  readonly foreign: ReadonlyMap<string, string>;
}

/** One file, seen as part of a program. */
export interface View {
  readonly survey: Survey;
  readonly file: TranscribedFile;
}

export function surveyProgram(content: string | Uint8Array, options: SourceOptions): Survey {
  const { filename = "input.bcl", compat = false, commands = [], asyncCommands = [] } = options;
  const supplied = new Map([...commands, ...asyncCommands].map((name) => [foldCase(name), name]));
  const program = loadProgram(decodeSource(filename, content), {
    ...options,
    compat,
    readModule: moduleReader(options.readFile),
    known: (key) => (supplied.has(key) ? ANY_ARGUMENTS : undefined),
    parse: transcribe,
  });
  const foreign = new Map(supplied);
  for (const module of program.modules.values())
    for (const { name } of module.commands) foreign.set(foldCase(name), name);
  return { program, files: program.files as readonly TranscribedFile[], options, foreign };
}

export function entryView(content: string | Uint8Array, options: SourceOptions): View {
  const survey = surveyProgram(content, options);
  return { survey, file: survey.files[0] };
}

/** The same for one file in every program that holds it. */
export function identityOf({ survey, file: { source } }: View): string {
  return survey.options.realPath?.(source.path) ?? source.path;
}

/** A place for a message. */
export function lineOf({ file: { source } }: Pick<View, "file">, offset: number): string {
  return `${source.path}:${source.position(offset).line}`;
}

/** Remembers what a function makes of each object. */
export function memoized<Key extends object, Made>(make: (key: Key) => Made): (key: Key) => Made {
  const known = new WeakMap<Key, Made>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Made;
  };
}

/** A cursor touches a span at both of its ends. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function textOf({ source }: TranscribedFile, { start, end }: Span): string {
  return source.text.slice(start, end);
}

/** For each offset, one more than the index of the innermost PROC whose body holds it. */
const procIndexes = memoized(({ source, procs }: TranscribedFile) => {
  const indexes = new Uint32Array(source.text.length + 1);
  // A PROC is listed after those inside it.
  for (let at = procs.length - 1; at >= 0; at--) {
    const { bodySpan, end } = procs[at];
    indexes.fill(at + 1, bodySpan.start, Math.min(bodySpan.end, end) + 1);
  }
  return indexes;
});

export function procAround(file: TranscribedFile, offset: number): ProcDefinition | undefined {
  return file.procs[procIndexes(file)[offset] - 1];
}
