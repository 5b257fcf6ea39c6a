import { describe, expect, test } from "vitest";
import { compile, formatDiagnostic } from "../../dist/index.js";

const PRELUDE = `#: type Item {name: string, price: float, note?: string}
#: type Bill {total: float, lines: Item[], dearest?: Item}
#: type Tree {label: string, children: Tree[], parent?: Tree}
#: proc one(item: Item) -> Item
PROC one WITH item DO RETURN $item END
#: proc prices(table: array<string, float>)
PROC prices WITH table DO END
#: proc bill(items: Item[], byName: array<string, Item>, tree: Tree) -> Bill
PROC bill WITH items byName tree DO
#: n integer
#: it Item
#: b Bill
`;
const found = (lines, options) => compile(`${PRELUDE}${lines}\nEND`, options).diagnostics;

test.each([
  "FOREACH item IN $items DO ARRAY UNSET it; ARRAY SET it $item; one [ARRAY GET it]; one $item END",
  "SET b(total) 1; SET b(lines) $items; SET b(dearest) [LINDEX $items 0]; RETURN [ARRAY GET b]",
  "SET b(dearest,name) tea; SET b(dearest,price) 2; RETURN [ARRAY GET b]",
  'RETURN [LIST total 1 lines [LIST [LIST name tea price 2] [one "name {green tea} price 2.5"]]]',
  'RETURN "total 1 lines {{name tea price 2}}"',
  'SET n 1; RETURN "total $n lines {}"',
  "SET made(total) 1; LAPPEND made(lines) [LINDEX $items 0]; RETURN [ARRAY GET made]",
  "ARRAY SET line [LINDEX $items 0]; SET line(total) 1; SET line(lines) $items; RETURN [ARRAY GET line]",
  "RETURN [CONCAT [ARRAY GET it] [LIST total 1 lines $items]]",
  "ARRAY SET all $byName; FOREACH k IN [ARRAY NAMES all] DO ARRAY SET each $all($k); PUTS $each(price) END",
  "ARRAY SET t $tree; FOREACH child IN $t(children) DO bill $items $byName $child END",
  "FOREACH item IN $items DO UNSET it; ARRAY SET it $item; IF [INFO EXISTS it(note)] THEN PUTS $it(note) END END",
  'FOREACH item IN $items DO ARRAY SET each "note {}"; ARRAY SET each $item; PUTS $each(note) END',
  "SET b(dearest,name) tea; ARRAY SET copy [ARRAY GET b]; PUTS $copy(dearest,name)",
  "ARRAY SET each $tree; ARRAY SET each [GETS]; PUTS $each(other)",
  'prices ""; prices [LIST tea 2]; SET n [LLENGTH $tree]; FOREACH word IN $tree DO SET n $word END',
  '#: grid integer[][]\nSET grid [LIST]; SET n [LINDEX $grid 0 1]; SET n [LINDEX $grid "0 end"]; SET grid [LSORT $grid INDEX 0 INTEGER]; SET grid [LSORT -index $n $grid]',
])("nothing is found in %s", (lines) => expect(found(lines).map(formatDiagnostic)).toEqual([]));

describe.each(
  Object.entries({
    error: [
      ["missing-field", "one »$tree"],
      ["type-mismatch", "one »5"],
      ["type-mismatch", "one [LIST name tea price »free]"],
      ["type-mismatch", 'one »"name tea price free"'],
      ["type-mismatch", "prices »$byName"],
      ["type-mismatch", "ARRAY SET it »$tree"],
      ["type-mismatch", "ARRAY SET it »$byName"],
      ["type-mismatch", "SET »it [LINDEX $items 0]"],
      ["type-mismatch", "SET b(dearest) »$items"],
      ["type-mismatch", "LAPPEND b(lines) »5"],
      ["type-mismatch", "SET n »[LINDEX $items 0]"],
      ["type-mismatch", "FOREACH item IN $items DO ARRAY SET b »$item END"],
      ["missing-field", "one »[LIST name tea]"],
      ["missing-field", "RETURN »[ARRAY GET it]"],
      ["missing-field", 'RETURN »""'],
      ["unknown-field", "one [LIST name tea price 1 »colour red]"],
      ["not-indexable", "PUTS »$tree(label)"],
    ],
    warning: [
      ["unknown-field", "FOREACH item IN $items DO ARRAY SET each $item; PUTS $each(»prise) END"],
      ["unknown-field", "ARRAY SET all $byName; SET k a; ARRAY SET each $all($k); PUTS $each(»prise)"],
      ["unknown-field", "ARRAY SET copy [ARRAY GET it]; PUTS $copy(»prise)"],
      ["type-mismatch", "ARRAY SET each [one [ARRAY GET it]]; SET n »$each(name)"],
      ["type-mismatch", "ARRAY SET copy [ARRAY GET it]; SET n »[EXPR $copy(price) + 1]"],
      ["missing-field", "SET made(totl) 1; SET made(lines) $items; RETURN »[ARRAY GET made]"],
      ["unknown-field", "ARRAY SET t $tree; PUTS »$t(parent,label)"],
      ["unchecked-optional", "ARRAY SET it [LINDEX $items 0]; PUTS »$it(note)"],
      ["stale-field", "FOREACH item IN $items DO ARRAY SET »it $item; PUTS [ARRAY VALUE it note] END"],
    ],
  }),
)("a %s", (severity, rows) => {
  test.each(rows)("%s in %s", (code, lines) => {
    const before = (PRELUDE + lines).split("»")[0].split("\n");
    const own = found(lines.replace("»", "")).filter((each) => severity === "warning" || each.severity === "error");
    expect(own).toMatchObject([{ severity, code, line: before.length, column: before.at(-1).length + 1 }]);
  });
});

test("under --compat a parameter may be unpacked under its own name, and fields ignore case", () => {
  const lines = "ARRAY SET tree $tree; PUTS $tree(LABEL); one [LIST NAME tea Price 1]";
  expect(found(lines, { compat: true })).toEqual([]);
});

test("a record may hold itself only where it can end", () => {
  const codesIn = (source) => compile(source).diagnostics.map(({ code }) => code);
  expect(codesIn("#: type Forest Tree[]\n#: type Tree {kids: Forest, byName: array<string, Tree>}")).toEqual([]);
  expect(codesIn("#: type A {b: B}\n#: type B {a: {a: A}}")).toEqual(["bad-declaration"]);
  expect(codesIn("#: type L L[]")).toEqual(["bad-declaration"]);
});
