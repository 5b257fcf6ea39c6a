import { describe, expect, test } from "vitest";
import { compile, formatDiagnostic } from "../../dist/index.js";

const PRELUDE = `#: n integer
#: x float
#: ok boolean
#: s string
#: ints integer[]
#: reals float[]
#: names string[]
#: grid integer[][]
#: ages array<string, integer>
#: byId array<integer, string[]>
#: type Box {data: integer[], label: string}
#: box Box
#: shelf array<integer, Box>
#: const limits integer[]
#: let queue string[]
#: proc total(xs: integer[], @scale: float) -> float
PROC total WITH xs @scale DO RETURN 0 END
SET limits [LIST 1]
SET queue [LIST a]
`;

/** Each rule has lines that it accepts, and lines that it rejects at the word after the `»`. */
const RULES = {
  "mixed-list": {
    accepted: [
      "SET ints [LIST 1 $n $unknown]",
      "SET reals [LIST 1 2.5]",
      'SET grid [LIST [LIST] "" $ints [LIST 1]]',
      "SET other [LIST 1 true]",
      "SET names [LIST a 1 2.5]",
    ],
    rejected: [
      "SET ints [LIST 1 »true]",
      "SET grid [LIST [LIST 1] [LIST 2 »x]]",
      "SET grid [LIST [LIST 1] »2]",
      "total [LIST 1 »2.5]",
      'SET box(data) [LIST »"1" 2]',
    ],
  },
  "index-type": {
    accepted: [
      "LINDEX $ints end-1",
      "LINDEX $ints end-$n",
      "LINDEX $ints $n+1",
      "LRANGE $ints [EXPR $n % 2] $unknown",
      "LINDEX $unknown 1.5",
      "SET ages(7) 1",
      "SET byId($n) $names",
      "SET shelf($unknown) 1",
    ],
    rejected: [
      "LINDEX $ints »true",
      "LINDEX $ints »[EXPR $n / 2]",
      "LINDEX $unknown »$s",
      "LREPLACE $ints 0 »x",
      "PUTS $byId(»k)",
      "SET byId(»$x) $names",
      "ARRAY VALUE byId »k",
      "SET shelf(»a,label) x",
      'ARRAY SET byId »"k {}"',
    ],
  },
  "type-mismatch": {
    accepted: [
      "SET x $n; SET s $x; SET n [LLENGTH $ints]; SET ok [EXPR $n < 1]",
      'SET ints ""; SET s ""; SET n $unknown; SET n [EXPR $unknown + 1]; SET n -$n',
      "SET n [LINDEX [LINDEX $grid 0] 1]; SET n [LINDEX $shelf($n,data) 0]",
      "SET ints [LSORT [LRANGE [LINSERT $ints 0 1] 0 1]]; SET ints [CONCAT $ints 1 [LIST 2]]",
      "SET names [ARRAY NAMES ages]; SET n [ARRAY VALUE ages k 0]; ARRAY INCR ages k 2",
      'ARRAY SET ages "a 1"; ARRAY SET box "data {1 2} label 7"; ARRAY SET other [ARRAY GET box]',
      "FOREACH x IN $ints DO END; FOREACH item IN $names DO SET item 1; SET n $item END",
      "SET x [total $ints 2]; SET n [EXPR int($x) + abs($n) ^ 2]; INCR x 0.5; SET x [EXPR $ok ? 1 : 2.5]",
      "SET u text; SET n $u; SET ok [REGEXP a b]; SET n [REGEXP a b ALL]; SET n [CLOCK SCAN now]",
      "PROC p DO SET n text END",
    ],
    rejected: [
      'LAPPEND ints »"hi"',
      'SET n »"1"',
      "SET n »[EXPR 4 / 2]",
      "SET ok »1",
      "SET s »true",
      "SET s »$names",
      "SET reals »$ints",
      "SET ints »$grid",
      "SET ints [LIST »a b]",
      "SET n »[LINDEX $grid 0]",
      "SET ints [LINSERT $ints 0 »x]",
      "SET ints [LREPLACE $unknown 0 0 »x]",
      "PUTS [LAPPEND $ints »2.5]",
      "LAPPEND shelf(1,data) »x",
      "SET ints »[SPLIT $s]",
      "INCR n »0.5",
      "APPEND »n 1",
      "SET »ages 1",
      "total »$reals",
      "total $ints »big",
      "SET n »[total $ints]",
      "FOREACH n IN »$names DO END",
      "FOREACH item IN $names DO SET n »$item END",
      "ARRAY SET ages [LIST a »old]",
      'ARRAY SET ages »"a old"',
      "ARRAY SET ages »[ARRAY GET byId]",
      "ARRAY INCR ages k »0.5",
      "SET ok »[ARRAY VALUE ages k]",
      "ARRAY VALUE ages k »none",
      "PROC p DO GLOBAL n; SET n »text END",
      "PROC p DO EVAL LIST; GLOBAL n; SET n »text END",
      "#: proc p() -> integer\nPROC p DO RETURN »1.5 END",
      "#: proc p(v: string)\nPROC p WITH v DO\n#: w integer\nSET w »$v\nEND",
    ],
  },
  "not-indexable": {
    accepted: ["LINDEX $box(data) 0", "LINDEX $unknown 0", "LINDEX [EXPR 1 + 1] 0"],
    rejected: [
      "LINDEX »$n 0",
      "SET n(»0) 1",
      "PUTS $ints(»0)",
      "LINDEX »[LINDEX $ints 0] 0",
      "LINDEX »$box(label) 0",
      "FOREACH item IN »$x DO END",
    ],
  },
  "unknown-field": {
    accepted: ["SET box(label) a", "SET box($s) 1", "PUTS $shelf(1,label)"],
    rejected: ["PUTS $box(»colour)", "SET box(»Label) a", "SET shelf($n,»size) 1", "ARRAY SET box [LIST »size 1]"],
  },
  constant: {
    accepted: [
      "PUTS [LAPPEND $limits 2]",
      "LAPPEND queue b",
      "SET queue [LREPLACE $queue 0 0]",
      "SET queue [LAPPEND $queue c]",
      "PROC p DO SET limits 1 END",
      "#: let t array<string, integer>\nSET t(a) 1; SET t(b) 2",
    ],
    rejected: [
      "LAPPEND »limits 4",
      "SET »limits [LIST 2]",
      "UNSET »limits",
      "SCAN 1 %d »limits",
      "SET »queue [LIST b]",
      "SET »queue [LREPLACE $names 0 0]",
      "#: const k integer\nFOR 1 TO 2 DO SET »k 1 END",
      '#: const t array<string, integer>\nARRAY SET t "a 1"; INCR »t(a)',
    ],
  },
  "bad-declaration": {
    accepted: [
      "#: type string",
      "#: type Row integer[]\n#: rows Row[]",
      "#:m   ARRAY < string , float [] >  # a remark",
      "PUTS a #: not a declaration",
    ],
    rejected: [
      "#: m»",
      "#: m integer[»",
      "#: m integer »please",
      "#: m array<»Box, string>",
      "#: »n string",
      "#: proc »none()",
      "#: proc »p(a: integer)\nPROC p WITH b DO END",
      "#: type T {a: integer, »a: float}",
      "#: type T {next: »T}",
      "#: type »Box {}",
    ],
  },
  "unknown-type": { accepted: ["#: m Later\n#: type Later {}"], rejected: ["#: m »int", "#: m array<string, »Bocks>"] },
};

