import type * as runtime from "../../runtime/index.js";

/** The name of one of the runtime's exports. */
export type RuntimeName = keyof typeof runtime;

/** How a word reaches the runtime function. */
export type Param =
  /** As it is: a string, number or `List`. */
  | "value"
  /** As a string. */
  | "text"
  /** The word names an array, which arrives as a `BclArray`. */
  | "array"
  /** The word names a variable or element, which arrives as an `Output`. */
  | "output"
  /** As what this function makes of its text. It must never throw: for a literal it runs once, at start-up. */
  | { readonly prepare: RuntimeName };

/** What the runtime function returns. The optimiser relies on it, so it must hold for every input. */
export type Result =
  /** The JavaScript number 0 or 1. */
  | "boolean"
  /** A JavaScript safe integer. */
  | "integer"
  | "number"
  /** A JavaScript string. */
  | "string"
  /** A `List` object. */
  | "list"
  | "value";

/** What is known of an argument before it is passed. */
export interface Argument {
  /** Its text, unless that is computed and not known yet. */
  readonly text: string | undefined;
  /** Written without any substitution. Only such a word can be a dash option. */
  readonly isLiteral: boolean;
  /** Written without substitutions and without quotes. */
  readonly isBare: boolean;
}

/** One argument of the runtime function. Computed words must each appear once, in their written order. */
export type Slot =
  | { readonly word: number; readonly as: Param }
  | { readonly constant: string | number | undefined }
  /** These words, joined by spaces into one string. */
  | { readonly joined: readonly number[] };

export type Arrangement =
  /** `instead` overrides parts of the row for this form of the command. */
  | { readonly slots: readonly Slot[]; readonly instead?: Partial<Implementation> }
  | { readonly error: string; readonly hint?: string }
  /** The form depends on a computed word: ask again when the command runs. That links the evaluator. */
  | "undecided";

export interface Implementation {
  readonly run: RuntimeName;
  readonly result: Result;
  /** Replaces `run` under `--compat`. */
  readonly compatRun?: RuntimeName;
  /** The command can wait. Under the `async` option this function replaces `run`, and its result is awaited. */
  readonly asyncRun?: RuntimeName;
  /** What the function takes before its other arguments: the instance's `Context`, or the scope's `Frame`. */
  readonly takes?: "context" | "frame";
  /** The parts of the default host that it uses; each is a function that returns a `Host`. */
  readonly needs?: readonly RuntimeName[];
  /** It may call any PROC. */
  readonly callsProcs?: boolean;
}

/** One row of the table of built-ins. A row that is no more than this has a node of its own in the tree. */
export interface Row {
  /** A command, or a subcommand such as `STRING INDEX`. */
  readonly name: string;
  /** Its arguments, as `wrong # args` shows them. Their least and greatest number are read from here. */
  readonly usage: string;
}

/** A built-in that is one call of a runtime function. */
export interface Builtin extends Row, Implementation {
  /** One for each argument; the last one repeats. Absent, all are values. */
  readonly params?: readonly Param[];
  /** Replaces `params` where keywords or options decide what the words mean. It runs after the arity check. */
  readonly arrange?: (args: readonly Argument[]) => Arrangement;
}
