// With BCL_SCREENSHOTS set to a folder, these also save what they see.
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, newPage, serve } from "../support/browser.js";
import { PATIENTLY } from "../support/cli.js";
import { root } from "../support/folders.js";

async function open(script) {
  const { page, logs } = await newPage();
  await page.goto(await serve(root, "npm", ["run", script, "--"]));
  const textOf = (selector) =>
    expect.poll(
      () =>
        page
          .locator(selector)
          .allTextContents()
          .then((texts) => texts.join("|"), String),
      PATIENTLY,
    );
  const screenshot = (name) =>
    process.env.BCL_SCREENSHOTS && page.screenshot({ path: join(process.env.BCL_SCREENSHOTS, `${name}.png`) });
  return { page, logs, textOf, screenshot };
}

test.skipIf(!hasChromium)("the invoice page", async () => {
  const { page, logs, textOf, screenshot } = await open("invoice");
  await textOf("dd").toBe("1,090.36 €|215.22 €|4.35 €|0.88 €|1,310.81 €");
  await screenshot("invoice");
  const quantity = page.getByLabel("Quantity").first();
  await quantity.fill("-1");
  await textOf("#problem").toBe("prices and quantities cannot be negative");
  await quantity.fill("50");
  await page.getByLabel("Remove this line").last().click();
  await page.getByText("Add a line").click();
  await textOf("output").toBe("3,955.60 €|43.50 €|0.00 €");
  expect(logs).toEqual([]);
});

test.skipIf(!hasChromium)("the playground", async () => {
  const { page, logs, textOf, screenshot } = await open("playground");
  const type = async (source) => {
    await page.locator("#bcl .cm-content").click();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(source);
  };
  await textOf("#js .cm-content").toContain("function fib(n)");
  await page.click("#run");
  await textOf("#output").toContain("fib(10) = 55");
  const colourOf = (word) =>
    page
      .locator("#bcl .cm-line span", { hasText: word })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  expect(new Set(await Promise.all(["PROC", "$n", "# The first"].map(colourOf))).size).toBe(3);

  await page.locator("#bcl .cm-line span", { hasText: /^fib$/ }).first().click();
  await textOf(".matching-line").toContain("return toNumber(fib(");
  await textOf(".matching-span").toContain("fib");
  await screenshot("playground");
  await page.keyboard.press("ArrowUp");
  await textOf(".matching-line").toMatch(/if \(less\(n, 2\)\)/);

  await page.selectOption("#examples", { label: "word-count" });
  await page.fill("#input", "b a b");
  await page.click("#run");
  await textOf("#output").toMatch(/^b +2 ##\na +1 #\n$/);

  await type("PUTS ok\nWHILE 1 DO");
  await textOf(".cm-lintRange-error").toBe("WHILE");
  await type("PUTZ a");
  await textOf(".cm-lintRange-warning").toContain("PUTZ");
  await page.locator(".cm-lintRange-warning").first().hover();
  await textOf(".cm-diagnostic").toContain("did you mean PUTS?");
  await screenshot("playground-warning");

  await type('WHILE 1 DO PUTS "<b>again</b>" END');
  await page.click("#run");
  await textOf("#output").toContain("<b>again</b>\n");
  await page.click("#stop");
  await textOf("#status").toBe("Stopped");
  expect(logs).toEqual([]);
});
