import { expect, inject, test } from "vitest";
import { execute, node } from "../support/cli.js";
import { folder } from "../support/folders.js";
import { NESTED_REPETITION, tool } from "../support/project.js";

test("pnpm adds the package with its default settings, and every part finds its dependencies", () => {
  const cwd = folder({
    "package.json": '{ "type": "module" }',
    "a.bcl": `LOAD x.js\nPUTS [x]\n${NESTED_REPETITION}`,
    "x.js": "export const x = () => 42;",
    "app.js": 'import "./a.bcl";',
  });
  const pnpm = (...args) => execute(cwd, tool("pnpm"), args);
  const added = pnpm("add", inject("tarball"));
  expect(added).toMatchObject({ status: 0 });
  expect(added.out + added.err).not.toMatch(/ignored build/i);
  const printed = { status: 0, out: "42\n0\n", err: "" };
  expect(pnpm("exec", "bcl", "a.bcl")).toEqual(printed);
  expect(node(cwd, ["node_modules/bcl-js/dist/bcl.cjs", "a.bcl"])).toEqual(printed);
  expect(node(cwd, ["--import", "bcl-js/register", "app.js"])).toEqual(printed);
  for (const flags of [[], ["--bundle"]]) {
    expect(pnpm("exec", "bcl", "build", "a.bcl", ...flags)).toEqual({ status: 0, out: "", err: "" });
    expect(node(cwd, ["a.js"])).toEqual(printed);
  }
});
