import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { runCompiled, runEvaluated } from "../support/execute.js";

const found = (source, options) =>
  compile(source, options).diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

test("all syntax errors come in one go, each with a hint", () => {
  const source = [
    "PUTS ok",
    "IF $a +* 1 THEN PUTS x END",
    "CALL greet",
    "IF 1 THEN",
    "ENDIF",
    "WHILE $i < n DO",
    "END WHILE",
    "BREAK",
    "PROC p WITH @a b DO END",
    "ELSE",
    "PUTS ${a",
    "IF 1",
    "END",
    "FOR i = 1 TO 3 DO END",
    "PUTS 'open",
    "PUTS [LIST a",
  ].join("\n");
  expect(found(source)).toEqual([
    "bad-expression 2:8",
    "foreign-syntax 3:1",
    "foreign-syntax 5:1",
    "bare-word 6:12",
    "foreign-syntax 7:1",
    "outside-loop 8:1",
    "bad-parameter 9:16",
    "unexpected-word 10:1",
    "unclosed-name 11:6",
    "missing-keyword 12:1",
    "bad-header 14:1",
    "unclosed-quote 15:6",
    "unclosed-bracket 16:6",
  ]);
  expect(compile(source).diagnostics.filter(({ hint }) => !hint)).toEqual([]);
});

test.each([
  ["an inner block, by its indentation", "PROC p DO\n  IF 1 THEN\n    PUTS a\nEND\nPUTS b", ["unclosed-block 2:3"]],
  ["an outer block", "PROC p DO\n  IF 1 THEN\n  END\n", ["unclosed-block 1:1"]],
  ["a loop that an ELSE interrupts", "IF 1 THEN\n  WHILE 1 DO\nELSE\nEND", ["unclosed-block 2:3"]],
  ["the quote that first ran on", 'PUTS "a\nPUTS "b"\nPUTS "c"', ["unclosed-quote 1:6"]],
  ["a quote in a one-line block", 'IF 1 THEN PUTS "a END\nPUTS b', ["unclosed-quote 1:16"]],
  ["Tcl's braces", "proc f {a} {\n  if {$a} {\n    puts x\n  }\n}", ["foreign-syntax 1:8", "foreign-syntax 2:6"]],
  ["Tcl's braces in EXPR", "PUTS [EXPR {1 + 2}]", ["foreign-syntax 1:12"]],
  ["a second ELSE", "IF 1 THEN\nELSE\nELSE\nEND", ["unexpected-word 3:1"]],
  ["a CASE after DEFAULT", "SWITCH a DO\nDEFAULT\nCASE b\nEND", ["unexpected-word 3:1"]],
  ["the other keyword", "WHILE 1 THEN PUTS a END\nIF 1 DO\nEND", ["missing-keyword 1:9", "missing-keyword 2:6"]],
  ["a TRY without CATCH", "TRY\nEND", ["missing-keyword 1:1"]],
  ["a block in brackets", "PUTS [IF 1]", ["misplaced-command 1:7"]],
])("the error points at %s", (_, source, expected) => {
  expect(found(source)).toEqual(expected);
});

test("CALL and ENDIF are ordinary names once a PROC has them", () => {
  expect(found("PROC call WITH x DO END\nPROC endif DO END\nIF 1 THEN\ncall 1\nendif\nEND")).toEqual([]);
});

test("errors in SOURCEd files name those files", () => {
  const { diagnostics } = compile("SOURCE lib.blb\nEND", {
    filename: "app/a.bcl",
    readFile: (path) => (path === "app/lib.blb" ? "\nBREAK" : undefined),
  });
  expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual(["app/a.bcl:2", "app/lib.blb:2"]);
});

