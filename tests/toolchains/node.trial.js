import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { execute } from "../support/cli.js";
import { folder } from "../support/folders.js";
import { NESTED_REPETITION, QUERIES, QUERIES_MAIN, QUERIES_PRINT, TAX } from "../support/project.js";

test.each([22, 24])("Node %d", (major) => {
  const cwd = folder({
    ...TAX,
    ...QUERIES,
    "package.json": '{ "type": "module" }',
    "src/main.js": QUERIES_MAIN,
    "a.bcl": `SOURCE src/tax.bcl\nPUTS [EVAL gross 100]\n${NESTED_REPETITION}\ngross x`,
    "config.cjs": 'console.log(typeof require("bcl-js/webpack")().apply);',
  });
  expect(execute(cwd, "npm", ["install", "--prefer-offline", inject("tarball"), `node@${major}`]).status).toBe(0);
  const node = (...args) => execute(cwd, join(cwd, "node_modules/node/bin/node"), args);
  const bcl = (...args) => node("node_modules/bcl-js/dist/bcl.cjs", ...args);
  const failed = {
    status: 1,
    out: "125\n0\n",
    err: expect.stringMatching(/^src\/tax.bcl:5:19: error: .*a.bcl:4:1\n$/s),
  };
  expect(node("--version").out).toMatch(`v${major}.`);
  // The first run writes this engine's code cache, and the second reads it.
  expect([bcl("a.bcl"), bcl("a.bcl")]).toEqual([failed, failed]);
  const caches = readdirSync(join(cwd, "node_modules/bcl-js/dist")).filter((name) => /^run-.*\.cache$/.test(name));
  expect(caches).toHaveLength(2);
  for (const [output, ...flags] of [["a.js"], ["a.cjs"], ["bundle.js", "--bundle"]]) {
    expect(bcl("build", "a.bcl", "-o", output, ...flags).status).toBe(0);
    expect(node(output)).toEqual(failed);
  }
  expect(node("--import", "bcl-js/register", "src/main.js")).toEqual({ status: 0, out: QUERIES_PRINT, err: "" });
  expect(node("config.cjs")).toEqual({ status: 0, out: "function\n", err: "" });
});
