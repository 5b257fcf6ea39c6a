import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { execute, node } from "../support/cli.js";
import { folder, writeFiles } from "../support/folders.js";
import { NESTED_REPETITION, project, TAX, tool } from "../support/project.js";

const RATES = "src/lib/rates.blb";
const MORE = { "src/more.bcl": `PROC run WITH code DO RETURN [EVAL $code] END\n${NESTED_REPETITION}` };
const CHECKS = `test("calls", () => {
  expect(gross(100)).toBe("125");
  expect(run("LIST é [EXPR 6 * 7] [FILE EXISTS src]")).toBe("é 42 1");
  expect(() => gross("x")).toThrow(expect.objectContaining({ name: "BclError", file: "src/tax.bcl", line: 5 }));
});`;
const SHARES_RUNTIME = 'test("one runtime", () => expect(() => gross("x")).toThrow(BclError));';
const required = (extension) =>
  `const { gross } = require("./tax.${extension}");\nconst { run } = require("./more.${extension}");\n${CHECKS}`;
const manifest = (jest, more) => JSON.stringify({ ...more, jest: { cacheDirectory: "<rootDir>/.cache", ...jest } });
const transform = { "\\.(bcl|blb)$": "bcl-js/jest" };

function jest(cwd, ...flags) {
  const { status, err } = node(cwd, [...flags, join(inject("installed"), "node_modules/jest/bin/jest.js"), "--silent"]);
  return status === 0 ? "passed" : err;
}

test.each(["node", "jsdom"])(
  "the transformer, in the %s environment, sees a change to a SOURCEd file",
  (testEnvironment) => {
    const cwd = project({
      ...TAX,
      ...MORE,
      "package.json": manifest({ transform, testEnvironment }),
      "src/a.test.js": `const { BclError } = require("bcl-js/runtime");\n${required("bcl")}\n${SHARES_RUNTIME}`,
    });
    expect(jest(cwd)).toBe("passed");
    writeFiles(cwd, { [RATES]: TAX[RATES].replace("0.25", "0.5") });
    expect(jest(cwd)).toContain('Received: "150"');
    writeFiles(cwd, { [RATES]: "IF 1 THEN" });
    expect(jest(cwd)).toContain("src/lib/rates.blb:1:1: error[unclosed-block]");
  },
);

test("the transformer gives ES modules, and takes options", () => {
  const settings = { transform: { "\\.bcl$": ["bcl-js/jest", { compat: true }] }, extensionsToTreatAsEsm: [".bcl"] };
  const cwd = project({
    ...TAX,
    ...MORE,
    "package.json": manifest(settings, { type: "module" }),
    "src/a.test.js": `import { BclError } from "bcl-js/runtime";
      import { gross } from "./tax.bcl";
      import { run } from "./more.bcl";
      test("compat", () => expect(run("LIST <$missing>")).toBe("<>"));
      ${CHECKS}\n${SHARES_RUNTIME}`,
  });
  expect(jest(cwd, "--experimental-vm-modules")).toBe("passed");
});

test.each([
  ["the package", project, []],
  ["a copy of the runtime", folder, []],
  ["its own runtime", folder, ["--bundle"]],
])("precompiled CommonJS loads with %s", (_, place, flags) => {
  const cwd = place({ ...TAX, ...MORE, "package.json": manifest({}), "src/a.test.js": required("js") });
  expect(execute(cwd, tool("bcl"), ["build", "src/tax.bcl", "src/more.bcl", ...flags]).status).toBe(0);
  expect(jest(cwd)).toBe("passed");
});
