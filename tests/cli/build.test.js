import { linkSync, mkdirSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { background, bcl, cli, node, PATIENTLY } from "../support/cli.js";
import { folder, read, root, writeFiles } from "../support/folders.js";
import { NESTED_REPETITION } from "../support/project.js";

const HELLO = { "a.bcl": "PROC twice WITH n DO RETURN [EXPR $n * 2] END\nPUTS [twice 21]\n" };
const ANSWER = { status: 0, out: "42\n", err: "" };
const listing = (cwd) => readdirSync(cwd, { recursive: true }).sort();

describe("the output runs with plain node", () => {
  test("beside a copy of the runtime, which is announced", () => {
    const cwd = folder(HELLO);
    expect(bcl(cwd, ["build", "a.bcl"]).err).toContain("the runtime is beside the output: bcl-runtime.mjs");
    expect(listing(cwd)).toEqual(["a.bcl", "a.js", "a.js.map", "bcl-runtime.mjs"]);
    expect(node(cwd, ["a.js"])).toEqual(ANSWER);
    expect(node(cwd, ["a"])).toEqual(ANSWER);
  });

  test.each(['{ "type": "commonjs" }', '{ "type": "module" }', "{}"])(
    "in a project with %s, with the package or without",
    (manifest) => {
      const cwd = folder({ "a.bcl": "PUTS [EVAL LIST 42]", "package.json": manifest });
      bcl(cwd, ["build", "a.bcl", "--out-dir", "copied"]);
      mkdirSync(join(cwd, "node_modules"));
      symlinkSync(root, join(cwd, "node_modules/bcl-js"));
      expect(bcl(cwd, ["build", "a.bcl", "--out-dir", "linked"]).err).toBe("");
      expect(listing(join(cwd, "linked"))).toEqual(["a.js", "a.js.map"]);
      for (const path of ["copied/a.js", "linked/a.js"]) expect(node(cwd, [path])).toEqual(ANSWER);
    },
  );

  test("from standard input to standard output", () => {
    const { out } = bcl(folder(), ["build", "-"], HELLO["a.bcl"]);
    expect(out).toContain("sourceMappingURL=data:");
    expect(node(folder(), ["--input-type=module"], out)).toEqual(ANSWER);
  });

  test("as one file that holds only the runtime that it uses", () => {
    const cwd = folder({
      ...HELLO,
      "b.bcl": "LOAD x.mjs\nPUTS [EVAL x] # bcl-ignore links-evaluator",
      "x.mjs": "export const x = () => 42;",
    });
    expect(bcl(cwd, ["build", "a.bcl", "b.bcl", "--bundle", "--source-map", "none", "--out-dir", "out"]).err).toBe("");
    expect(listing(join(cwd, "out"))).toEqual(["a.js", "b.js"]);
    expect(read(cwd, "out/a.js")).not.toMatch(/^import |child_process|regexpPattern|clockFormat|function runMachine/m);
    expect(read(cwd, "out/a.js")).not.toContain(root);
    for (const name of ["a.js", "b.js"])
      expect(node(folder({ [name]: read(cwd, `out/${name}`) }), [name])).toEqual(ANSWER);
  });

  test("from any directory, finding run-time SOURCEs beside their holder", () => {
    const cwd = folder({ "src/a.bcl": "SET name lib\nSOURCE $name.blb", "src/lib.blb": "PUTS 42" });
    bcl(cwd, ["build", "src/a.bcl", "-o", "dist/deep/a.js"]);
    expect(node(folder(), [join(cwd, "dist/deep/a.js")])).toEqual(ANSWER);
  });

  test.each(["a.mjs", "a.cjs"])("as %s, with the linear-time engine beside it only if a pattern needs it", (output) => {
    const cwd = folder({ "plain.bcl": "PUTS [REGEXP '^a+$' aa]", "risky.bcl": NESTED_REPETITION });
    bcl(cwd, ["build", "plain.bcl", "-o", output]);
    expect(listing(cwd)).not.toContain("bcl-patterns.cjs");
    expect(bcl(cwd, ["build", "risky.bcl", "-o", output]).err).toContain("bcl-patterns.cjs");
    expect(node(cwd, [output]).out).toBe("0\n");
  });

  test("with --async, in both formats", () => {
    const cwd = folder({ "a.bcl": "AFTER 1\nPUTS [GETS]\nEXIT 3" });
    for (const output of ["a.mjs", "a.cjs"]) {
      bcl(cwd, ["build", "a.bcl", "--async", "-o", output]);
      expect(node(cwd, [output], "42\n")).toEqual({ ...ANSWER, status: 3 });
    }
  });
});

test("an imported build is a module: EXIT does not end the application, and errors have their place", () => {
  const app = `import lib, { twice } from "./a.js";
    try { twice("x"); } catch (error) { console.log(twice(2), lib.exitCode, error.name, error.file, error.line, error.column); }`;
  const cwd = folder({ "a.bcl": `${HELLO["a.bcl"]}EXIT 5`, "app.mjs": app });
  bcl(cwd, ["build", "a.bcl"]);
  expect(node(cwd, ["app.mjs"])).toEqual({ status: 0, out: "42\n4 5 BclError a.bcl 1 35\n", err: "" });
});

test("--out-dir keeps folders apart", () => {
  const cwd = folder({ "src/x/a.bcl": "", "src/y/a.bcl": "" });
  bcl(cwd, ["build", "src/x/a.bcl", "src/y/a.bcl", "--out-dir", "out", "--bundle", "--dts", "--source-map", "inline"]);
  expect(listing(join(cwd, "out"))).toEqual(["x", "x/a.d.ts", "x/a.js", "y", "y/a.d.ts", "y/a.js"]);
});

describe("a refused build changes nothing", () => {
  const files = {
    ...HELLO,
    "a.blb": "",
    "a.js": "old",
    "bad.bcl": "IF 1 THEN",
    "ext.bcl": "LOAD ext.js",
    "ext.js": "export {};",
    "own/bcl-runtime.mjs": "mine",
    "m.js.map/x": "",
  };
  test.each([
    ["a.bcl bad.bcl", "unclosed-block"],
    ["a.bcl none.bcl", "cannot read none.bcl"],
    ["a.bcl -o a.bcl", "it is a source file"],
    ["a.bcl -o bad.bcl", "it is a source file"],
    ["a.bcl -o link.js", "it is a source file"],
    ["a.bcl -o hard.js", "it is a source file"],
    ["ext.bcl", "will not write ext.js"],
    ["a.bcl a.blb", "two outputs would be written to a.js"],
    ["a.bcl -o m.js", "m.js.map: it is a directory"],
    ["a.bcl -o a.js/x.js", "cannot write a.js/x.js"],
    ["a.bcl -o own/a.js", "bcl did not write it"],
    ["a.bcl a.blb -o x.js", "-o takes one program"],
    ["a.bcl --global-name A", "--global-name needs --format iife"],
    ["a.bcl --format iife --global-name my-lib", 'needs a JavaScript name, not "my-lib"'],
    ["a.bcl --time-limit soon", "must be a number of milliseconds above 0"],
    ["a.bcl -o - --source-map external", "needs an output file"],
  ])("%s", (args, message) => {
    const cwd = folder(files);
    symlinkSync("a.bcl", join(cwd, "link.js"));
    linkSync(join(cwd, "a.bcl"), join(cwd, "hard.js"));
    const before = listing(cwd);
    expect(bcl(cwd, ["build", ...args.split(" ")])).toMatchObject({ status: 1, err: expect.stringContaining(message) });
    expect(listing(cwd)).toEqual(before);
    for (const [path, text] of Object.entries(files)) expect(read(cwd, path)).toBe(text);
  });

  test("nor does one that fails while it writes", () => {
    const long = `${"n".repeat(248)}.bcl`;
    const cwd = folder({ ...HELLO, [long]: "", "out/a.js": "old" });
    expect(bcl(cwd, ["build", "a.bcl", long, "--out-dir", "out"]).err).toContain("name too long");
    expect([listing(join(cwd, "out")), read(cwd, "out/a.js")]).toEqual([["a.js"], "old"]);
  });
});

test("--watch follows SOURCEd files through errors and through saving by renaming", async () => {
  const cwd = folder({ "a.bcl": "SOURCE lib.blb", "lib.blb": "PUTS 1" });
  const watcher = background(cwd, process.execPath, [cli, "build", "a.bcl", "--watch"]);
  let rounds = 0;
  const afterSaving = async (text) => {
    if (text) {
      writeFiles(cwd, { "lib.tmp": text });
      renameSync(join(cwd, "lib.tmp"), join(cwd, "lib.blb"));
    }
    await expect.poll(() => watcher.text().split("watching").length - 1, PATIENTLY).toBe(++rounds);
    return node(cwd, ["a.js"]).out;
  };
  expect(await afterSaving()).toBe("1\n");
  expect(await afterSaving("PUTS 2")).toBe("2\n");
  expect(await afterSaving("WHILE 1 DO")).toBe("2\n");
  expect(watcher.text()).toContain("lib.blb:1:1: error[unclosed-block]");
  expect(await afterSaving("PUTS 3")).toBe("3\n");
});
