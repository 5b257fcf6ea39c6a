// Completion, hover and formatting, from the service that the language server uses too.
import { closeCompletion, selectedCompletion } from "@codemirror/autocomplete";
import { Prec } from "@codemirror/state";
import { hoverTooltip, keymap } from "@codemirror/view";
import { complete, format, hover } from "bcl-js/service";
import { element } from "./dom.js";
import { bcl } from "./language.js";

const ICONS = { command: "function", proc: "method", option: "enum", field: "property" };

/** The service's Markdown has only `code` spans. */
function description(markdown) {
  const pieces = markdown.split("`").map((text, at) => (at % 2 ? element("code", "", text) : text));
  return element("div", "description", ...pieces);
}

function completionsAt({ state, pos, explicit }, options) {
  const { start, items } = complete(state.doc.toString(), pos, options);
  if (!explicit && start === pos && state.sliceDoc(pos - 1, pos) !== "$") return null;
  return {
    from: start,
    validFor: /^[\p{L}\d_]*$/u,
    options: items.map(({ label, kind, detail, documentation }) => ({
      label,
      detail,
      type: ICONS[kind] ?? kind,
      info: documentation ? () => description(documentation) : undefined,
    })),
  };
}

/** Enter takes a completion only if that adds to the word. After a whole THEN or END it starts a line. */
function beforeEnter(view) {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  const typed = word ? state.sliceDoc(word.from, word.to).toLowerCase() : "";
  const label = selectedCompletion(state)?.label.toLowerCase();
  if (label === typed || !label?.includes(typed)) closeCompletion(view);
  return false;
}

function tooltipAt({ state }, position, options) {
  const found = hover(state.doc.toString(), position, options);
  if (!found) return null;
  const dom = element("div", "hover", element("pre", "", found.code), description(found.documentation));
  return { pos: found.start, end: found.end, create: () => ({ dom }) };
}

/** `options()` gives the compiler's options as they are now. */
export function assistance(options) {
  return [
    bcl.data.of({ autocomplete: (context) => completionsAt(context, options()) }),
    Prec.highest(keymap.of([{ key: "Enter", run: beforeEnter }])),
    hoverTooltip((view, position) => tooltipAt(view, position, options())),
  ];
}

/** Returns the syntax error that prevents it, if any. */
export function formatCode(view, options) {
  const { edits, diagnostics } = format(view.state.doc.toString(), options);
  view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
  return diagnostics[0];
}
