import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { cutOff, hasChromium, newPage, PHONE, serve } from "../support/browser.js";
import { PATIENTLY } from "../support/cli.js";
import { root } from "../support/folders.js";

const SELECTED = ".cm-tooltip-autocomplete [aria-selected] .cm-completionLabel";

async function open(viewport) {
  const opened = await newPage(viewport);
  const { page } = opened;
  const url = await serve(root, "npm", ["run", "playground", "--"]);
  await page.goto(url);
  async function type(source) {
    await page.locator("#bcl .cm-content").click();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(source);
    await opened.textOf("#bcl .cm-line").toBe(source.replaceAll("\n", "|"));
  }
  return { ...opened, url, type, code: () => opened.textOf("#bcl .cm-line") };
}

test.skipIf(!hasChromium)("the playground compiles, runs and helps", async () => {
  const { page, logs, textOf, screenshot, type, code } = await open();
  await textOf("#js .cm-content").toMatch(/function fib\w*\(n\)/);
  await page.click("#run");
  await textOf("#output").toContain("fib(10) = 55");
  const colourOf = (word) =>
    page
      .locator("#bcl .cm-line span", { hasText: word })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  expect(new Set(await Promise.all(["PROC", "$n", "# The first"].map(colourOf))).size).toBe(3);

  await page.locator("#bcl .cm-line span", { hasText: /^fib$/ }).first().click();
  await textOf(".matching-line").toMatch(/return .*fib\(/);
  await textOf(".matching-span").toContain("fib");
  await screenshot("playground");
  await page.keyboard.press("ArrowUp");
  await textOf(".matching-line").toMatch(/if \(.*n.* 2\)/);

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

  await type("PROC down WITH n DO\n  IF $n THEN down [EXPR $n - 1] END\n  EXPR 1 / $n\nEND\ndown 3");
  await page.click("#run");
  await textOf(".frame").toBe("at down (playground.bcl:3:3)|at down (playground.bcl:2:14) × 3|at playground.bcl:5:1");
  await textOf(".stderr").toContain("divide by zero");
  await page.locator(".frame button").first().click();
  await textOf("#bcl .cm-activeLine").toBe("  EXPR 1 / $n");
  await screenshot("playground-error");

  await type("#\n");
  const lines = "IF 1 THEN\nSWITCH 1 DO\nCASE 1\nPUTS the end\nCASE 2\nEND\nELSE\nTRY PUTS a CATCH e END";
  await page.keyboard.type(`${lines}\nending\nEND`);
  await textOf(SELECTED).toBe("END");
  await page.keyboard.press("Enter");
  await code().toBe(
    "#|IF 1 THEN|  SWITCH 1 DO|    CASE 1|      PUTS the end|    CASE 2|  END|ELSE|  TRY PUTS a CATCH e END|  ending|END|",
  );

  await type("# Greets <b>you</b>.\nPROC greet WITH who DO\nPUTS   $who\nEND\n");
  await page.keyboard.type("gre");
  await textOf(SELECTED).toBe("greet");
  await page.locator(SELECTED).click();
  await page.keyboard.insertText(" Ana");
  await page.click("#format");
  await code().toContain("PROC greet WITH who DO|  PUTS $who|END|greet Ana");
  await page.locator("#bcl .cm-line span", { hasText: "greet" }).last().hover();
  await textOf(".hover").toMatch(/greet.*who.*Greets <b>you<\/b>\./s);
  await page.locator("#bcl .cm-line span", { hasText: "PUTS" }).hover();
  await textOf(".hover").toMatch(/PUTS .*line end/s);
  await screenshot("playground-hover");
  await type("PUTS   a\nIF 1 THEN");
  await page.click("#format");
  await textOf("#status").toBe("Not formatted: line 2 has an error");
  expect(logs).toEqual([]);
});

test.skipIf(!hasChromium)("the playground keeps and shares code, on a phone", async () => {
  const { page, url, logs, textOf, screenshot, type, code } = await open(PHONE);
  await type('PUTS "¡Hola, [GETS]! 🙂"');
  await page.fill("#input", "Ana");
  await page.check("#compat");
  await page.click("#share");
  await expect.poll(() => page.url(), PATIENTLY).toContain("#program=");
  const link = page.url();

  await type("PUTS mine");
  await page.fill("#input", "");
  await page.uncheck("#compat");
  await page.selectOption("#examples", "life");
  await page.reload();
  await code().toBe("PUTS mine");

  await page.goto("about:blank");
  await page.goto(link);
  await code().toBe('PUTS "¡Hola, [GETS]! 🙂"');
  await textOf("#status").toContain("It runs when you press Run");
  expect([page.workers(), await page.textContent("#output"), await page.isChecked("#compat")]).toEqual([[], "", true]);
  await page.click("#run");
  await textOf("#output").toBe("¡Hola, Ana! 🙂\n");
  expect(await cutOff(page)).toEqual([]);
  await screenshot("playground-phone");
  await type("PUTS changed");
  await page.reload();
  await code().toBe("PUTS changed");
  await page.selectOption("#examples", "your earlier code");
  await code().toBe("PUTS mine");

  const linkTo = (program) => `${url}#program=${deflateSync(JSON.stringify(program)).toString("base64url")}`;
  for (const bad of [link.slice(0, -9), linkTo({ source: 1 }), linkTo({ source: "#".repeat(2e6), input: "" })]) {
    await page.selectOption("#examples", "your earlier code");
    await page.goto(bad);
    await textOf("#status").toBe("This link is damaged, or was cut short");
    await code().toBe("PUTS mine");
  }
  expect(logs).toEqual([]);
});
