// The requests about a whole file: its outline, its folds and its colours.
import {
  type DocumentSymbol,
  FoldingRangeKind,
  SemanticTokensBuilder,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import { foldsOf } from "../service/folding.js";
import { TOKEN_MODIFIERS, TOKEN_TYPES, tokensOf } from "../service/highlighting.js";
import { type OutlineEntry, outlineOf } from "../service/outline.js";
import type { Positions } from "./positions.js";
import type { EditorSession } from "./session.js";

const SYMBOL_KINDS = { proc: SymbolKind.Function, variable: SymbolKind.Variable, type: SymbolKind.Struct };

function nested(positions: Positions, entries: readonly OutlineEntry[]): DocumentSymbol[] {
  return entries.map((entry) => ({
    name: entry.name,
    detail: entry.detail,
    kind: SYMBOL_KINDS[entry.kind],
    range: positions.range(entry),
    selectionRange: positions.range(entry.nameSpan),
    children: nested(positions, entry.children),
  }));
}

function flat(positions: Positions, entries: readonly OutlineEntry[], containerName?: string): SymbolInformation[] {
  return entries.flatMap((entry) => [
    { name: entry.name, kind: SYMBOL_KINDS[entry.kind], location: positions.location(entry), containerName },
    ...flat(positions, entry.children, entry.name),
  ]);
}

export function serveStructure(session: EditorSession): ServerCapabilities {
  const { connection } = session;
  const arrange = session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ? nested : flat;
  connection.onDocumentSymbol(session.about(({ view, positions }) => arrange(positions, outlineOf(view))));
  connection.onFoldingRanges(
    session.about(({ view }) =>
      foldsOf(view.file).map(({ firstLine, lastLine, isComment }) => ({
        startLine: firstLine - 1,
        endLine: lastLine - 1,
        kind: isComment ? FoldingRangeKind.Comment : undefined,
      })),
    ),
  );
  const colour = session.about(({ view, positions }) => {
    const builder = new SemanticTokensBuilder();
    for (const { start, end, type, modifiers } of tokensOf(view)) {
      const { line, character } = positions.position(start);
      const bits = modifiers.reduce((sum, modifier) => sum | (1 << TOKEN_MODIFIERS.indexOf(modifier)), 0);
      builder.push(line, character, end - start, TOKEN_TYPES.indexOf(type), bits);
    }
    return builder.build().data;
  });
  connection.languages.semanticTokens.on((params) => ({ data: colour(params) ?? [] }));
  const legend = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] };
  return { documentSymbolProvider: true, foldingRangeProvider: true, semanticTokensProvider: { legend, full: true } };
}