describe("limits", () => {
  const nested = (open, core, close) => (depth) => open.repeat(depth) + core + close.repeat(depth);
  const SHAPES = {
    blocks: nested("IF 1 THEN\n", "PUTS 1\n", "END\n"),
    loops: nested("FOR 1 TO 1 DO\n", "PUTS $__FOR\n", "END\n"),
    brackets: (depth) => `PUTS ${nested("[LIST ", "1", "]")(depth)}`,
    quotes: (depth) => `PUTS ${nested('"[LIST ', "1", ']"')(depth)}`,
    indexes: (depth) => `SET a(1) 1\nPUTS ${nested("$a(", "1", ")")(depth)}`,
    parentheses: (depth) => `PUTS [EXPR ${nested("1 * (", "1", ")")(depth)}]`,
    signs: (depth) => `PUTS [EXPR ${"+".repeat(depth)}1]`,
    powers: (depth) => `PUTS [EXPR 1${" ^ 1".repeat(depth)}]`,
    choices: (depth) => `PUTS [EXPR ${"0 ? 0 : ".repeat(depth)}1]`,
  };

  test.each(Object.entries(SHAPES))("%s work 140 deep, and are refused far beyond", async (_, make) => {
    for (const run of [runCompiled, runEvaluated]) expect(await run(make(140))).toEqual({ out: "1\n", err: "" });
    expect(compile(make(4000)).diagnostics.map(({ code }) => code)).toEqual(["too-deep"]);
  });

  const sum = (terms) => `SET n 1\nPUTS [EXPR $n${" + $n".repeat(terms - 1)}]`;

  test("a chain of operators", async () => {
    for (const run of [runCompiled, runEvaluated]) expect((await run(sum(990))).out).toBe("990\n");
    expect(compile(`#: n integer\n${sum(990)}`).map.mappings).not.toBe("");
    expect(found(sum(9000))).toEqual(["too-deep 2:12"]);
    expect((await runCompiled('EXPR "1[STRING REPEAT +1 100000]"')).error).toContain("more than 1000 operators deep");
  });

  test("the deepest chain inside the deepest nesting", async () => {
    const source = nested("FOREACH x IN 1 DO\n", `${sum(990)}\n`, "END\n")(145);
    parse(compile(source).code, { ecmaVersion: 2022, sourceType: "module" });
    for (const run of [runCompiled, runEvaluated]) expect((await run(source)).out).toBe("990\n");
  });

  test("short chains around the deepest chain", async () => {
    const source = `SET n 1\nPUTS ${nested("[EXPR ", `[EXPR $n${" + $n".repeat(989)}]`, " + 0 + 0 + 0 + 0 + 0]")(145)}`;
    expect(found(source).map((each) => each.split(" ")[0])).toEqual(["too-deep"]);
  });

  test("5,000 branches and 5,000 CASEs", async () => {
    const numbered = (make) => Array.from({ length: 5000 }, (_, n) => make(n)).join("\n");
    const source = `SET n 4999\nIF 0 THEN\n${numbered((n) => `ELSEIF $n == ${n} THEN PUTS ${n}`)}\nEND\nSWITCH $n DO\n${numbered((n) => `CASE ${n}`)}\nPUTS shared\nEND`;
    for (const run of [runCompiled, runEvaluated]) expect((await run(source)).out).toBe("4999\nshared\n");
  });

  test("a megabyte of brackets, and 50,000 substitutions in one string", async () => {
    expect((await runCompiled(`PUTS [STRING LENGTH "${"[[a] [".repeat(170_000)}"]`)).out).toBe("1020000\n");
    expect((await runCompiled(`SET a 1\nPUTS [STRING LENGTH "${"$a-".repeat(50_000)}"]`)).out).toBe("100000\n");
  });

  test("words in a command, characters in a file, files in a chain, and errors in a file", async () => {
    for (const run of [runCompiled, runEvaluated])
      expect((await run(`PUTS [LLENGTH [LIST${" a".repeat(19_999)}]]`)).out).toBe("19999\n");
    expect(found(`LIST${" a".repeat(20_000)}`)).toEqual(["too-large 1:1"]);
    expect(found("#".repeat(16_000_001))).toEqual(["too-large 1:1"]);
    expect(found("SOURCE 0", { readFile: (path) => `SOURCE ${Number(path) + 1}` })).toEqual(["too-deep 1:1"]);
    expect(found("END\n".repeat(1000))).toHaveLength(100);
  });
});
