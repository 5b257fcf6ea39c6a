// The parts of the VS Code extension that need no VS Code. `npm run test:vscode` tries the whole.
import { expect, test } from "vitest";
import configuration from "../../editors/vscode/language-configuration.json";
import { referenceAt } from "../../editors/vscode/src/references.ts";

const [opens, closes] = Object.values(configuration.indentationRules).map(
  ({ pattern, flags }) => new RegExp(pattern, flags),
);

test.each([
  ["PROC f WITH a DO", "opens"],
  ["  if $a then   # why", "opens"],
  ["WHILE 1 DO INCR n", "opens"],
  ["TRY", "opens"],
  ["IF $a THEN RETURN END", ""],
  ["FOR 1 TO 3 DO PUTS a END ;# done", ""],
  ["IF $a THEN PUTS [LINDEX $l end]", "opens"],
  ["# what to do", ""],
  ["PUTS what to do", ""],
  ["trying", ""],
  ["ELSEIF $b THEN", "opens closes"],
  ["  else", "opens closes"],
  ["CASE 1", "opens closes"],
  ["CATCH why", "opens closes"],
  ["ELSE PUTS b END", "closes"],
  ["  END", "closes"],
  ["ending", ""],
])("indentation of %s", (line, effect) => {
  expect([opens.test(line) && "opens", closes.test(line) && "closes"].filter(Boolean).join(" ")).toBe(effect);
});

const values = {
  Total: 7,
  i: 1,
  x: 0.1 + 0.2,
  class_: "first",
  grid: { "1,7": "cell", k1: "joined", 0.3: "printed", "f(1)": "nested", 1: 7, 7: "far" },
};
const visible = new Map(Object.keys(values).map((name) => [name.toLowerCase().replace("_", ""), name]));

// ^ stands before the character under the mouse.
test.each([
  ["PUTS $to^TAL.", "$toTAL", 7],
  ['PUTS "a^${class}b"', "${class}", "first"],
  ["INCR t^otal", "total", 7],
  ["PUTS $g^rid($i,$total)", "$grid($i,$total)", "cell"],
  ["PUTS $grid($^i,$total)", "$i", 1],
  ["PUTS $grid($i^,$total)", "$grid($i,$total)", "cell"],
  ["SET g^rid(k$i) 2", "grid(k$i)", "joined"],
  ['PUTS ^$grid("k1")', '$grid("k1")', "joined"],
  ["PUTS ^$grid($x)", "$grid($x)", "printed"],
  ["PUTS ^$grid(f(1))", "$grid(f(1))", "nested"],
  ["PUTS ^$grid($grid($i))", "$grid($grid($i))", "far"],
  ["PUTS ^$grid(constructor)", "$grid(constructor)", undefined],
  ["PUTS ^$grid([INCR i])", "$grid", values.grid],
  ["PUTS ^$grid($grid([INCR i]))", "$grid", values.grid],
  ["PUTS ^$grid($other)", "$grid", values.grid],
])("while paused, %s", (marked, text, value) => {
  const line = marked.replace("^", "");
  const { start, end, expression } = referenceAt(line, marked.indexOf("^"), visible);
  expect(line.slice(start, end)).toBe(text);
  expect(new Function(...Object.keys(values), `return ${expression}`)(...Object.values(values))).toBe(value);
});

test.each(["PUTS $ot^her", "PUTS \\$to^tal", "PU^TS $total", "PUTS $total^ x"])("nothing to show for %s", (marked) => {
  expect(referenceAt(marked.replace("^", ""), marked.indexOf("^"), visible)).toBeUndefined();
});
