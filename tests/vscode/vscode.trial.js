import { expect, test } from "vitest";
import { PATIENTLY } from "../support/cli.js";
import { openWorkbench } from "./workbench.js";

const ORDERS = `# Adds up an order, with a discount on larger ones.
ARRAY SET price "tea 4.5  cake 3.25  jam 6"

PROC bill WITH order DO
  GLOBAL price
  SET Total 0
  FOREACH item IN $order DO
    INCR count($item)
    INCR total $price($item)
  END
  IF $total > 15 THEN SET total [EXPR $total * 0.9] END
  RETURN [FORMAT "%.2f for %d kinds" $total [ARRAY SIZE count]]
END

PUTS "To pay: [bill [LIST tea cake tea jam]]"
`;

const VARIABLES = ".debug-variables .monaco-list-row";
const FRAMES = ".debug-call-stack .stack-frame";

test("F5 debugs a file with no settings, no launch file and no Node", async () => {
  const { page, open, breakAt, hoverOf, textOf, terminal, screenshot } = await openWorkbench(
    { "orders.bcl": ORDERS, "check.bcl": 'PUTS "Electron would act as Node: [ENV ELECTRON_RUN_AS_NODE]"' },
    { hasNode: false },
  );
  await open("orders.bcl");
  await breakAt(11);
  await page.keyboard.press("F5");
  await textOf(".debug-call-stack .monaco-list-row").toMatch(
    /breakpoint\nbill orders.bcl 11:3\n.* orders.bcl 15:\d+$/i,
  );
  await page.locator(VARIABLES, { hasText: "Globals" }).click();
  await textOf(VARIABLES).toMatch(
    /^Local: bill\ncount = {tea: 2, cake: 1, jam: 1}\nitem = 'jam'\norder = \(4\) \['tea', .*\nTotal = 18.25\nGlobals\nprice = {tea: 4.5, .*}$/,
  );

  for (const [line, text, value] of [
    [11, "$total", /^18.25$/],
    [9, "$price", /^6$/],
    [9, "$item", /^'jam'$/],
    [12, "count", /tea: 2, cake: 1, jam: 1/],
  ])
    await hoverOf(line, text).toMatch(value);
  await page.keyboard.press("Control+J");
  await hoverOf(9, "$price").toBe("6");
  await screenshot("vscode");

  await page.keyboard.press("F10");
  await textOf(FRAMES).toMatch(/^bill orders.bcl 11:23/);
  await page.keyboard.press("F10");
  await textOf(FRAMES).toMatch(/^bill orders.bcl 12:3/);
  await page.keyboard.press("F5");
  await page.keyboard.press("Control+J");
  await terminal().toContain("To pay: 16.43 for 3 kinds");

  await page.keyboard.press("Control+Shift+E");
  await open("check.bcl");
  await page.keyboard.press("Control+F5");
  await terminal().toContain("Electron would act as Node: 1");
});

test("a launch file passes arguments, the terminal gives input, and an error pauses where it happens", async () => {
  const configuration = { type: "bcl", request: "launch", name: "Share", program: "${file}", args: ["9 0"] };
  const { page, open, hoverOf, textOf, terminal, command, screenshot } = await openWorkbench(
    {
      "my share.bcl": 'SOURCE lib.blb\nPUTS "people?"\nEVAL "share [LINDEX [LINDEX [ARGV] 0] 0] [GETS]"\n',
      "lib.blb": 'PROC share WITH total class DO\n  EVAL "SET made 7"\n  RETURN [EXPR $total / $CLASS + $made]\nEND\n',
      ".vscode/launch.json": JSON.stringify({ configurations: [configuration] }),
    },
    { hasNode: true },
  );
  await open("my share.bcl");
  await page.keyboard.press("F5");
  await terminal().toContain("people?");
  await command("Run and Debug: Focus on Breakpoints View");
  await page.locator(".debug-breakpoints .monaco-list-row", { hasText: "Uncaught" }).locator("input").check();
  await page.locator(".terminal.xterm").click();
  await page.keyboard.type("0\n");
  await textOf(FRAMES).toMatch(/^share lib.blb 3:\d+\n.* my share.bcl 3:\d+$/);
  await textOf(VARIABLES).toMatch(/^Local: share\nclass = 0\nmade = 7\ntotal = 9\nGlobals$/);
  for (const [text, value] of [
    ["$CLASS", /^0$/],
    ["$made", /^7$/],
  ])
    await hoverOf(3, text).toMatch(value);
  await screenshot("vscode-error");
  await page.keyboard.press("F5");
  await terminal().toMatch(/lib.blb:3:\d+: error: divide by zero/);
});

test("it colours, indents, checks, completes and formats", async () => {
  const source = "PROC hello DO PUTS hi END\nPUTZ a ; hello\nPUTS b ; goodbye\n";
  const { page, open, pointAt, hoverOf, textOf, command, screenshot } = await openWorkbench(
    { "a.bcl": source },
    { hasNode: false },
  );
  const lines = () => textOf(".editor-instance .view-line");
  const colours = (...places) => Promise.all(places.map(async (place) => (await pointAt(...place)).colour));
  await open("a.bcl");
  await page.locator(".squiggly-warning").first().waitFor();
  await hoverOf(2, "PUTZ").toContain("did you mean PUTS?");
  // Only the server knows that the first ; starts a command.
  await expect
    .poll(async () => new Set(await colours([1, "PROC"], [2, "hello"], [3, "goodbye"])).size, PATIENTLY)
    .toBe(3);
  await hoverOf(3, "PUTS").toMatch(/PUTS .*line end/s);
  await screenshot("vscode-hover");

  await page.locator(".editor-instance .view-lines").click();
  await page.keyboard.press("Control+A");
  await page.keyboard.type("IF 1 THEN\nSTRING TOU", { delay: 100 });
  await page.keyboard.press("Control+Space");
  await textOf(".suggest-widget .focused").toContain("TOUPPER");
  await page.keyboard.press("Tab");
  await page.keyboard.type("   1\nEND", { delay: 100 });
  await page.keyboard.press("Escape");
  await lines().toBe("IF 1 THEN\n  STRING TOUPPER   1\nEND");
  await command("Format Document");
  await lines().toMatch(/^IF 1 THEN\n {2}STRING TOUPPER 1\nEND/);
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Control+/");
  await lines().toMatch(/^# IF 1 THEN/);
});
