import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bcl, cli, node, shell } from "../support/cli.js";
import { folder, root } from "../support/folders.js";

const ARGS = { "args.bcl": "PUTS [ARGV]" };

test.each([
  [["run", "args.bcl", "--help", "a b", "--", "-e"], "--help {a b} -- -e\n"],
  [["args.bcl", "--version"], "--version\n"],
  [["--compat", "args.bcl", "--", "build"], "-- build\n"],
  [["run", "--compat", "args.bcl", "--compat"], "--compat\n"],
  [["-e", "PUTS [ARGV]", "-x", "y"], "-x y\n"],
  [["--compat", "-e", "PUTS <$missing>"], "<>\n"],
  [["--compat", "run", "-e", "PUTS <$missing>"], "<>\n"],
  [["-e", ""], ""],
])("bcl %j", (args, out) => {
  expect(bcl(folder(ARGS), args)).toEqual({ status: 0, out, err: "" });
});

test("a file named as a later verb still runs", () => {
  const cwd = folder({ fmt: "PUTS $none[ARGV]", lsp: "PUTS [ARGV]", "sub/fmt/a.bcl": "PUTS a\n" });
  expect(bcl(cwd, ["--compat", "fmt", "--check"]).out).toBe("--check\n");
  expect(bcl(cwd, ["lsp", "a"]).out).toBe("a\n");
  expect(bcl(join(cwd, "sub"), ["fmt", "--check", "fmt"]).status).toBe(0);
});

test("--time-limit ends a run, and what follows the file is still its own", () => {
  const cwd = folder({ "a.bcl": "PUTS [ARGV]\nWHILE 1 DO END" });
  expect(bcl(cwd, ["--time-limit", "300", "a.bcl", "--debug"])).toEqual({
    status: 1,
    out: "--debug\n",
    err: expect.stringMatching(/^a.bcl:2:1: error: the time limit of 300 ms has passed/),
  });
});

test("a piped program runs, with or without -", () => {
  expect(bcl(folder(), [], "PUTS piped")).toEqual({ status: 0, out: "piped\n", err: "" });
  expect(bcl(folder(), ["-", "a"], "PUTS [ARGV]").out).toBe("a\n");
});

test("a script runs by its #! line", () => {
  const cwd = folder({ script: "#!/usr/bin/env bcl\nPUTS [ARGV]\n" });
  chmodSync(join(cwd, "script"), 0o755);
  symlinkSync(cli, join(cwd, "bcl"));
  expect(shell(cwd, 'PATH="$PWD:$PATH" ./script -v').out).toBe("-v\n");
});

test("--help, --version and a wrong option", () => {
  const cwd = folder();
  expect(bcl(cwd, ["--version"]).out.trim()).toBe(JSON.parse(readFileSync(join(root, "package.json"))).version);
  expect(bcl(cwd, ["--help"]).out).toMatch(/run .*build .*check /s);
  expect(bcl(cwd, ["build", "--help"]).out).toContain("--out-dir");
  expect(bcl(cwd, ["--compta"])).toMatchObject({ status: 1, err: expect.stringContaining("Did you mean --compat?") });
});

test("the status is EXIT's, and open files are complete", () => {
  const cwd = folder();
  expect(bcl(cwd, ["-e", "PUTS [OPEN t W] kept; PUTSN out; EXIT 7"])).toEqual({ status: 7, out: "out", err: "" });
  expect(readFileSync(join(cwd, "t"), "utf8")).toBe("kept\n");
});

test("a file that cannot be read gets one line", () => {
  const cwd = folder({ "sub/x": "" });
  expect(bcl(cwd, ["none.bcl"])).toEqual({
    status: 1,
    out: "",
    err: "bcl: cannot read none.bcl: no such file or directory\n",
  });
  expect(bcl(cwd, ["run", "sub"]).err).toBe("bcl: cannot read sub: it is a directory\n");
});

