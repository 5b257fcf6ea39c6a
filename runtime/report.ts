import type { BclError, StackFrame } from "./errors.js";

const SHOWN_WIDTH = 120;
const SHOWN_FRAMES = 12;

/** A source line under its number, with carets below from `column` on. A very long line is cut around the mark. */
export function excerpt(text: string, line: number, column: number, width = 1): string {
  const from = text.length > SHOWN_WIDTH ? Math.max(0, column - 1 - SHOWN_WIDTH / 2) : 0;
  const shown = text.slice(from, from + SHOWN_WIDTH).replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]/g, "\ufffd");
  const lead = from > 0 ? "…" : "";
  const before = lead + shown.slice(0, column - 1 - from);
  const marked = [...shown.slice(column - 1 - from, column - 1 - from + width)].length;
  const gutter = " ".repeat(`${line}`.length);
  const trail = from + SHOWN_WIDTH < text.length ? "…" : "";
  return `  ${line} | ${lead}${shown}${trail}\n  ${gutter} | ${before.replace(/[^\t]/gu, " ")}${"^".repeat(marked || 1)}`;
}

/** The file name of frames in evaluated text. */
export const EVAL_FILE = "<eval>";

function placeOf({ file, line, column }: StackFrame): string {
  return `${file}:${line}:${column}`;
}

function stackLines(frames: readonly StackFrame[]): string[] {
  const lines = frames.map((frame) => `    at ${frame.proc ? `${frame.proc} (${placeOf(frame)})` : placeOf(frame)}`);
  const distinct = lines.flatMap((line, at) => {
    if (line !== lines[at - 1]) return [line];
    return line === lines[at - 2] ? [] : ["    … the same again"];
  });
  return distinct.length > SHOWN_FRAMES ? [...distinct.slice(0, SHOWN_FRAMES), "    …"] : distinct;
}

/** An error as users read it: the message, the source line, a hint and the BCL call stack. */
export function errorReport(error: BclError): string {
  const { frames } = error;
  // Evaluated text is shown together with the line that ran it.
  const firstInFile = frames.find((frame) => frame.file !== EVAL_FILE);
  const shown = [...new Set([frames[0], firstInFile])].filter((frame) => frame !== undefined);
  const lines = [`${firstInFile ? `${placeOf(firstInFile)}: ` : ""}error: ${error.message}`];
  for (const frame of shown) {
    if (shown.length > 1) lines.push(frame === firstInFile ? "  run by:" : "  in the evaluated text:");
    if (frame.source !== undefined) lines.push(excerpt(frame.source, frame.line, frame.column));
  }
  if (error.hint) lines.push(`  hint: ${error.hint}`);
  return `${[...lines, ...stackLines(frames)].join("\n")}\n`;
}
