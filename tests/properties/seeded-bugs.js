// Usage: node tests/properties/seeded-bugs.js [PATTERN]. Builds the package once for each bug below, and expects the
// generated programs to find it. A bug that survives is an optimisation, or a way back from one, that they do not reach.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { agree, comparer } from "./agreement.js";

const MOST_PROGRAMS = 12_000;

/** For each: the file, then one or more pairs of a text in it and what replaces that. */
const BUGS = {
  "a vector takes a fraction as its slot": [
    "runtime/arrays/plain.ts",
    "if (Number.isInteger(value))",
    'if (typeof value === "number")',
  ],
  "a vector takes 01 for 1": ["runtime/arrays/plain.ts", "spell(numberText(n)) === text", "n >= 0"],
  "a vector takes length for its own": ["runtime/arrays/plain.ts", "? n : ESCAPE + text", "? n : text"],
  "a vector minds case under --compat": ["runtime/arrays/plain.ts", "otherSlot(key, foldCase)", "otherSlot(key)"],
  "a vector is used although it is listed": [
    "src/optimize/layouts.ts",
    "ARRAY (SET|UNSET))$",
    "ARRAY (SET|UNSET|GET|NAMES))$",
  ],
  "JavaScript cannot clear a plain array": ["runtime/arrays/plain.ts", "this.plain.length = 0", "return"],
  "a record loses the order of other keys": [
    "runtime/arrays/plain.ts",
    "isFieldName(text) ? text : ESCAPE + text",
    "text",
  ],
  "a record minds case under --compat": ["src/optimize/layouts.ts", ".map(foldCase)", ""],
  "a plain array is used although EVAL can reach it": [
    "src/optimize/layouts.ts",
    "!array.isGlobal || this.hasClosedGlobals",
    "true",
  ],
  "a key that changes in INCR's amount is read again": [
    "src/codegen/updates.ts",
    "updateProperty(writer, target, writes,",
    "updateProperty(writer, target, false,",
  ],
  "an array that a callee writes keeps its kind": [
    "src/optimize/inference.ts",
    'if (variable.storage === "cell" ||',
    'if (variable.storage === "array" && !scope.proc && !scope.exposesGlobals && !analysis.options.compat) return true; if (variable.storage === "cell" ||',
    "survey.usageOf(variable).stores)",
    "survey.usageOf(variable).stores.filter(({ scope }) => scope === kinds.version.scope))",
  ],
  "a whole key misses its column": ["runtime/arrays/layout.ts", "return column?.find(index);", "return undefined;"],
  "a key with leading zeros reaches a column": ["runtime/arrays/key-shape.ts", "(0|[1-9]\\\\d{0,9})", "(\\\\d{1,10})"],
  "an appended element is left out of the order": [
    "runtime/arrays/column.ts",
    "this.layout.order.add(this, index);\n    return true;",
    "this.layout.order.length++;\n    return true;",
  ],
  "runs of two lanes are joined": ["runtime/arrays/insertion-order.ts", "lane === this.lane && ", ""],
  "listings keep removed elements": ["runtime/arrays/layout.ts", "if (this.removed > 0) this.rebuild();", ""],
  "a far element is lost when the cells grow": ["runtime/arrays/column.ts", "isMoved ? moved : undefined", "undefined"],
  "a far row is lost": ["runtime/arrays/table.ts", "this.farRows.set(index, row);", ""],
  "a pruned row still takes elements": [
    "runtime/arrays/column.ts",
    "isIndex(index) && this.isHome &&",
    "isIndex(index) &&",
  ],
  "text leaves the number in its cell": [
    "runtime/arrays/column.ts",
    "if (index < this.length) this.hold(index, fits ? value : undefined);",
    "if (index < this.length && fits) this.hold(index, value);",
  ],
  "NaN is stored among the numbers": ["runtime/arrays/number-column.ts", " && !Number.isNaN(value)", ""],
  "a removed element is still remembered by its text id": [
    "runtime/arrays/other-keys.ts",
    "if (entry) entry.value = undefined;",
    "",
  ],
  "a column ignores a key in another case": ["runtime/arrays/layout.ts", "this.hasOtherSpellings ||=", "void"],
  "another case misses a column's element": [
    "runtime/arrays/compat-array.ts",
    "?.spelling?.(folded) ?? key",
    '?.spelling?.("") ?? key',
  ],
  "a column hides the global behind it": ["runtime/arrays/column.ts", " && !this.layout.fallback?.size", ""],
  "a view that is added late forgets the elements": [
    "runtime/arrays/layout.ts",
    "for (const [key, value] of elements) array.set(key, value);",
    "",
  ],
  "JavaScript's text reaches a version for numbers": [
    "src/codegen/versions.ts",
    'js.binary(js.unary("typeof", held), "===", js.string("number"))',
    "js.boolean(true)",
  ],
  "a fraction reaches a version for integers": [
    "runtime/values/arithmetic.ts",
    "Number.isInteger(value) && Math.abs",
    "Number.isFinite(value) && Math.abs",
  ],
  "a spelling is lost on the way in": ["runtime/values/value.ts", " && toText(n) === toText(value)", ""],
  "a call that needs a check has none": [
    "src/optimize/kinds.ts",
    "return fits ? version : undefined;",
    "return version;",
  ],
  "a loop for integers starts with anything": [
    "src/codegen/around-loops.ts",
    "isInt32(module.names.of(variable))",
    "js.boolean(true)",
  ],
  "a loop for integers makes fractions": ["src/optimize/loop-versions.ts", "return holds ?", "return true ?"],
  "a redefined PROC keeps its version for numbers": [
    "src/codegen/definitions.ts",
    "steps.push(js.assign(numeric,",
    "void (js.assign(numeric,",
  ],
  "a hole may hold spaces": [
    "src/eval/templates.ts",
    "if (!isPlainWord(word)) return false;",
    'if (!isPlainWord(word.replace(" ", ""))) return false;',
  ],
  "a hole may hold a substitution": [
    "src/eval/templates.ts",
    "if (!isPlainWord(word)) return false;",
    'if (!isPlainWord(word.replace("$", ""))) return false;',
  ],
  "a hole may be empty": [
    "src/eval/templates.ts",
    "if (!isPlainWord(word)) return false;",
    "if (word && !isPlainWord(word)) return false;",
  ],
  "a hole keeps its hidden digits": ["src/eval/templates.ts", "holes[at] = asWritten(hole);", "continue;"],
  "a template keeps the variable of an earlier call": ["src/eval/template-places.ts", " || frame !== this.frame", ""],
  "a template counts again when it cannot store the count": [
    "src/eval/template-commands.ts",
    "!target.isSettableScalar(frame, holes)",
    "false",
  ],
  "a written index may lie past the list's end": ["runtime/commands/lists.ts", " && index < value.length ? ", " ? "],
  "a computed name may hold a parenthesis": ["runtime/variables/computed-elements.ts", 'name.includes("(")', "false"],
  "a loop keeps a row whose index changes": [
    "src/optimize/rows.ts",
    "if (mayChange(plan.analysis, scope, loop, variable)) return undefined;",
    "",
  ],
  "the rows before and after an index are one": [
    "src/optimize/rows.ts",
    "`${side} ${variable.key} ${offset}`",
    "variable.key",
  ],
  "a table shows the cells of another row": [
    "runtime/arrays/table.ts",
    "this.cells[index] = row",
    "this.cells[index ^ 1] = row",
  ],
  "a missing row skips the other index": ["src/codegen/views.ts", "second && js.isPlain(second)", "second"],
  "INFO EXISTS misses a far element": ["runtime/arrays/column.ts", " && this.sparse === undefined", ""],
  "a named row misses the elements that came before it": [
    "runtime/arrays/layout.ts",
    "foldCase(`${key}`), true)) return true;",
    "foldCase(`${key}`), true)) return false;",
  ],
  "two ids share a number": ["runtime/arrays/ids.ts", "this.numbers.size + 1", "1"],
  "room in a vector counts as an element": ["runtime/arrays/plain.ts", "plain.some(() => true)", "plain.length > 0"],
  "a FOR goes by the hidden digits of its limit": [
    "src/codegen/counting.ts",
    'writer.module.helper("printed", limit)',
    "limit",
  ],
  "UNSET reads a key after it has removed its variable": [
    "src/codegen/variables.ts",
    "places.every(isByVariable)",
    "places.some(isByVariable)",
  ],
  "a mover keeps the array of another name": [
    "src/eval/mover.ts",
    "name === this.name &&",
    "this.name !== undefined &&",
  ],
  "a mover stores hidden digits": ["src/eval/mover.ts", "printed(value)", "value"],
  "a mover takes any text as an index": ["src/eval/mover.ts", " && isIndex(first) && isIndex(index)", ""],
  "a mover overlooks what its target has become": ["src/eval/mover.ts", "this.target?.isPlain === true", "this.target"],
  "a list is edited in place although the loop shows it": [
    "src/optimize/edited-lists.ts",
    " && !shown.has(variable)",
    "",
  ],
  "an edit in place runs past the list's end": [
    "runtime/commands/list-editor.ts",
    " && first + added.length <= own.length",
    "",
  ],
  "an edit in place goes to a list that the variable has lost": [
    "runtime/commands/list-editor.ts",
    "value === own &&",
    "own &&",
  ],
  "a written list loses its spacing": [
    "src/optimize/written-lists.ts",
    " && toList(word.text).toString() === word.text",
    "",
  ],
  "a given name may be one of the PROC's own": [
    "runtime/variables/by-name.ts",
    " || this.ownKeys.includes(foldCase(name))",
    "",
  ],
  "a given name may be an element's": [
    "runtime/variables/by-name.ts",
    "!isPlainName(name) ||",
    'typeof name !== "string" ||',
  ],
  "a given name may be spelt otherwise": [
    "runtime/variables/by-name.ts",
    "globalStorage(this.bcl, name).name === name",
    "true",
  ],
  "a written value keeps its hidden digits": ["runtime/variables/by-name.ts", "? printed(value) :", "? value :"],
  "infinity is written as a number": ["runtime/variables/by-name.ts", " && Math.abs(value) < 1e14", ""],
  "a given name may change": ["src/optimize/by-name/choose.ts", " || words.isChanged(variable)", ""],
  "a call starts again after it has printed": [
    "src/optimize/by-name/restarts.ts",
    "return node.implementation.takes !== undefined;",
    "return false;",
  ],
  "a call starts again after it has written a global": [
    "src/optimize/by-name/restarts.ts",
    "variable.isGlobal || ",
    "",
  ],
  "a call starts again with a changed parameter": [
    "src/optimize/by-name/restarts.ts",
    " || variable.parameter !== undefined",
    "",
  ],
  "a parameter in a hole is not checked": [
    "src/optimize/by-name/plain-words.ts",
    "result.checkedParameters.add(key)",
    "void key",
  ],
  "an element in a hole is not checked": [
    "src/optimize/by-name/plain-words.ts",
    "result.checks.set(statement, key)",
    "void key",
  ],
  "any written text is a plain word": [
    "src/optimize/by-name/plain-words.ts",
    "isPlainWord(node.text) ? [] : undefined",
    "[]",
  ],
  "a built-in is called as a PROC": [
    "src/eval/inlined.ts",
    "mayNameProc(name) && findProc(bcl, name) !== undefined",
    "true",
  ],
  "a failed EVAL is run again without its locals": [
    "src/eval/inlined.ts",
    "frame.parameter(name, value)",
    "void value",
  ],
  "a failed call loses its column": ["src/eval/inlined.ts", "before.length + 1", "1"],
  "a failed SET counts twice": [
    "src/optimize/by-name/inline.ts",
    ' || command.value.type === "incr" ? unsuited()',
    " ? unsuited()",
  ],
  "a pause loses the local arrays": [
    "runtime/variables/pause.ts",
    "variable.elements.set(key, held.get(key))",
    "void key",
  ],
  "a pause loses the order of a local array": [
    "src/optimize/layouts.ts",
    " || this.plan.byName.get(elements[0].scope)?.pauses.size",
    "",
  ],
  "a pause starts its FOR again": [
    "runtime/variables/pause.ts",
    "first: loop.count, pass: 0, ...loop",
    "first: loop.count, ...loop, pass: 0",
  ],
  "a pause starts its FOREACH again": [
    "runtime/variables/pause.ts",
    "const { items, pass } = this.loops[depth] as Required<Progress>;",
    "const { items } = this.loops[depth], pass = 1;",
  ],
  "a pause works its holes out again": ["src/codegen/pauses.ts", "if (!isHeld) return fresh;", "return fresh;"],
  "a pause tests its IF again": ["src/codegen/pauses.ts", "if (!isEntered(writer, node)) return test;", "return test;"],
  "a pause tests its WHILE again": [
    "src/codegen/pauses.ts",
    'isEntered(writer, loop) ? js.logical(pausedName(writer), "||", fresh) : fresh',
    "fresh",
  ],
  "a pause skips the GLOBALs": ["src/codegen/pauses.ts", " && !resumed?.globals.has(node)", ""],
  "a pause forgets the count of a FOR that has ended": [
    "src/optimize/by-name/choose.ts",
    "!result.showsOldCounter",
    "true",
  ],
  "a pause lies in a TRY or a SWITCH": ["src/optimize/by-name/pauses.ts", "isShut || ", ""],
  "a hole is checked before its statement changes it": ["src/optimize/by-name/pauses.ts", "written.has(key)", "false"],
  "SWITCH compares numbers as text": ["src/codegen/switches.ts", 'helper("caseOf"', 'helper("toText"'],
  "BREAK leaves only a SWITCH": ["src/codegen/switches.ts", "isInSwitch: true", "isInSwitch: false"],
};

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "bcl-seeded-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const ENTRY = `export { compile } from "./src/compile.ts";
export * as runtime from "./runtime/index.ts";
export * as evaluator from "./src/eval/index.ts";`;

const generatorOf = (seed) => ["general", "arrays", "names", "arrays", "names", "arrays"][seed % 6];

async function buildWith([file, ...edits], outfile) {
  let contents = readFileSync(join(root, file), "utf8");
  for (let at = 0; at < edits.length; at += 2) {
    if (!contents.includes(edits[at])) throw new Error(`${file} no longer holds: ${edits[at]}`);
    contents = contents.replace(edits[at], () => edits[at + 1]);
  }
  const seed = ({ path }) => (path === join(root, file) ? { contents, loader: "ts" } : undefined);
  const plugins = [{ name: "bug", setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, seed) }];
  await build({ stdin: { contents: ENTRY, resolveDir: root }, outfile, bundle: true, platform: "node", plugins });
  return (await import(pathToFileURL(outfile))).default;
}

const sound = comparer(await buildWith(["src/compile.ts"], join(scratch, "sound.cjs")));

let survivors = 0;
const chosen = Object.entries(BUGS).filter(([name]) => new RegExp(process.argv[2] ?? "").test(name));
for (const [at, [name, bug]] of chosen.entries()) {
  const compare = comparer(await buildWith(bug, join(scratch, `${at}.cjs`)));
  let seed = 0;
  while (seed < MOST_PROGRAMS && (await compare(generatorOf(seed), seed).then(agree, () => false))) seed++;
  // A program that fails by itself would seem to catch every bug.
  if (!agree(await sound(generatorOf(seed), seed))) throw new Error(`program ${seed + 1} fails without the bug`);
  survivors += seed === MOST_PROGRAMS ? 1 : 0;
  console.log(`${name}: ${seed === MOST_PROGRAMS ? "SURVIVED" : `caught by program ${seed + 1}`}`);
}
console.log(`${chosen.length - survivors} caught, ${survivors} survived`);
process.exitCode = survivors > 0 ? 1 : 0;
