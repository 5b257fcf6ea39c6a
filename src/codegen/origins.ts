// Ties generated nodes to their places in BCL sources.
import type * as ES from "estree";
import type { Source } from "../syntax/source.js";

/** The `loc` of a generated node, and its own `start`: a large program has millions, so each is one small object. */
export class Origin implements ES.Position {
  readonly file: Source;
  readonly line: number;
  /** It counts from 0. */
  readonly column: number;
  /** The BCL name of an identifier. */
  readonly name: string | undefined;
  /** Another BCL node that compiled to the same JavaScript node. */
  readonly inner: Origin | undefined;

  constructor(file: Source, line: number, column: number, name: string | undefined, inner: Origin | undefined) {
    this.file = file;
    this.line = line;
    this.column = column;
    this.name = name;
    this.inner = inner;
  }

  get start(): this {
    return this;
  }

  get end(): this {
    return this;
  }
}

export function withOrigin<Node extends ES.BaseNode>(node: Node, source: Source, offset: number, name?: string): Node {
  const { line, column } = source.position(offset);
  const inner = node.loc as Origin | undefined;
  if (inner?.line !== line || inner.column !== column - 1) node.loc = new Origin(source, line, column - 1, name, inner);
  return node;
}

/** Comments that tools would act on, or that could end a script element or a line. */
const UNSAFE_COMMENT = /__[A-Z_]+__|source(Mapping)?URL|@(license|preserve|jsx|ts-)|<[/!s]|[\u2028\u2029]/i;

export function withComments<Node extends ES.BaseNode>(node: Node, lines: readonly string[]): Node {
  const texts = lines
    .map((line) => line.replace(/^[#;]+/, ""))
    .filter((text) => text.trim() !== "" && !UNSAFE_COMMENT.test(text));
  const comments = [
    ...texts.map((value) => ({ type: "Line", value })),
    ...((node as { comments?: object[] }).comments ?? []),
  ];
  return Object.assign(node, { comments });
}

/** Asks the printer for an empty line before a statement. */
export function spaced<Node extends ES.BaseNode>(node: Node): Node {
  return Object.assign(node, { isSpaced: true });
}

/** Maps a block's closing brace. After minifying, a function's last stop in a debugger is there. */
export function closingAt(block: ES.BlockStatement, source: Source, offset: number): void {
  Object.assign(block, { closer: withOrigin({ type: "Closer" }, source, offset) });
}

/** Lets bundlers drop a call whose result nothing uses. */
export function pure(call: ES.Expression): ES.Expression {
  return Object.assign(call, { isPure: true });
}
