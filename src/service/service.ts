// What an editor in a page asks about one text. It does no I/O, and its offsets count UTF-16 units of that text.
import type { SourceOptions } from "../front-end.js";
import type { Diagnostic } from "../syntax/diagnostics.js";
import { type Completions, completionsAt } from "./completion.js";
import { applyEdits, type Edit, SavedText } from "./edits.js";
import { formattingEdits, syntaxErrorsOf } from "./format.js";
import { type SemanticToken, tokensOf } from "./highlighting.js";
import { type Hover, hoverAt } from "./hover.js";
import { type SignatureHelp, signatureAt } from "./signature.js";
import { entryView } from "./survey.js";

export type { CompletionItem } from "./completion.js";
export type { Completions, Edit, Hover, SemanticToken, SignatureHelp };

export function complete(text: string, offset: number, options: SourceOptions = {}): Completions {
  const saved = new SavedText(text);
  return saved.savedSpan(completionsAt(entryView(text, options), saved.sourceOffset(offset)));
}

export function hover(text: string, offset: number, options: SourceOptions = {}): Hover | undefined {
  const saved = new SavedText(text);
  const found = hoverAt(entryView(text, options), saved.sourceOffset(offset));
  return found && saved.savedSpan(found);
}

export function signatureHelp(text: string, offset: number, options: SourceOptions = {}): SignatureHelp | undefined {
  return signatureAt(entryView(text, options), new SavedText(text).sourceOffset(offset));
}

export function semanticTokens(text: string, options: SourceOptions = {}): SemanticToken[] {
  const saved = new SavedText(text);
  return tokensOf(entryView(text, options)).map((token) => saved.savedSpan(token));
}

export interface Formatted {
  readonly text: string;
  /** They lead from the old text to the new. */
  readonly edits: readonly Edit[];
  /** The syntax errors. With any, the text is left as it was. */
  readonly diagnostics: readonly Diagnostic[];
}

export function format(text: string, options: SourceOptions = {}): Formatted {
  const view = entryView(text, options);
  const edits = new SavedText(text).savedEdits(formattingEdits(view));
  return { text: applyEdits(text, edits), edits, diagnostics: syntaxErrorsOf(view) };
}
