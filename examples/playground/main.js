import { formatCode } from "./assistance.js";
import { byId, say } from "./dom.js";
import { createEditors } from "./editors.js";
import { forgetLink, linkedProgram, linkTo, save, savedProgram } from "./keeping.js";
import { clear, run } from "./runner.js";

const YOURS = "your code";
const EARLIER = "your earlier code";
const SHARED = "shared program";
const SAMPLE_INPUT = "It was the best of times, it was the worst of times.\n";

const examples = import.meta.glob("../*.bcl", { query: "?raw", import: "default", eager: true });
const [menu, compat, input] = ["examples", "compat", "input"].map(byId);
const options = () => ({ filename: "playground.bcl", compat: compat.checked, async: true });
const current = () => ({ source: editors.view.state.doc.toString(), input: input.value, compat: compat.checked });

/** What the menu offers, by name. */
const programs = new Map();
let isShowing = false;

function offer(name, program) {
  if (!programs.has(name)) menu.append(new Option(name));
  programs.set(name, program);
}

/** Looking at an example or a link leaves your code alone. */
function show(name) {
  const program = programs.get(name);
  clear();
  menu.value = name;
  input.value = program.input;
  compat.checked = program.compat;
  isShowing = true;
  editors.show(program.source);
  isShowing = false;
}

function keep(name, program) {
  offer(name, program);
  if (!save(name, program)) say("This browser will not keep your code");
}

/** A program that you edit becomes your code, and what that was before stays in the menu. */
function onEdit() {
  if (isShowing) return;
  forgetLink();
  if (menu.value !== YOURS && programs.has(YOURS)) keep(EARLIER, programs.get(YOURS));
  keep(YOURS, current());
  menu.value = YOURS;
}

function onSetting() {
  if (menu.value === YOURS) onEdit();
}

async function openLink() {
  try {
    const program = await linkedProgram();
    if (!program) return;
    offer(SHARED, program);
    show(SHARED);
    say("Someone shared this program. It runs when you press Run.");
  } catch {
    say("This link is damaged, or was cut short");
  }
}

async function share() {
  try {
    history.replaceState(null, "", await linkTo(current()));
  } catch (error) {
    say(error.message);
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    say("Link copied");
  } catch {
    say("The link is in the address bar");
  }
}

function runProgram() {
  run({ ...current(), options: options() }, editors.goTo);
  return true;
}

function formatProgram() {
  const error = formatCode(editors.view, options());
  say(error ? `Not formatted: line ${error.line} has an error` : "Formatted");
  return true;
}

const keys = [
  { key: "Mod-Enter", run: runProgram },
  { key: "Shift-Alt-f", run: formatProgram },
];
const editors = createEditors({ options, keys, onEdit });

menu.addEventListener("change", () => {
  forgetLink();
  show(menu.value);
});
compat.addEventListener("change", () => {
  editors.recompile();
  onSetting();
});
input.addEventListener("input", onSetting);
byId("run").addEventListener("click", runProgram);
byId("format").addEventListener("click", formatProgram);
byId("share").addEventListener("click", share);
addEventListener("hashchange", openLink);

for (const [path, source] of Object.entries(examples))
  offer(path.slice("../".length, -".bcl".length), { source, input: SAMPLE_INPUT, compat: false });
for (const name of [YOURS, EARLIER]) {
  const saved = savedProgram(name);
  if (saved) offer(name, saved);
}
show(programs.has(YOURS) ? YOURS : "fibonacci");
openLink();