const FAILING = {
  "app/main.bcl": "SOURCE lib.blb\nSET rate 2\nPUTS before\nPUTS [outer 1]\n",
  "app/lib.blb":
    "PROC outer WITH n DO\n  RETURN [my-inner $n]\nEND\nPROC my-inner WITH n DO\n\tRETURN [EXPR $n * $rate]\nEND\n",
};
const REPORT = `app/lib.blb:5:20: error: can't read "rate": no such variable
  5 | \tRETURN [EXPR $n * $rate]
    | \t                  ^
  hint: there is a global "rate": add GLOBAL rate to the PROC, or use --compat
    at my-inner (app/lib.blb:5:20)
    at outer (app/lib.blb:2:10)
    at app/main.bcl:4:6
`;

test("a run-time error shows its line and the BCL call stack", () => {
  expect(bcl(folder(FAILING), ["app/main.bcl"])).toEqual({ status: 1, out: "before\n", err: REPORT });
});

test.each([
  [[]],
  [["--source-map", "inline"]],
  [["--bundle"]],
  [["--format", "cjs"]],
  [["--bundle", "--format", "cjs"]],
])("so does a program built with %j", (flags) => {
  const cwd = folder(FAILING);
  const output = flags.includes("cjs") ? "out dir/main.cjs" : "out dir/main.js";
  expect(bcl(cwd, ["build", "app/main.bcl", "-o", output, ...flags]).status).toBe(0);
  for (const options of [[], ["--enable-source-maps"]])
    expect(node(cwd, [...options, output])).toEqual({ status: 1, out: "before\n", err: REPORT });
});

test("an EVAL that has worked earlier in its loop still shows the evaluated text when it fails", () => {
  const source = `PROC fill WITH name DO
  FOR 0 TO 3 DO
    IF $__FOR == 2 THEN EVAL "UNSET $name"; EVAL "SET $name 5" END
    EVAL "SET \${name}($__FOR) $__FOR"
  END
END
fill cells
`;
  expect(bcl(folder({ "a.bcl": source }), ["a.bcl"]).err).toContain(
    `a.bcl:4:5: error: can't set "cells(2)": variable isn't array\n  in the evaluated text:\n  1 | SET cells(2) 2\n`,
  );
});

test.each([
  ["a missing element", "halve data 9 1", "    at <eval>:1:10\n    at apply (a.bcl:5:5)\n    at a.bcl:12:1\n"],
  ["a refused one", "halve total 0 1", "    at <eval>:1:1\n    at apply (a.bcl:3:3)\n    at a.bcl:12:1\n"],
  [
    "a callee",
    "halve data 2 1",
    "    at halve (a.bcl:9:35)\n    at <eval>:1:10\n    at apply (a.bcl:6:5)\n    at a.bcl:12:1\n",
  ],
  [
    "a call that was handed over",
    "halve data 3 1",
    "    at <eval>:1:17\n    at apply (a.bcl:6:5)\n    at a.bcl:12:1\n",
  ],
  [
    "a call that was passed on",
    "halve data 1 '$none'",
    "    at <eval>:1:13\n    at apply (a.bcl:3:3)\n    at a.bcl:12:1\n",
  ],
])("a PROC that takes things by name reports an error as its debug build does: %s", (_, args, stack) => {
  const source = `PROC apply WITH f name at first DO
  EVAL "GLOBAL $name"
  EVAL "SET \${name}(0) $first"
  FOR $at TO $at DO
    EVAL "SET item \\$\${name}($__FOR)"
    EVAL "SET item \\[$f $item\\]"
  END
END
PROC halve WITH x DO RETURN [EXPR $x / 2] END
ARRAY SET data [LIST 1 4 2 four 3 '$none']
SET total 0
apply ${args}
`;
  const cwd = folder({ "a.bcl": source });
  const { err } = bcl(cwd, ["a.bcl"]);
  expect(err.slice(err.indexOf("    at "))).toBe(stack);
  expect(bcl(cwd, ["--debug", "a.bcl"]).err).toBe(err);
});

