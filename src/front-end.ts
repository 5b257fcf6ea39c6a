// The steps that every verb shares: read the program, analyse it, and check it.
import { foldCase } from "../runtime/values/value.js";
import { analyze } from "./analysis/analyze.js";
import type { Analysis } from "./analysis/model.js";
import { checkTypes, Signatures } from "./check/check.js";
import { Reporter } from "./check/reporter.js";
import { withoutSilenced } from "./check/silencing.js";
import { decodeSource } from "./syntax/decode.js";
import { type Diagnostic, hasErrors } from "./syntax/diagnostics.js";
import { ANY_ARGUMENTS, type FileReader, loadProgram, type Program, type ProgramOptions } from "./syntax/program.js";

export interface SourceOptions {
  /** The program's path: it names it in messages, and SOURCE looks beside it. */
  readonly filename?: string;
  /** Accepts programs that lean on the C interpreter's habits. */
  readonly compat?: boolean;
  /** The names of commands that JavaScript will supply. */
  readonly commands?: readonly string[];
  /** PROCs that can wait become async functions. */
  readonly async?: boolean;
  /** Commands from JavaScript that return promises. They need `async`. */
  readonly asyncCommands?: readonly string[];
  /** Reads the files that the program SOURCEs or LOADs. Without it, they are looked for at run time. */
  readonly readFile?: FileReader;
  /** Follows links, so that SOURCE and LOAD also look beside the file that a link stands for. */
  readonly realPath?: (path: string) => string;
}

/** The steps that not every verb loads. */
export interface Extras {
  readonly readModule?: ProgramOptions["readModule"];
  readonly lint?: (analysis: Analysis, reporter: Reporter, readsFiles: boolean) => void;
}

export interface Examined {
  readonly program: Program;
  /** Absent after an error. */
  readonly analysis?: Analysis;
  readonly signatures: Signatures;
  readonly diagnostics: Diagnostic[];
}

function inFileOrder({ files }: Program, diagnostics: Diagnostic[]): Diagnostic[] {
  const ranks = new Map(files.map(({ source }, rank) => [source.path, rank]));
  const rank = ({ file }: Diagnostic): number => ranks.get(file) ?? 0;
  return diagnostics.sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column);
}

export function examine(content: string | Uint8Array, options: SourceOptions, { readModule, lint }: Extras): Examined {
  const { filename = "input.bcl", compat = false, readFile } = options;
  const asyncCommands = new Set(options.asyncCommands?.map(foldCase));
  const commands = new Set([...(options.commands ?? []).map(foldCase), ...asyncCommands]);
  const known: ProgramOptions["known"] = (key) => (commands.has(key) ? ANY_ARGUMENTS : undefined);
  const program = loadProgram(decodeSource(filename, content), { ...options, compat, readModule, known });
  if (hasErrors(program.diagnostics))
    return { program, signatures: new Signatures(), diagnostics: inFileOrder(program, [...program.diagnostics]) };
  const analysis = analyze(program, { compat, async: options.async ?? false, commands, asyncCommands });
  const reporter = new Reporter();
  const isTyped = program.files.some((file) =>
    [file, ...file.procs].some(({ declarations }) => declarations.length > 0),
  );
  const signatures = isTyped ? checkTypes(analysis, reporter) : new Signatures();
  lint?.(analysis, reporter, readFile !== undefined);
  const diagnostics = inFileOrder(
    program,
    withoutSilenced(program.files, [...program.diagnostics, ...reporter.diagnostics]),
  );
  return { program, analysis: hasErrors(diagnostics) ? undefined : analysis, signatures, diagnostics };
}
