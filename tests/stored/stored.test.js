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
