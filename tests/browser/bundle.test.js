import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, newPage } from "../support/browser.js";
import { execute, PATIENTLY } from "../support/cli.js";
import { project, TAX, tool } from "../support/project.js";

const PROGRAM = {
  ...TAX,
  "src/app.bcl": 'SOURCE tax.bcl\nPROC price WITH n DO RETURN [gross $n] END\nPUTS "é <!-- <script> </script>"',
};
const CALLS = `console.log(price(100));
  try { price("x"); } catch ({ file, line, frames }) { console.log(file, line, frames.map((frame) => frame.proc + ":" + frame.line).join()); }`;

test.skipIf(!hasChromium).each([
  [
    "an iife",
    ["--format", "iife", "--global-name", "Shop"],
    (code) => `<script>${code}</script><script>const { price } = Shop; ${CALLS}</script>`,
  ],
  ["a module", [], (code) => `<script type="module">${code}\n${CALLS}</script>`],
])("%s runs inside a page, and its errors have their frames", async (_, flags, html) => {
  const cwd = project(PROGRAM);
  expect(execute(cwd, tool("bcl"), ["build", "src/app.bcl", "--bundle", ...flags])).toMatchObject({
    status: 0,
    err: "",
  });
  const { page, logs } = await newPage();
  await page.setContent(html(readFileSync(join(cwd, "src/app.js"), "utf8")));
  await expect
    .poll(() => logs, PATIENTLY)
    .toEqual(["log: é <!-- <script> </script>", "log: 125", "log: src/tax.bcl 5 gross:5,price:2"]);
});
