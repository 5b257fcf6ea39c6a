import { expect, test } from "vitest";
import { bcl, node } from "../support/cli.js";
import { folder } from "../support/folders.js";

const manifest = (options) => JSON.stringify({ type: "module", bcl: options });
const LOOSE = "SET g 1\nPROC p DO RETURN $g END\nPUTS [p]";

test("the nearest package.json gives its options to every verb", () => {
  const cwd = folder({
    "app/package.json": manifest({ compat: true, commands: ["draw"] }),
    "app/src/a.bcl": `${LOOSE}\nPROC q DO draw; erase END`,
    "app/inner/package.json": "{}",
    "app/inner/a.bcl": LOOSE,
  });
  expect(bcl(cwd, ["app/src/a.bcl"])).toEqual({ status: 0, out: "1\n", err: "" });
  expect(bcl(`${cwd}/app`, ["-e", LOOSE]).out).toBe("1\n");
  expect(bcl(cwd, ["check", "app/src", "--commands", "erase"]).out).toBe("1 file checked: nothing found\n");
  expect(bcl(cwd, ["types", "app/src/a.bcl", "--commands", "erase"]).err).toBe("");
  bcl(cwd, ["build", "app/src/a.bcl", "-o", "a.mjs"]);
  expect(node(cwd, ["a.mjs"]).out).toBe("1\n");
  expect(bcl(cwd, ["app/inner/a.bcl"]).err).toContain(`can't read "g"`);
});

test("files gives options to a file or a folder, and flags win over both", () => {
  const cwd = folder({
    "package.json": manifest({ files: { "./old/new.bcl": { compat: false }, old: { compat: true } } }),
    ...Object.fromEntries(["older.bcl", "old/a.bcl", "old/new.bcl"].map((name) => [name, LOOSE])),
  });
  const statuses = [["older.bcl"], ["old/a.bcl"], ["old/new.bcl"], ["--no-compat", "old/a.bcl"]];
  expect(statuses.map((args) => bcl(cwd, args).status)).toEqual([1, 0, 1, 1]);
});

test.each([
  [manifest(true), 'package.json, under "bcl": expected an object'],
  [manifest({ compat: "yes" }), 'package.json, under "bcl": "compat" must be true or false, not "yes"'],
  [manifest({ commands: "a,b" }), '"commands" must be an array of names, not "a,b"'],
  [manifest({ timeLimit: 0 }), '"timeLimit" must be a number of milliseconds above 0, not 0'],
  [manifest({ compt: true }), '"compt" is not one of the options compat, commands'],
  [manifest({ files: { a: { lazy: 1 } } }), 'under "bcl"."files"."a": "lazy" must be true or false, not 1'],
  ['{ "bcl": { "compat": true, } }', "package.json is not valid JSON"],
])("%s is refused", (text, message) => {
  expect(bcl(folder({ "package.json": text, "a.bcl": "PUTS a" }), ["a.bcl"])).toEqual({
    status: 1,
    out: "",
    err: expect.stringContaining(message),
  });
});

test("a broken package.json that says nothing about BCL stops no script", () => {
  expect(bcl(folder({ "package.json": "{", "a.bcl": "PUTS a" }), ["a.bcl"]).out).toBe("a\n");
});
