// Quick fixes: what a diagnostic's hint says to do, as edits.
import { foldCase } from "../../runtime/values/value.js";
import { type Diagnostic, hasErrors } from "../syntax/diagnostics.js";
import type { Span } from "../syntax/source.js";
import { didYouMean } from "../syntax/suggest.js";
import { isPhrase } from "./cursor.js";
import type { Edit } from "./edits.js";
import { procAround, textOf, type View } from "./survey.js";

export interface Fix {
  readonly title: string;
  readonly edit: Edit;
  /** It mends the mistake, where the others only hide it. */
  readonly isPreferred: boolean;
}

type Fixer = (view: View, diagnostic: Diagnostic, span: Span) => Fix | undefined;

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function indentAt({ file: { source } }: View, offset: number): string {
  return /^[ \t]*/.exec(source.text.slice(source.lineStart(offset), offset))?.[0] ?? "";
}

const nearName: Fixer = ({ file }, { message, hint = "" }, span) => {
  const meant = /^did you mean (.+?)\?/.exec(hint)?.[1];
  if (meant === undefined) return undefined;
  const [command, last = command] = meant.split(" ");
  const text = textOf(file, span);
  const words = [...text.matchAll(/[^\s;"'$[\](){},]+/g)].filter(([word]) => word !== last && word !== command);
  const found =
    words.find(([word]) => word === /"([^"]*)"/.exec(message)?.[1]) ??
    words.find(([word]) => didYouMean(word, [last]) ?? foldCase(last).startsWith(foldCase(word)));
  if (!found) return undefined;
  const start = span.start + found.index;
  const before = file.source.text.slice(file.source.lineStart(start), start);
  const name = foldCase(before).trimEnd().endsWith(foldCase(command)) ? last : meant;
  return { title: `Change to ${name}`, edit: { start, end: start + found[0].length, text: name }, isPreferred: true };
};

const dollarSign: Fixer = ({ file }, { hint = "" }, span) => {
  const text = textOf(file, span);
  if (hint === `write $${text}`)
    return { title: `Change to $${text}`, edit: insertion(span.start, "$"), isPreferred: true };
  if (!hint.startsWith("leave out the $") || !/^\$[^{]/.test(text)) return undefined;
  return {
    title: `Change to ${text.slice(1)}`,
    edit: { start: span.start, end: span.start + 1, text: "" },
    isPreferred: true,
  };
};

const missingGlobal: Fixer = (view, { hint = "" }, span) => {
  const { source } = view.file;
  const name = /^add GLOBAL ([\p{L}\p{M}\p{Nd}_]+) to/u.exec(hint)?.[1];
  const proc = procAround(view.file, span.start);
  const first = proc?.body[0];
  if (!name || !first) return undefined;
  const headerEnd = source.lineEnd(proc.bodySpan.start);
  let edit = insertion(headerEnd, `\n${indentAt(view, first.start)}GLOBAL ${name}`);
  if (first.type === "command" && first.command.type === "global") edit = insertion(first.end, ` ${name}`);
  else if (first.start < headerEnd || source.text[headerEnd - 1] === "\\")
    edit = insertion(first.start, `GLOBAL ${name}; `);
  return { title: `Add GLOBAL ${name} to ${proc.name}`, edit, isPreferred: true };
};

/** Undefined where no comment can stand on the line or above it, as in the middle of a quoted text. */
function silencer(view: View, code: string, offset: number): Edit | undefined {
  const { source, comments, marks } = view.file;
  const [start, end] = [source.lineStart(offset), source.lineEnd(offset)];
  for (const comment of comments) {
    const standsAlone = source.lineStart(comment.start) + indentAt(view, comment.start).length === comment.start;
    if (comment.end !== (standsAlone ? start - 1 : end)) continue;
    const codes = /^.*?#\s*bcl-ignore\s+[\w-]+/.exec(textOf(view.file, comment))?.[0];
    if (codes) return insertion(comment.start + codes.length, ` ${code}`);
  }
  const isInCommand = (lineEnd: number): boolean =>
    marks.some((mark) => isPhrase(mark) && mark.start <= lineEnd && lineEnd < mark.end);
  if (!isInCommand(start - 1)) return insertion(start, `${indentAt(view, end)}# bcl-ignore ${code}\n`);
  return isInCommand(end) ? undefined : insertion(end, ` # bcl-ignore ${code}`);
}

const silencing: Fixer = (view, { code, severity }, span) => {
  const isSyntaxError = severity === "error" && hasErrors(view.survey.program.diagnostics);
  const edit = isSyntaxError ? undefined : silencer(view, code, span.start);
  return edit && { title: `Silence ${code} on this line`, edit, isPreferred: false };
};

export function fixesFor(view: View, diagnostic: Diagnostic): Fix[] {
  const { source } = view.file;
  const end = source.offset({ line: diagnostic.endLine, column: diagnostic.endColumn });
  const span = { start: source.offset(diagnostic), end };
  return [nearName, dollarSign, missingGlobal, silencing].flatMap((fixer) => fixer(view, diagnostic, span) ?? []);
}
