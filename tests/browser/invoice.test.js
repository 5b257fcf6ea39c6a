import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cutOff, hasChromium, newPage, PHONE, serve } from "../support/browser.js";
import { root } from "../support/folders.js";
import { project, tool } from "../support/project.js";

test.skipIf(!hasChromium)("the invoice page adds up, and says what to correct", async () => {
  const { page, logs, textOf, screenshot } = await newPage();
  await page.goto(await serve(root, "npm", ["run", "invoice", "--"]));
  await textOf("dt").toBe("Net|VAT 21%|VAT 10%|VAT 4%|Total");
  await textOf("dd").toBe("1,090.36 €|215.22 €|4.35 €|0.88 €|1,310.81 €");
  await screenshot("invoice");

  for (const [label, typed, advice, right] of [
    ["Quantity", "-1", "Enter the quantity as a whole number, such as 3.", "12"],
    ["Quantity", "1.5", "Enter the quantity as a whole number, such as 3.", "12"],
    ["Quantity", "9".repeat(30), "A quantity must be under a million.", " 50 "],
    ["Price", "", "Enter a price such as 12.50.", "1"],
    ["Price", '{"[x $y', "Enter a price such as 12.50.", "1"],
    ["Price", "1,234", "Enter a price such as 12.50.", "1"],
    ["Price", "1000000", "A price must be under a million.", "1"],
    ["Price", "-2", "A price cannot be negative.", "89,9"],
  ]) {
    const field = page.getByLabel(label).first();
    await field.fill(typed);
    await textOf(".mistakes").toBe(`${advice}||`);
    await textOf("output, dd").toBe("|43.50 €|22.00 €");
    expect(await field.getAttribute("aria-invalid")).toBe("true");
    await field.fill(right);
  }

  await page.getByLabel("Remove this line").last().click();
  await page.getByText("Add a line").click();
  await textOf("output").toBe("3,955.60 €|43.50 €|0.00 €");
  for (let left = 3; left > 0; left--) await page.getByLabel("Remove this line").first().click();
  await textOf("dd").toBe("0.00 €|0.00 €");
  expect(logs).toEqual([]);
});

test.skipIf(!hasChromium)("on a phone, it keeps what was typed while its rules are edited", async () => {
  const cwd = project({});
  cpSync(join(root, "examples/invoice"), cwd, { recursive: true });
  const { page, logs, textOf, screenshot } = await newPage(PHONE);
  await page.goto(await serve(cwd, tool("vite"), []));
  await page.getByLabel("Item").first().fill("Floor lamp");
  await page.getByLabel("Quantity").first().fill("20");
  await page.getByLabel("Price").last().fill("2x");
  await textOf("output").toBe("1,708.10 €|43.50 €|");
  await screenshot("invoice-phone");

  const rules = join(cwd, "invoice.bcl");
  writeFileSync(rules, readFileSync(rules, "utf8").replace("? 0.05", "? 0.5"));
  await textOf("output").toBe("899.00 €|43.50 €|");
  expect(await page.getByLabel("Item").first().inputValue()).toBe("Floor lamp");
  expect(await page.getByLabel("Price").last().inputValue()).toBe("2x");
  await page.getByLabel("Price").last().fill("999999.99");
  expect(await cutOff(page)).toEqual([]);
  expect(logs).toEqual([]);
});
