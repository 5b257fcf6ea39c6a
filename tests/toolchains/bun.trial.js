import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { execute, node } from "../support/cli.js";
import { NESTED_REPETITION, project, QUERIES, QUERIES_MAIN, QUERIES_PRINT, TAX, tool } from "../support/project.js";

const bun = (cwd, ...args) => execute(cwd, tool("bun"), args);
const MAIN = `import { BclError } from "bcl-js/runtime";
import { gross } from "./tax.bcl";
import "./more.bcl";
try { gross("x"); } catch (error) { console.log(gross(100), error instanceof BclError, error.file, error.line); }`;
const APP = {
  ...TAX,
  "src/main.js": MAIN,
  "src/more.bcl": `LOAD 'c#%41/x.js'\nPUTS [EVAL x] [FILE EXISTS src] # bcl-ignore links-evaluator\n${NESTED_REPETITION}`,
  "src/c#%41/x.js": "export const x = () => 42;",
};
const PRINTED = { status: 0, out: "42 1\n0\n125 true src/tax.bcl 5\n", err: "" };

test("the runtime imports .bcl files, with their queries", () => {
  const cwd = project({
    ...APP,
    ...QUERIES,
    "src/queries.js": QUERIES_MAIN,
    "bunfig.toml": 'preload = ["bcl-js/register"]',
  });
  expect(bun(cwd, "src/main.js")).toEqual(PRINTED);
  expect(bun(cwd, "src/queries.js")).toEqual({ status: 0, out: QUERIES_PRINT, err: "" });
});

test("the plugin serves the runtime and Bun.build", () => {
  const cwd = project({
    ...APP,
    "preload.js": 'import bcl from "bcl-js/bun";\nBun.plugin(bcl());',
    "build.js": `import bcl from "bcl-js/bun";
      await Bun.build({ entrypoints: ["src/main.js"], outdir: "dist", plugins: [bcl()] });`,
  });
  expect(bun(cwd, "--preload", "./preload.js", "src/main.js")).toEqual(PRINTED);
  expect(bun(cwd, "build.js")).toEqual({ status: 0, out: "", err: "" });
  expect(node(cwd, ["dist/main.js"])).toEqual(PRINTED);
});

test("the command line and its output run under Bun", () => {
  const cwd = project({ ...TAX, "a.bcl": "SOURCE src/tax.bcl\nPUTS [gross 100] [ARGV]\ngross x" });
  const cli = join(inject("installed"), "node_modules/bcl-js/dist/bcl.cjs");
  const failed = {
    status: 1,
    out: "125 b\n",
    err: expect.stringMatching(/^src\/tax.bcl:5:\d+: error: expected number/),
  };
  expect(bun(cwd, cli, "a.bcl", "b")).toEqual(failed);
  expect(bun(cwd, cli, "build", "a.bcl").status).toBe(0);
  expect(bun(cwd, "a.js", "b")).toEqual(failed);
});
