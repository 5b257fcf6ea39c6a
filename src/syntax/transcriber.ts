// Parses for editors: it notes marks, and reads on through what is still being typed.
import type { OpenBlock } from "./blocks.js";
import { dropMarks, type Mark } from "./marks.js";
import { type ParsedFile, Parser } from "./parser.js";
import { type ParseOptions, SyntaxFailure } from "./scanner.js";
import type { Source } from "./source.js";

export interface TranscribedFile extends ParsedFile {
  /** What stands inside a phrase comes before it. */
  readonly marks: readonly Mark[];
}

const LOGICAL_LINE = /(?:[^\\\n]+|\\.?)*/sy;

class Transcriber extends Parser {
  override readonly marks: Mark[] = [];
  /** Where the blocks start that are known to lack their END. */
  private readonly unclosed: ReadonlySet<number>;

  constructor(source: Source, options: ParseOptions, unclosed: ReadonlySet<number>) {
    super(source, options);
    this.unclosed = unclosed;
  }

  /** A command with a quote or bracket left open is read again, as if its line closed them all. */
  protected override recovering<Parsed>(parse: () => Parsed): Parsed | undefined {
    const { at, depth, text } = this;
    return super.recovering(() => {
      try {
        return parse();
      } catch (failure) {
        if (!(failure instanceof SyntaxFailure) || failure.isFatal) throw failure;
        const { problem } = failure;
        this.error(problem, problem.code, problem.message, problem.hint);
      }
      const line = this.peek(LOGICAL_LINE, at) ?? "";
      const kept = this.isBlockLine ? line.replace(/(?<=\s)end\s*$/i, "") : line;
      dropMarks(this.marks, at);
      Object.assign(this, { at, depth, text: text.slice(0, at + kept.length), isCutShort: true });
      try {
        return parse();
      } finally {
        Object.assign(this, { text, isCutShort: false });
      }
    });
  }

  /** A block that lacks its END stops where the indentation says, and so leaves the later ENDs to their owners. */
  private isOutside(block: OpenBlock | undefined): boolean {
    if (!block || !this.unclosed.has(block.start) || this.at <= this.source.lineEnd(block.start)) return false;
    return this.indentAt(this.at) <= this.indentAt(block.start);
  }

  protected override closesBlock(keyword: string): boolean {
    return this.isOutside(this.open.at(-1)) || super.closesBlock(keyword);
  }

  protected override close(block: OpenBlock): number {
    const isOwnEnd = this.isEnd(this.peekKeyword()) && this.indentAt(this.at) === this.indentAt(block.start);
    return this.isOutside(block) && !isOwnEnd ? this.source.lineStart(this.at) - 1 : super.close(block);
  }
}

export function transcribe(source: Source, options: ParseOptions): TranscribedFile {
  const read = (unclosed: readonly number[]): TranscribedFile => {
    const transcriber = new Transcriber(source, options, new Set(unclosed));
    return Object.assign(transcriber.file(), { marks: transcriber.marks });
  };
  const file = read([]);
  const unclosed = file.errors.filter(({ code }) => code === "unclosed-block").map(({ start }) => start);
  return unclosed.length === 0 ? file : { ...read(unclosed), errors: file.errors };
}
