// Between the protocol's positions and the offsets of a `Source`.
import type { Location, Position, Range, TextEdit } from "vscode-languageserver";
import type { Edit } from "../service/edits.js";
import { identityOf, type View } from "../service/survey.js";
import type { Source, Span } from "../syntax/source.js";
import type { OpenFile, Workspace } from "./workspace.js";

/** A `Source` has no byte-order mark, but an editor that sends one counts it. */
function markWidth(open: OpenFile | undefined, line: number): number {
  return line === 0 && open?.text.startsWith("\ufeff") ? 1 : 0;
}

/** `line` and `column` count from 1. */
export function positionOf(open: OpenFile | undefined, line: number, column: number): Position {
  return { line: line - 1, character: column - 1 + markWidth(open, line - 1) };
}

export class Positions {
  readonly uri: string;
  private readonly source: Source;
  private readonly open: OpenFile | undefined;

  constructor(workspace: Workspace, view: View) {
    this.uri = workspace.uriOf(identityOf(view));
    this.source = view.file.source;
    this.open = workspace.open.get(this.uri);
  }

  offset({ line, character }: Position): number {
    return this.source.offset({ line: line + 1, column: character + 1 - markWidth(this.open, line) });
  }

  position(offset: number): Position {
    const { line, column } = this.source.position(offset);
    return positionOf(this.open, line, column);
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  location(span: Span): Location {
    return { uri: this.uri, range: this.range(span) };
  }

  edit(edit: Edit): TextEdit {
    const lineEnd = (edit.text.includes("\n") && /\r\n?|\n/.exec(this.open?.text ?? "")?.[0]) || "\n";
    return { range: this.range(edit), newText: edit.text.replaceAll("\n", lineEnd) };
  }
}
