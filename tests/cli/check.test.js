import { expect, test } from "vitest";
import { bcl } from "../support/cli.js";
import { folder, root } from "../support/folders.js";

test("a folder is checked in one run, each library as part of its program", () => {
  const cwd = folder({
    "app/main.bcl": "SET colour 31\nPROC log WITH m DO END\nSOURCE lib/ANSI.BLB\npaint\nPUTZ x\n",
    "app/lib/ANSI.BLB": "PROC paint DO GLOBAL colour; log $colour END\n",
    "app/other.bcl": "IF 1 THEN\n",
    "app/node_modules/x.bcl": "END",
  });
  expect(bcl(cwd, ["check", "app"])).toEqual({
    status: 1,
    err: "",
    out: `app/main.bcl:5:1: warning[unknown-command]: invalid command name "PUTZ"
  5 | PUTZ x
    | ^^^^^^
  hint: did you mean PUTS?
app/other.bcl:1:1: error[unclosed-block]: this IF is never closed
  1 | IF 1 THEN
    | ^^
  hint: add END after its last command
3 files checked: 1 error, 1 warning
`,
  });
});

test.each([
  ["PUTS fine", [], 0],
  ["RETURN\nPUTS dead", [], 0],
  ["RETURN\nPUTS dead", ["--deny-warnings"], 1],
  ["IF [GETS] THEN LLENGTH END", [], 1],
  ["LLENGTH # bcl-ignore wrong-argument-count", ["--deny-warnings"], 0],
  ["SET g 1\nPROC p DO RETURN $g END", [], 1],
  ["SET g 1\nPROC p DO RETURN $g END", ["--compat", "--deny-warnings"], 0],
  ["draw 1", ["--commands", "draw"], 0],
  ["#: n integer\nSET n x", [], 1],
])("the status for %j with %j is %d", (source, flags, status) => {
  expect(bcl(folder({ "a.bcl": source }), ["check", "a.bcl", ...flags]).status).toBe(status);
});

test("--json is only JSON, also when a file is missing", () => {
  const { status, out, err } = bcl(folder({ "a.bcl": "#: n integer\nSET n 1.5" }), [
    "check",
    "none.bcl",
    "a.bcl",
    "--json",
  ]);
  expect([status, err]).toEqual([1, "bcl: cannot read none.bcl: no such file or directory\n"]);
  expect(JSON.parse(out)).toMatchObject([
    {
      severity: "error",
      code: "type-mismatch",
      message: "expected integer but found float",
      file: "a.bcl",
      line: 2,
      column: 7,
      endColumn: 10,
      related: { line: 1 },
    },
  ]);
});

test("build shows warnings and run does not; a type error stops both", () => {
  const cwd = folder({ "warned.bcl": "PUTS a\nRETURN\nPUTS b", "wrong.bcl": "#: n integer\nPUTS a\nSET n x" });
  expect(bcl(cwd, ["build", "warned.bcl"])).toMatchObject({
    status: 0,
    err: expect.stringContaining("warning[unreachable]"),
  });
  expect(bcl(cwd, ["run", "warned.bcl"])).toEqual({ status: 0, out: "a\n", err: "" });
  for (const verb of ["build", "run"])
    expect(bcl(cwd, [verb, "wrong.bcl"])).toMatchObject({
      status: 1,
      out: "",
      err: expect.stringContaining("type-mismatch"),
    });
});

test("the examples and the workloads are clean", () => {
  expect(bcl(root, ["check", "examples", "bench/workloads", "--deny-warnings"])).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^\d\d files checked: nothing found\n$/),
  });
});
