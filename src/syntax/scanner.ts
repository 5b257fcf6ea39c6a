import { type Problem, problem } from "./diagnostics.js";
import { MAX_ERRORS, MAX_NESTING } from "./limits.js";
import type { Mark } from "./marks.js";
import type { Source, Span } from "./source.js";
import type { Load, ProcDefinition, SourceCommand, Statement } from "./tree.js";

/** A command that is not a built-in. */
export interface KnownCommand {
  readonly takesNoArguments: boolean;
}

export interface ParseOptions {
  readonly compat: boolean;
  /** Looks up a folded name. How `;` and brackets in quotes are read depends on the answer. */
  readonly known: (key: string) => KnownCommand | undefined;
}

/** What a parse finds besides the tree. */
export interface Findings {
  readonly errors: Problem[];
  readonly warnings: Problem[];
  /** At any depth. */
  readonly procs: ProcDefinition[];
  readonly sources: SourceCommand[];
  readonly loads: Load[];
  /** Every comment that starts with `#` or `;#`. */
  readonly comments: Span[];
  /** The comments on lines of their own just before a statement. */
  readonly leadingComments: Map<Statement, Span[]>;
  /** Where a `[` inside double quotes stayed text. */
  readonly textBrackets: number[];
  /** It has EVAL, or a command that is bound as it runs. */
  evaluates: boolean;
  /** It has INFO BODY. */
  readsBodies: boolean;
  /** It has a SOURCE in brackets. */
  usesSourceResult: boolean;
}

/** Abandons a command. The parser reports it and goes on at the next line, unless it `isFatal`. */
export class SyntaxFailure {
  readonly problem: Problem;
  readonly isFatal: boolean;

  constructor(found: Problem, isFatal = false) {
    this.problem = found;
    this.isFatal = isFatal;
  }
}

/** A position in a text, and the state that the word reader and the statement parser share. */
export class Scanner {
  readonly source: Source;
  text: string;
  readonly options: ParseOptions;
  readonly findings: Findings = {
    errors: [],
    warnings: [],
    procs: [],
    sources: [],
    loads: [],
    comments: [],
    leadingComments: new Map(),
    textBrackets: [],
    evaluates: false,
    readsBodies: false,
    usesSourceResult: false,
  };
  /** Set only where they are wanted. */
  readonly marks: Mark[] | undefined = undefined;
  /** The text has been cut short, and its end closes whatever is open. */
  isCutShort = false;
  at = 0;
  depth = 0;
  /** The first quote of this command that closed on a later line: the likely culprit if a later one stays open. */
  multilineQuote: number | undefined;

  constructor(source: Source, options: ParseOptions) {
    this.source = source;
    this.text = source.text;
    this.options = options;
  }

  /** What a sticky pattern matches at `from`, without moving. */
  peek(pattern: RegExp, from = this.at): string | undefined {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? this.text.slice(from, pattern.lastIndex) : undefined;
  }

  /** Passes white space, including a backslash before a line end. */
  skipSpace(crossesLines = false): void {
    for (;;) {
      const code = this.text.charCodeAt(this.at);
      if (code === 32 || (code >= 9 && code <= 12 && (code !== 10 || crossesLines))) this.at++;
      else if (code === 92 && this.text.charCodeAt(this.at + 1) === 10) this.at += 2;
      else return;
    }
  }

  error(span: Span, code: string, message: string, hint?: string): void {
    const found = problem(span, code, message, hint);
    if (this.findings.errors.length + 1 >= MAX_ERRORS) throw new SyntaxFailure(found, true);
    this.findings.errors.push(found);
  }

  warn(span: Span, code: string, message: string, hint?: string): void {
    if (this.findings.warnings.length < MAX_ERRORS) this.findings.warnings.push(problem(span, code, message, hint));
  }

  abandon(span: Span, code: string, message: string, hint?: string): never {
    throw new SyntaxFailure(problem(span, code, message, hint));
  }

  /** Goes one level deeper. The caller lowers `depth` again. */
  descend(start: number): void {
    if (++this.depth > MAX_NESTING) throw tooDeep(start);
  }
}

export function tooDeep(start: number): SyntaxFailure {
  const message = `this is nested more than ${MAX_NESTING} levels deep`;
  return new SyntaxFailure(
    problem({ start, end: start + 1 }, "too-deep", message, "move inner parts into PROCs or variables"),
    true,
  );
}
