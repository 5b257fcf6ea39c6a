// Parses the text of an EVAL that has holes, with a mark in each.
import { EVAL_FILE } from "../../runtime/report.js";
import { filled } from "../../runtime/variables/computed-elements.js";
import { parse } from "./parser.js";
import { Source } from "./source.js";
import type { Expression } from "./tree.js";

/** A hole is a name, or a number where an expression needs an operand. */
export const NAME_MARK: RegExp = /_h(\d+)_/;
export const NUMBER_MARK = 987_654_000;

/** The built-ins that a template may use. They change nothing, so any may be run again. */
export const LOOKING: RegExp =
  /^(ARRAY (SIZE|EXISTS|NAMES|GET)|LIST|LLENGTH|LINDEX|LRANGE|STRING (LENGTH|INDEX|RANGE))$/;

/** How these are read depends on which commands exist, or on what follows them. */
const FRAGILE = /[;#\\']|[^ -~\xc0-\u024f]|".*\[.*"/;

export interface MarkedCommand {
  readonly command: Expression;
  readonly marks: readonly string[];
}

/** The texts around a word's holes, and which holes those are. */
export function holesIn(text: string): { readonly texts: string[]; readonly which: number[] } {
  const pieces = text.split(NAME_MARK);
  return { texts: pieces.filter((_, at) => at % 2 === 0), which: pieces.filter((_, at) => at % 2).map(Number) };
}

function parseMarked(texts: readonly string[], marks: string[], compat: boolean): MarkedCommand | undefined {
  const text = filled(texts, marks);
  const { body, errors, warnings } = parse(new Source(EVAL_FILE, text), { compat, known: () => undefined });
  const operand =
    errors[0]?.code === "bare-word" ? marks.findIndex((mark) => text.startsWith(mark, errors[0].start)) : -1;
  if (operand >= 0 && NAME_MARK.test(marks[operand]))
    return parseMarked(texts, marks.with(operand, `${NUMBER_MARK + operand}`), compat);
  const [statement] = body;
  if (errors.length + warnings.length > 0 || body.length !== 1 || statement.type !== "command") return undefined;
  return { command: statement.command, marks };
}

/** Undefined unless the template is one command, which any plain words in its holes leave as it is. */
export function parseTemplate(texts: readonly string[], compat: boolean): MarkedCommand | undefined {
  const written = texts.join(" ");
  if (FRAGILE.test(written) || /_h\d|987654/i.test(written)) return undefined;
  const marks = texts.slice(1).map((_, at) => `_h${at}_`);
  return parseMarked(texts, marks, compat);
}