test("an error inside EVAL shows the evaluated text and the line that ran it", () => {
  const source =
    'PROC half WITH n DO RETURN [EXPR $n / 2] END\nPROC run WITH n DO\n  EVAL "SET x \\[half $n]"\nEND\nEVAL run x\n';
  const cwd = folder({ "a.bcl": source, "b.bcl": 'SET n 0\nEVAL "EXPR 1 / $n"\n' });
  expect(bcl(cwd, ["a.bcl"]).err.split("\n").slice(3)).toEqual([
    "    at half (a.bcl:1:34)",
    "    at <eval>:1:7",
    "    at run (a.bcl:3:3)",
    "    at <eval>:1:1",
    "    at a.bcl:5:1",
    "",
  ]);
  expect(bcl(cwd, ["b.bcl"]).err).toBe(`b.bcl:2:1: error: divide by zero
  in the evaluated text:
  1 | EXPR 1 / 0
    | ^
  run by:
  2 | EVAL "EXPR 1 / $n"
    | ^
    at <eval>:1:1
    at b.bcl:2:1
`);
});

test.each(["down", "EVAL down", "TRY down CATCH e REGEXP (a|b)+c x; ERROR $e END"])(
  "endless recursion by %s is a short report",
  (call) => {
    const { status, err } = bcl(folder({ "a.bcl": `PROC down DO\n  ${call}\nEND\ndown\n` }), ["a.bcl"]);
    expect(status).toBe(1);
    expect(err).toMatch(/^a\.bcl:\d:\d+: error: too many nested evaluations/);
    expect(err.split("\n").length).toBeLessThan(25);
  },
);

test("LOAD takes ES modules that await, CommonJS, and reports a broken one when it is reached", () => {
  const cwd = folder({
    "lib/a.bcl": "LOAD one.mjs\nLOAD two.cjs\nPUTS [one] [two]\nLOAD bad.mjs\n",
    "lib/one.mjs": "const n = await 1; export const one = () => n;",
    "lib/two.cjs": "module.exports = { two: () => 2 };",
    "lib/bad.mjs": "export const = ;",
  });
  expect(bcl(cwd, ["lib/a.bcl"])).toMatchObject({
    status: 1,
    out: "1 2\n",
    err: expect.stringContaining('lib/a.bcl:4:1: error: couldn\'t load "lib/bad.mjs"'),
  });
});

test("150,000 global variables fit", () => {
  const source = `${Array.from({ length: 150_000 }, (_, n) => `SET v${n} ${n}\n`).join("")}PUTS $v149999`;
  expect(bcl(folder(), [], source)).toEqual({ status: 0, out: "149999\n", err: "" });
});

test.each([
  "SET l [LIST 1]; WHILE 1 DO SET l [CONCAT $l $l] END",
  "WHILE 1 DO LAPPEND l 1 2 3 4 5 6 7 8 END",
  'SPLIT [STRING REPEAT a 2e8] ""',
  "SPLIT [STRING REPEAT , 2e8] ,",
  "JOIN [SPLIT [STRING REPEAT , 1000] ,] [STRING REPEAT a 1e7]",
])("a value too large for the engine is a BCL error: %s", (code) => {
  expect(bcl(folder(), ["-e", `TRY ${code} CATCH why PUTS $why END`])).toEqual({
    status: 0,
    out: "value is too large\n",
    err: "",
  });
});

test.each(["down", "EVAL down"])("a PROC with 200 locals recurses 2,000 deep by %s", (call) => {
  const locals = Array.from({ length: 200 }, (_, at) => `SET v${at} $n`).join("\n");
  const source = `PROC down WITH n DO\n${locals}\nIF $n > 0 THEN ${call} [EXPR $n - 1] END\nRETURN $v199\nEND\nPUTS [down 2000]`;
  expect(bcl(folder(), [], source)).toEqual({ status: 0, out: "2000\n", err: "" });
});
