import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bcl } from "../support/cli.js";
import { folder } from "../support/folders.js";

const declarationsIn = (cwd) =>
  readdirSync(cwd, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .sort();

test("a folder gets declarations for each file, and keeps those that a person wrote", () => {
  const cwd = folder({
    "src/main.bcl": "PROC log WITH m DO END\nSOURCE lib/paint.blb",
    "src/lib/paint.blb": "PROC paint DO log red END",
    "src/own.bcl": "",
    "src/own.bcl.d.ts": "mine",
  });
  expect(bcl(cwd, ["types", "src"])).toEqual({
    status: 0,
    out: "",
    err: "bcl: left src/own.bcl.d.ts as it is: bcl did not write it\n",
  });
  expect(declarationsIn(cwd)).toEqual(["src/lib/paint.blb.d.ts", "src/main.bcl.d.ts", "src/own.bcl.d.ts"]);
  expect(readFileSync(join(cwd, "src/own.bcl.d.ts"), "utf8")).toBe("mine");
});

test("an error in one program writes nothing", () => {
  const cwd = folder({ "a.bcl": "", "b.bcl": "IF 1 THEN" });
  expect(bcl(cwd, ["types", "."])).toMatchObject({ status: 1, err: expect.stringContaining("b.bcl:1:1: error") });
  expect(declarationsIn(cwd)).toEqual([]);
});

test("- is standard input, and standard output", () => {
  const cwd = folder({ "a.bcl": "PROC a DO END" });
  expect(bcl(cwd, ["types", "-"], "PROC piped DO END").out).toContain("const piped: () => string");
  expect(bcl(cwd, ["types", "a.bcl", "-o", "-"]).out).toContain("const a: () => string");
  expect(declarationsIn(cwd)).toEqual([]);
});
