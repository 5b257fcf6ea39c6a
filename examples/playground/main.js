import { javascript } from "@codemirror/lang-javascript";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { compile } from "bcl-js";
import { basicSetup, EditorView } from "codemirror";
import { bcl } from "./language.js";
import { lightMatch, lights } from "./matching.js";
import { clear, run } from "./runner.js";

const examples = import.meta.glob("../*.bcl", { query: "?raw", import: "default", eager: true });
const [menu, compat, input, jsPane] = ["#examples", "#compat", "#input", "#js"].map((selector) =>
  document.querySelector(selector),
);
const options = () => ({ filename: "playground.bcl", compat: compat.checked, async: true });
let map;
let pending;

function runProgram() {
  run({ source: bclView.state.doc.toString(), options: options(), input: input.value });
  return true;
}

function replaceText(view, insert) {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}

function recompile() {
  clearTimeout(pending);
  const { doc } = bclView.state;
  const result = compile(doc.toString(), options());
  const offset = (line, column) => Math.min(doc.line(line).from + column - 1, doc.length);
  const marks = result.diagnostics.map(({ line, column, endLine, endColumn, severity, code, message, hint }) => ({
    from: offset(line, column),
    to: offset(endLine, endColumn),
    severity,
    source: code,
    message: hint ? `${message}\n${hint}` : message,
  }));
  bclView.dispatch(setDiagnostics(bclView.state, marks));
  map = result.map;
  jsPane.classList.toggle("stale", !map);
  if (map) replaceText(jsView, result.code);
  lightMatch(jsView, map, bclView.state);
}

function onUpdate({ docChanged, selectionSet, state }) {
  if (docChanged) {
    map = undefined;
    clearTimeout(pending);
    pending = setTimeout(recompile, 150);
  } else if (selectionSet) lightMatch(jsView, map, state);
}

function showExample() {
  clear();
  replaceText(bclView, examples[menu.value]);
  recompile();
}

const jsView = new EditorView({
  parent: jsPane,
  extensions: [basicSetup, javascript(), lights, EditorView.lineWrapping, EditorState.readOnly.of(true)],
});
const bclView = new EditorView({
  parent: document.querySelector("#bcl"),
  extensions: [
    keymap.of([{ key: "Mod-Enter", run: runProgram }]),
    basicSetup,
    bcl,
    lintGutter(),
    EditorView.lineWrapping,
    EditorView.updateListener.of(onUpdate),
  ],
});

menu.append(...Object.keys(examples).map((path) => new Option(path.slice(3, -4), path)));
menu.value = "../fibonacci.bcl";
input.value = "It was the best of times, it was the worst of times.\n";
menu.addEventListener("change", showExample);
compat.addEventListener("change", recompile);
document.querySelector("#run").addEventListener("click", runProgram);
showExample();
