// tests/docs.test.js runs the guide's other steps.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, newPage, serve } from "../support/browser.js";
import { root } from "../support/folders.js";
import { project, tool } from "../support/project.js";

test.skipIf(!hasChromium)("the guide's page", async () => {
  const blocks = readFileSync(join(root, "docs/guide.md"), "utf8").matchAll(/^```\w+ file=(\S+)\n(.*?)^```$/gms);
  const cwd = project(Object.fromEntries([...blocks].map(([, name, text]) => [name, text])));
  const { page, logs, textOf } = await newPage();
  await page.goto(await serve(cwd, tool("vite"), []));
  await textOf("li").toBe("home: 850.00|travel: 54.60|food: 37.65");
  expect(logs.filter((line) => !line.includes("404"))).toEqual([]);
});
