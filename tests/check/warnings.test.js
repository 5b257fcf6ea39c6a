import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";

const WARNINGS = {
  "unknown-command": {
    warns: ["PUTZ a", "PROC p DO nothing END"],
    silent: [
      "later\nPROC later DO END",
      "EVAL [GETS]\nmade",
      "SOURCE [GETS]\nmade",
      "SOURCE absent.blb\nmade",
      "[GETS] x\nmade",
    ],
  },
  "wrong-argument-count": {
    warns: ["LLENGTH", "PROC p WITH a DO END\np", "PUTS [EXPR sin()]", "ARRAY SIZE"],
    silent: [
      "PROC p WITH a @b DO END\np 1; p 1 2",
      "PROC p DO END\np\nPROC p WITH a DO END\np 1",
      "PROC p DO END\nEVAL [GETS]\np 1",
    ],
  },
  "unknown-subcommand": { warns: ["STRING LENGHT a"], silent: ["STRING [GETS] a"] },
  "unset-variable": {
    warns: ["PUTS $x", "PROC p DO RETURN $t(k) END", "SET n [EXPR $n + 1]", "PROC p DO GLOBAL g; RETURN $g END"],
    silent: [
      "PROC p DO GLOBAL g; SET g 1 END\np\nPUTS $g",
      "SCAN 1 %d x; REGEXP a a MATCH m; GETS line; PUTS $x $m $line",
      "ARRAY SET t [GETS]; PUTS $t(k)",
      "INCR n; LAPPEND l; PUTS $n $l",
      "IF [INFO EXISTS x] THEN PUTS $x END",
      "FOR 1 TO 2 DO IF $__FOR == 2 THEN PUTS $last END; SET last 1 END",
      "PROC p DO EVAL [GETS]; RETURN $x END",
      "PROC p WITH name DO GLOBAL $name; SET $name 1 END\np x\nPUTS $x",
      "TRY ERROR a CATCH e PUTS $e END",
      "PUTS [ARRAY NAMES none] [ARRAY VALUE none k]",
    ],
  },
  "missing-global": {
    warns: [
      "SET g 1\nPROC p DO RETURN $g END",
      "SET t(k) 1\nPROC p DO RETURN $t(k) END",
      "SET n 1\nPROC p DO SET n [EXPR $n + 1] END",
    ],
    silent: [
      "SET g 1\nPROC p DO GLOBAL g; RETURN $g END",
      "SET g 1\nPROC p WITH c DO IF $c THEN GLOBAL g; RETURN $g END END",
      "SET g 1\nPROC p DO EVAL GLOBAL g; RETURN $g END",
    ],
  },
  "unchecked-optional": {
    warns: ["PROC p WITH @a DO RETURN $a END"],
    silent: [
      "PROC p WITH @a DO IF [INFO EXISTS a] THEN RETURN $a END END",
      "PROC p WITH @a @b DO IF [INFO EXISTS b] THEN RETURN $a END END",
      "PROC p WITH @a DO INCR a; RETURN $a END",
    ],
  },
  "scalar-and-array": {
    warns: [
      "SET a 1; SET a(k) 2",
      "PROC p WITH a DO RETURN $a(k) END",
      'SET a 1\nPROC p DO GLOBAL a; ARRAY SET a "k v" END',
    ],
    silent: ["SET a 1; UNSET a; SET a(k) 2", "SET a 1; PUTS [ARRAY EXISTS a]", "SET a 1\nPROC p DO SET a(k) 2 END"],
  },
  "odd-array-list": {
    warns: ['ARRAY SET a "k v j"', "ARRAY SET a [LIST k]"],
    silent: ['ARRAY SET a "k {v j}"', 'ARRAY SET a "k [GETS] j"'],
  },
  "case-collision": {
    warns: ["PROC p WITH C DO FOREACH c IN a b DO END; RETURN $C END"],
    silent: ["PROC p WITH Name DO RETURN $name END", "PROC p DO SET a 1; SET A 2 END"],
  },
  unreachable: {
    warns: [
      "EXIT\nPUTS a\nPUTS b",
      "WHILE 1 DO BREAK; PUTS a END",
      "PROC p WITH c DO IF $c THEN RETURN ELSE ERROR no END; PUTS a END",
    ],
    silent: [
      "p\nEXIT\nPROC p DO END",
      "TRY ERROR a CATCH e END; PUTS b",
      "PROC ERROR WITH m DO END\nERROR a\nPUTS b",
      "IF [GETS] THEN RETURN END; PUTS a",
    ],
  },
  "false-is-true": {
    warns: [
      "#: done boolean\nSET done false\nIF $done THEN END",
      "#: proc p(flag: boolean)\nPROC p WITH flag DO WHILE NOT $flag DO END END\np false",
    ],
    silent: [
      "#: done boolean\nSET done [EXPR false]\nIF $done THEN END",
      "#: done boolean\nSET done false\nIF $done == true THEN END",
    ],
  },
  "ambiguous-semicolon": {
    warns: ["SET a 1 ; set it"],
    silent: ["SET a 1 ;# set it", "; set it", "SET a 1 ; the first"],
  },
};

const codesIn = (source, options) => compile(source, options).diagnostics.map(({ code }) => code);

describe.each(Object.entries(WARNINGS))("%s", (code, { warns, silent }) => {
  test.each(warns)("warns about %j", (source) => expect(codesIn(source)).toEqual([code]));
  test.each(silent)("is silent about %j", (source) => expect(codesIn(source)).toEqual([]));
});

test("--compat makes its own habits right", () => {
  const source = "SET g 1; SET g(k) 2\nPROC p WITH @o DO RETURN $g $o END\np 1 2";
  expect(codesIn(source, { compat: true })).toEqual([]);
  expect(codesIn(source).sort()).toEqual([
    "missing-global",
    "scalar-and-array",
    "unchecked-optional",
    "wrong-argument-count",
  ]);
});

test("near names are suggested", () => {
  const hints = compile("PROC greet DO END\ngreat\nSET total 1\nPUTS $totl\nSTRING LENGHT a").diagnostics.map(
    ({ hint }) => hint,
  );
  expect(hints).toEqual(["did you mean greet?", "did you mean total?", "did you mean LENGTH?"]);
});

test("a comment silences one code on one line", () => {
  const source = "one $a # bcl-ignore unknown-command\n# bcl-ignore unknown-command\ntwo\nthree";
  expect(compile(source).diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual([
    "unset-variable 1",
    "unknown-command 4",
  ]);
});
