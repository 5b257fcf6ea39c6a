// The two panes: BCL as it is typed, and the JavaScript that it compiles to.
import { acceptCompletion } from "@codemirror/autocomplete";
import { indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { compile } from "bcl-js";
import { basicSetup, EditorView } from "codemirror";
import { assistance } from "./assistance.js";
import { byId } from "./dom.js";
import { bcl } from "./language.js";
import { lightMatch, lights } from "./matching.js";

function replaceText(view, insert) {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}

function offsetOf(doc, line, column) {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

function markOf(doc, { line, column, endLine, endColumn, severity, code, message, hint }) {
  const [from, to] = [offsetOf(doc, line, column), offsetOf(doc, endLine, endColumn)];
  return { from, to, severity, source: code, message: hint ? `${message}\n${hint}` : message };
}

/** `options()` gives the compiler's options, `keys` are further key bindings, and `onEdit` hears of every change. */
export function createEditors({ options, keys, onEdit }) {
  let map;
  let pending;

  function recompile() {
    clearTimeout(pending);
    const { state } = view;
    const result = compile(state.doc.toString(), options());
    const marks = result.diagnostics.map((diagnostic) => markOf(state.doc, diagnostic));
    view.dispatch(setDiagnostics(state, marks));
    map = result.map;
    byId("js").classList.toggle("stale", !map);
    if (map) replaceText(jsView, result.code);
    lightMatch(jsView, map, state);
  }

  function onUpdate({ docChanged, selectionSet, state }) {
    if (docChanged) {
      map = undefined;
      clearTimeout(pending);
      pending = setTimeout(recompile, 150);
      onEdit();
    } else if (selectionSet) lightMatch(jsView, map, state);
  }

  const common = (label) => [
    basicSetup,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
  const jsView = new EditorView({
    parent: byId("js"),
    extensions: [common("JavaScript"), javascript(), lights, EditorState.readOnly.of(true)],
  });
  const view = new EditorView({
    parent: byId("bcl"),
    extensions: [
      keymap.of([...keys, { key: "Tab", run: acceptCompletion }, indentWithTab]),
      assistance(options),
      common("BCL"),
      bcl,
      lintGutter(),
      EditorView.updateListener.of(onUpdate),
    ],
  });

  return {
    view,
    recompile,
    show(source) {
      replaceText(view, source);
      recompile();
    },
    goTo({ line, column }) {
      view.dispatch({ selection: { anchor: offsetOf(view.state.doc, line, column) }, scrollIntoView: true });
      view.focus();
    },
  };
}
