import { expect, test } from "vitest";
import { node } from "../support/cli.js";
import { writeFiles } from "../support/folders.js";
import { NESTED_REPETITION, project, QUERIES, QUERIES_MAIN, QUERIES_PRINT, TAX } from "../support/project.js";

test.each([
  ["the loader", 'module: { rules: [{ test: /\\.(bcl|blb)$/, loader: "bcl-js/loader" }] }'],
  ["webpack's plugin", 'plugins: [require("bcl-js/webpack")()]'],
])("Rspack builds with %s", (_, setting) => {
  const cwd = project({
    ...TAX,
    ...QUERIES,
    "build.cjs": `require("@rspack/core").rspack({ mode: "production", entry: "./src/main.js", performance: false, ${setting} }, (error, stats) => {
      console.error(error ?? stats.toString("errors-warnings"));
      process.exitCode = error || stats.hasErrors() ? 1 : 0;
    });`,
    "src/more.bcl": Buffer.from(`EVAL PUTS é\n${NESTED_REPETITION}`, "latin1"),
    "src/main.js": `import { BclError } from "bcl-js/runtime";
      import { gross } from "./tax.bcl";
      import "./more.bcl";
      try { gross("x"); } catch (error) { console.log(gross(100), error instanceof BclError, error.file, error.line); }
      ${QUERIES_MAIN}`,
  });
  expect(node(cwd, ["build.cjs"])).toMatchObject({ status: 0, err: expect.stringContaining("links-evaluator") });
  expect(node(cwd, ["dist/main.js"]).out).toBe(`é\n0\n125 true src/tax.bcl 5\n${QUERIES_PRINT}`);
  writeFiles(cwd, { "src/lib/rates.blb": "IF 1 THEN" });
  expect(node(cwd, ["build.cjs"])).toMatchObject({
    status: 1,
    err: expect.stringContaining("src/lib/rates.blb:1:1: error[unclosed-block]"),
  });
});
