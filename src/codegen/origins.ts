// Ties generated nodes to their places in BCL sources.
import type * as ES from "estree";
import type { Source } from "../syntax/source.js";

/** The `loc.start` of a generated node. The column counts from 0. */
export interface Origin extends ES.Position {
  readonly source: Source;
  /** The BCL name of an identifier. */
  readonly name: string | undefined;
  /** Another BCL node that compiled to the same JavaScript node. */
  readonly inner: Origin | undefined;
}

export function withOrigin<Node extends ES.BaseNode>(node: Node, source: Source, offset: number, name?: string): Node {
  const { line, column } = source.position(offset);
  const inner = node.loc?.start as Origin | undefined;
  if (inner?.line === line && inner.column === column - 1) return node;
  const origin: Origin = { line, column: column - 1, source, name, inner };
  node.loc = { start: origin, end: origin };
  return node;
}

/** Comments that tools would act on, or that could end a script element or a line. */
const UNSAFE_COMMENT = /__[A-Z_]+__|source(Mapping)?URL|@(license|preserve|jsx|ts-)|<[/!s]|[\u2028\u2029]/i;

export function withComments<Node extends ES.BaseNode>(node: Node, lines: readonly string[]): Node {
  const texts = lines
    .map((line) => line.replace(/^[#;]+/, ""))
    .filter((text) => text.trim() !== "" && !UNSAFE_COMMENT.test(text));
  return texts.length === 0 ? node : Object.assign(node, { comments: texts.map((value) => ({ type: "Line", value })) });
}

/** Asks the printer for an empty line before a statement. */
export function spaced<Node extends ES.BaseNode>(node: Node): Node {
  return Object.assign(node, { isSpaced: true });
}
