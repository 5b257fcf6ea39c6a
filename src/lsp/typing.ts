// The requests that help with writing: completion, signatures, hover, quick fixes and formatting.
import {
  CodeActionKind,
  CompletionItemKind,
  type MarkupContent,
  MarkupKind,
  type ServerCapabilities,
} from "vscode-languageserver";
import { type CompletionItem, completionsAt } from "../service/completion.js";
import { fixesFor } from "../service/fixes.js";
import { formattingEdits } from "../service/format.js";
import { hoverAt } from "../service/hover.js";
import { signatureAt } from "../service/signature.js";
import { findingsOf } from "./diagnostics.js";
import type { EditorSession } from "./session.js";

const ITEM_KINDS: Readonly<Record<CompletionItem["kind"], CompletionItemKind>> = {
  keyword: CompletionItemKind.Keyword,
  command: CompletionItemKind.Function,
  proc: CompletionItemKind.Function,
  function: CompletionItemKind.Function,
  option: CompletionItemKind.EnumMember,
  variable: CompletionItemKind.Variable,
  field: CompletionItemKind.Field,
  type: CompletionItemKind.Struct,
};

function markdown(value: string | undefined): MarkupContent | undefined {
  return value ? { kind: MarkupKind.Markdown, value } : undefined;
}

export function serveTyping(session: EditorSession): ServerCapabilities {
  const { connection, workspace } = session;
  connection.onCompletion(
    session.about(({ view, positions }, { position }) => {
      const found = completionsAt(view, positions.offset(position));
      return found.items.map(({ label, kind, detail, documentation }) => ({
        label,
        kind: ITEM_KINDS[kind],
        detail,
        documentation: markdown(documentation),
        textEdit: { range: positions.range(found), newText: label },
      }));
    }),
  );
  connection.onSignatureHelp(
    session.about(({ view, positions }, { position }) => {
      const help = signatureAt(view, positions.offset(position));
      if (!help) return undefined;
      const parameters = help.parameters.map(({ start, end }) => ({ label: [start, end] as [number, number] }));
      const signature = { label: help.label, parameters, documentation: markdown(help.documentation) };
      return { signatures: [signature], activeSignature: 0, activeParameter: help.active };
    }),
  );
  connection.onHover(
    session.about(({ view, positions }, { position }) => {
      const hover = hoverAt(view, positions.offset(position));
      if (!hover) return undefined;
      const value = `\`\`\`bcl\n${hover.code}\n\`\`\`\n\n${hover.documentation}`.trimEnd();
      return { range: positions.range(hover), contents: { kind: MarkupKind.Markdown, value } };
    }),
  );
  connection.onCodeAction(
    session.about(({ identity, view, positions }, { range, context }) => {
      if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
      return findingsOf(workspace, workspace.programsWith(identity))
        .filter(({ uri }) => uri === positions.uri)
        .filter(
          ({ published }) =>
            published.range.start.line <= range.end.line && range.start.line <= published.range.end.line,
        )
        .flatMap(({ diagnostic, published }) =>
          fixesFor(view, diagnostic).map(({ title, edit, isPreferred }) => ({
            title,
            kind: CodeActionKind.QuickFix,
            diagnostics: [published],
            isPreferred,
            edit: { changes: { [positions.uri]: [positions.edit(edit)] } },
          })),
        );
    }),
  );
  connection.onDocumentFormatting(
    session.about(({ view, positions }) => formattingEdits(view).map((edit) => positions.edit(edit))),
  );
  return {
    completionProvider: { triggerCharacters: ["$", "[", "(", ","] },
    signatureHelpProvider: { triggerCharacters: [" "], retriggerCharacters: ["]"] },
    hoverProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    documentFormattingProvider: true,
  };
}