const errorsIn = (source) => compile(source).diagnostics.filter(({ severity }) => severity === "error");

describe.each(Object.entries(RULES))("%s", (code, { accepted, rejected }) => {
  test.each(accepted)("accepts %s", (lines) => {
    expect(errorsIn(PRELUDE + lines).map(formatDiagnostic)).toEqual([]);
  });

  test.each(rejected)("rejects %s", (lines) => {
    const before = (PRELUDE + lines).split("»")[0].split("\n");
    const place = { code, line: before.length, column: before.at(-1).length + 1 };
    expect(errorsIn(PRELUDE + lines.replace("»", ""))).toMatchObject([place]);
  });
});

test("a message names both types and points at the declaration, across files", () => {
  const readFile = () => "#: scores integer[]\nSET scores [LIST 1]";
  const { code, diagnostics } = compile("SOURCE lib.blb\nLAPPEND scores ten", { filename: "a.bcl", readFile });
  expect(code).toBeUndefined();
  expect(diagnostics.map(formatDiagnostic)).toEqual([
    `a.bcl:2:16: error[type-mismatch]: expected integer but found string
  2 | LAPPEND scores ten
    |                ^^^
  lib.blb:1:1: "scores" is declared here
  1 | #: scores integer[]
    | ^^^^^^^^^^^^^^^^^^^
  hint: [EXPR int($text)] turns text into an integer`,
  ]);
});

test("a misfit that passes through an undeclared variable is only a warning", () => {
  const { code, diagnostics } = compile("#: s string\n#: n integer\nSET s a\nSET via $s\nSET n $via");
  expect([typeof code, diagnostics]).toMatchObject([
    "string",
    [{ severity: "warning", code: "type-mismatch", line: 5 }],
  ]);
});

test("declarations change nothing in the code of a program", () => {
  const program = "SET n 1.50\nPUTS $n";
  expect(compile(`#: n float\n${program}`).code).toBe(compile(program).code);
});
