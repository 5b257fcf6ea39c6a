/** Offsets into a source's text. `end` is past the last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1; columns count UTF-16 units, as editors and source maps do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The text of a program, without a byte-order mark and with every line end as a line feed. */
export class Source {
  readonly path: string;
  readonly text: string;
  private lastLine = 0;
  private lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    const unmarked = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
    this.text = unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
  }

  position(offset: number): Position {
    const starts = this.starts();
    // Most look-ups fall on the same line as the one before.
    const isNear = starts[this.lastLine] <= offset && offset < starts[this.lastLine + 1];
    let low = isNear ? this.lastLine : 0;
    for (let high = isNear ? low : starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    this.lastLine = low;
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** A position beyond its line, or beyond the text, stands for the end of that. */
  offset({ line, column }: Position): number {
    const start = this.starts()[Math.max(0, line - 1)] ?? this.text.length;
    return Math.min(start + Math.max(0, column - 1), this.lineEnd(start));
  }

  lineText(line: number): string {
    const start = this.starts()[line - 1];
    return this.text.slice(start, this.lineEnd(start));
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    this.lineStarts = starts;
    return starts;
  }
}
