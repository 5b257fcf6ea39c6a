import { BLOCK_OPENERS, CLOSERS } from "../commands/table.js";
import type { TranscribedFile } from "../syntax/transcriber.js";
import { walk } from "../syntax/walk.js";
import { isPhrase } from "./cursor.js";

/** Lines count from 1. The first stays in sight. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly isComment?: boolean;
}

interface OpenBlock {
  readonly keyword: string;
  readonly end: number;
  /** The lines of its opener and clause words. */
  readonly lines: number[];
  isClosed?: boolean;
}

function blocksOf(file: TranscribedFile): OpenBlock[] {
  // The tree knows where a block stops that has no END yet.
  const ends = new Map<number, number>();
  for (const { body } of [file, ...file.procs]) {
    walk(body, (node) => {
      if (BLOCK_OPENERS.has(node.type)) ends.set(node.start, node.end);
    });
  }
  const blocks: OpenBlock[] = [];
  const open: OpenBlock[] = [];
  for (const mark of file.marks) {
    if (mark.is !== "keyword") continue;
    while (open.length > 0 && open[open.length - 1].end <= mark.start) open.pop();
    const { line } = file.source.position(mark.start);
    const [block, end] = [open.at(-1), ends.get(mark.start)];
    if (end !== undefined) {
      open.push({ keyword: mark.keyword, end, lines: [line] });
      blocks.push(open[open.length - 1]);
    } else if (block && mark.end === block.end && mark.keyword.includes("end")) block.isClosed = true;
    else if (CLOSERS.has(mark.keyword)) block?.lines.push(line);
  }
  return blocks;
}

function commentFolds({ source, comments }: TranscribedFile): Fold[] {
  const folds: Fold[] = [];
  for (const { start } of comments) {
    if (source.text.slice(source.lineStart(start), start).trim() !== "") continue;
    const { line } = source.position(start);
    const above = folds.at(-1)?.lastLine === line - 1 ? folds.pop() : undefined;
    folds.push({ firstLine: above?.firstLine ?? line, lastLine: line, isComment: true });
  }
  return folds;
}

/** Each clause of a block, a whole SWITCH, a command of several lines, and a run of comments. An END stays in sight. */
export function foldsOf(file: TranscribedFile): Fold[] {
  const lineAt = (offset: number): number => file.source.position(offset).line;
  const clauses = blocksOf(file).flatMap(({ keyword, end, lines, isClosed }) => {
    const stop = isClosed ? lineAt(end) : lineAt(file.source.text.slice(0, end).trimEnd().length) + 1;
    const nextOf = (at: number): number => (keyword === "switch" && at === 0 ? stop : (lines[at + 1] ?? stop));
    return lines.map((firstLine, at) => ({ firstLine, lastLine: nextOf(at) - 1 }));
  });
  const commands = file.marks
    .filter((mark) => isPhrase(mark) && mark.is === "command")
    .map(({ start, end }) => ({ firstLine: lineAt(start), lastLine: lineAt(end) }));
  return [...clauses, ...commands, ...commentFolds(file)]
    .filter(({ firstLine, lastLine }) => lastLine > firstLine)
    .sort((a, b) => a.firstLine - b.firstLine || b.lastLine - a.lastLine);
}
