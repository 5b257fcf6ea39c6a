// Compiled output is a stored format. Never edit the files here: add to exports.txt, and add a program for each release.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as evaluator from "../../dist/evaluator.js";
import * as runtime from "../../dist/runtime.js";
import { node } from "../support/cli.js";

test("every name that compiled output may import is still exported, and is on record", () => {
  const recorded = readFileSync(new URL("exports.txt", import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
  const exported = Object.entries({ runtime, evaluator }).flatMap(([from, names]) =>
    Object.keys(names).map((name) => `${from} ${name}`),
  );
  expect(exported.sort()).toEqual(recorded.sort());
});

test("output of 0.1.0 still runs", () => {
  const code = 'import { mean } from "./0.1.0.mjs"; console.log(mean([1, 2]));';
  expect(node(import.meta.dirname, ["--input-type=module"], code)).toEqual({
    status: 0,
    out: "1,2 {a 1.0} 2,2 1.5 a\n1.5\n",
    err: "",
  });
});

test.each(["0.2.0.mjs", "0.2.0-debug.mjs"])("output of 0.2.0 still runs: %s", (file) => {
  const code = `import { dearest } from "./${file}";
    console.log(await dearest([{ name: "tea", price: 3 }, { name: "ink pot", price: 4.5, note: "blue" }]));`;
  const printed = [
    "55 {0,1 0 1,1 2 2,1 6} 1.5 0.375 0.2 8",
    "1,1 1 1 x 2,1 2 2 x",
    "one 1 1 1 1",
    "a b.txt .txt",
    "# The source",
    "hello there",
    "{ name: 'ink pot', price: 4.5 }",
  ];
  expect(node(import.meta.dirname, ["--input-type=module"], code)).toEqual({
    status: 0,
    out: `${printed.join("\n")}\n`,
    err: "",
  });
});

test("output of 0.2.0 for a bundler still runs", () => {
  expect(node(import.meta.dirname, ["0.2.0-bundler.mjs"])).toEqual({ status: 0, out: "1\n2\n", err: "" });
});

test.each(["0.2.0-plain.mjs", "0.2.0-compat.mjs"])("output of 0.2.0 still runs: %s", (file) => {
  expect(node(import.meta.dirname, [file])).toEqual({ status: 0, out: "4\n1 0 1 {b 1} {a 2} b\n", err: "" });
});

test("output of 0.2.0 for PROCs that take things by name still runs", () => {
  const out = `1 2 2 4 3 2\ncan't read "from(4)": no such element in array\nexpected number but got "x"\n`;
  expect(node(import.meta.dirname, ["0.2.0-names.mjs"])).toEqual({ status: 0, out, err: "" });
});

test("output of 0.2.0 with prepared loops still runs", () => {
  expect(node(import.meta.dirname, ["0.2.0-loops.mjs"])).toEqual({ status: 0, out: "0 1 1 9 2 25\n", err: "" });
});
