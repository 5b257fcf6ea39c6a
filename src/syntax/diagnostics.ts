import { excerpt, visible } from "../../runtime/report.js";
import type { Source, Span } from "./source.js";

/** A place in a source file. Lines and columns count from 1, and the end is past the last character. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The text of `line`. */
  readonly source: string;
}

export interface Diagnostic extends Location {
  /** An error stops compilation. */
  readonly severity: "error" | "warning";
  /** Stable across releases. */
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  /** Another place that explains this one, such as a declaration. */
  readonly related?: Location & { readonly message: string };
  /** On a warning: the command fails whenever it is reached. */
  readonly mustFail?: boolean;
}

export interface Problem extends Span {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

export function problem({ start, end }: Span, code: string, message: string, hint?: string): Problem {
  return { start, end, code, message, hint };
}

export function locate(source: Source, { start, end }: Span): Location {
  const { line, column } = source.position(start);
  const last = source.position(end);
  return { file: source.path, line, column, endLine: last.line, endColumn: last.column, source: source.lineText(line) };
}

export function diagnose(source: Source, severity: Diagnostic["severity"], found: Problem): Diagnostic {
  const { code, message, hint } = found;
  return {
    severity,
    code,
    message: visible(message),
    ...(hint ? { hint: visible(hint) } : {}),
    ...locate(source, found),
  };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

function marked({ source, line, column, endLine, endColumn }: Location): string {
  return excerpt(source, line, column, (endLine === line ? endColumn : source.length + 1) - column);
}

/** A diagnostic as the command line prints it. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, code, message, hint, related } = diagnostic;
  const lines = [`${visible(file)}:${line}:${column}: ${severity}[${code}]: ${message}`, marked(diagnostic)];
  if (related)
    lines.push(visible(`  ${related.file}:${related.line}:${related.column}: ${related.message}`), marked(related));
  if (hint) lines.push(`  hint: ${hint}`);
  return lines.join("\n");
}
