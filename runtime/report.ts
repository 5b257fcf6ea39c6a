import type { BclError, StackFrame } from "./errors.js";

const SHOWN_WIDTH = 120;
const SHOWN_FRAMES = 12;

// Text, not literals: engines look Unicode's properties up as they parse a literal, which would slow every start.
const INVISIBLE = "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}\\p{DI}]";
const PART_OF_EMOJI = "(?<=\\p{Emoji})\\ufe0f|(?<=\\p{ExtPict}|\\p{EMod}|\\ufe0f)\\u200d";

function escapeOf(char: string): string {
  const code = char.codePointAt(0) as number;
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
  const letter = "ntre"["\n\t\r\x1b".indexOf(char)];
  if (letter) return `\\${letter}`;
  // A byte that is not UTF-8 shows as that byte.
  if (code < 0x80 || (code >= 0xdc80 && code <= 0xdcff)) return `\\x${hex(code & 0xff, 2)}`;
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
}

/** Text for a message, with its invisible and control characters as escapes, apart from those in `kept`. */
export function visible(text: string, kept = ""): string {
  if (!/[^ -~]/.test(text)) return text;
  const pattern = new RegExp(`(?! |${PART_OF_EMOJI})${INVISIBLE}`, "gu");
  return text.replace(pattern, (char) => (kept.includes(char) ? char : escapeOf(char)));
}

/** A message may have several lines, but a line end within its quotes belongs to a value. */
function visibleMessage(message: string): string {
  const [start, end] = [message.indexOf('"') + 1, message.lastIndexOf('"') + 1];
  return visible(message.slice(0, start) + visible(message.slice(start, end)) + message.slice(end), "\n");
}

/** A source line under its number, with carets below from `column` on. A very long line is cut around the mark. */
export function excerpt(text: string, line: number, column: number, width = 1): string {
  const from = text.length > SHOWN_WIDTH ? Math.max(0, column - 1 - SHOWN_WIDTH / 2) : 0;
  const shownUpTo = (end: number): string =>
    (from > 0 ? "…" : "") + visible(text.slice(from, Math.min(end, from + SHOWN_WIDTH)), "\t");
  const before = shownUpTo(column - 1);
  const marked = [...shownUpTo(column - 1 + width).slice(before.length)].length;
  const gutter = " ".repeat(`${line}`.length);
  const shown = shownUpTo(text.length) + (from + SHOWN_WIDTH < text.length ? "…" : "");
  return `  ${line} | ${shown}\n  ${gutter} | ${before.replace(/[^\t]/gu, " ")}${"^".repeat(marked || 1)}`;
}

/** The file name of frames in evaluated text. */
export const EVAL_FILE = "<eval>";

function placeOf({ file, line, column }: StackFrame): string {
  return `${visible(file)}:${line}:${column}`;
}

function stackLines(frames: readonly StackFrame[]): string[] {
  const lines = frames.map(
    (frame) => `    at ${frame.proc ? `${visible(frame.proc)} (${placeOf(frame)})` : placeOf(frame)}`,
  );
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
  const lines = [`${firstInFile ? `${placeOf(firstInFile)}: ` : ""}error: ${visibleMessage(error.message)}`];
  for (const frame of shown) {
    if (shown.length > 1) lines.push(frame === firstInFile ? "  run by:" : "  in the evaluated text:");
    if (frame.source !== undefined) lines.push(excerpt(frame.source, frame.line, frame.column));
  }
  if (error.hint) lines.push(`  hint: ${visible(error.hint)}`);
  return `${[...lines, ...stackLines(frames)].join("\n")}\n`;
}
