import { join } from "node:path";
import { expect, test } from "vitest";
import { hasChromium, newPage, serve } from "../support/browser.js";
import { execute, PATIENTLY } from "../support/cli.js";
import { writeFiles } from "../support/folders.js";
import { project, TAX, tool } from "../support/project.js";
import { expectWholeAppToRun } from "../support/vite-app.js";

const PAGE = '<link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>';
const config = (options) =>
  `import bcl from "bcl-js/vite";\nexport default { plugins: [bcl(${JSON.stringify(options)})], cacheDir: ".cache" };`;
const RATES = "src/lib/rates.blb";

test.skipIf(!hasChromium).each([false, true])(
  "hot reload, the overlay and recovery (broken from the start: %s)",
  async (startsBroken) => {
    const BROKEN = "SET a 1\n  WHILE 1 DO";
    const main = `import { gross } from "./tax.bcl";
    document.title = gross(100);
    import.meta.hot.accept("./tax.bcl", (module) => { document.title = "hot " + module.gross(100); });`;
    const cwd = project({
      ...TAX,
      ...(startsBroken && { [RATES]: BROKEN }),
      "index.html": PAGE,
      "src/main.js": main,
      "vite.config.js": config({}),
    });
    const { page } = await newPage();
    await page.goto(await serve(cwd, tool("vite"), []));
    const title = expect.poll(() => page.title().catch(() => ""), PATIENTLY);
    const withRate = (rate) => writeFiles(cwd, { [RATES]: TAX[RATES].replace("0.25", rate) });
    const overlay = page.locator("vite-error-overlay");
    if (!startsBroken) {
      await title.toBe("125");
      withRate("0.5");
      await title.toBe("hot 150");
      // The watcher drops a change that comes within a moment of the last.
      const overlaysAfterBreaking = async () => {
        writeFiles(cwd, { [RATES]: BROKEN });
        await page.waitForTimeout(500);
        return overlay.count();
      };
      await expect.poll(overlaysAfterBreaking, PATIENTLY).toBe(1);
    }
    expect(await overlay.locator(".message-body").textContent()).toContain(
      "src/lib/rates.blb:2:3: error[unclosed-block]",
    );
    expect(await overlay.locator(".file").textContent()).toContain(`${join(cwd, RATES)}:2:`);
    await page.waitForTimeout(300);
    withRate("0.75");
    await title.toMatch(/175$/);
    expect(await overlay.count()).toBe(0);
  },
);

async function logsOfBuilt(files, options) {
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
  const cwd = project({ ...files, "index.html": policy + PAGE, "vite.config.js": config(options) });
  expect(execute(cwd, tool("vite"), ["build"]).status).toBe(0);
  const { page, logs } = await newPage();
  await page.goto(await serve(cwd, tool("vite"), ["preview"]));
  await expect.poll(() => logs.at(-1), PATIENTLY).toMatch(/done|uncaught/);
  return logs;
}

test.skipIf(!hasChromium)("EVAL works under a policy that forbids eval, and output goes to the console", async () => {
  const logs = await logsOfBuilt({
    "src/app.bcl": `EVAL 'PROC late WITH n DO RETURN [EXPR $n * 2] END'
SET op +
PUTSN "[EVAL late 4] "
PUTS [EXPR 1 $op 2] [CLOCK FORMAT 0 %Y GMT]
FOREACH command IN "AFTER 1" GETS "OPEN a" DO TRY EVAL $command CATCH why PUTS stderr $why END END
PUTSN partial
EXIT 1`,
    "src/main.js":
      'import "./app.bcl";\ntry { new Function("")(); } catch (error) { console.log("done", error.name); }',
  });
  expect(logs).toEqual([
    "log: 8 3 1970",
    "error: AFTER cannot wait here: compile with the async option",
    expect.stringMatching(/^error: GETS .*async option/),
    "error: OPEN is not available: this host has no files",
    "log: partial",
    "log: done EvalError",
  ]);
});

test.skipIf(!hasChromium)("with async, the page runs while BCL waits", async () => {
  const logs = await logsOfBuilt(
    {
      "src/app.bcl":
        "PROC tick DO PUTS tick END\nPROC ask DO AFTER 20; EVENT TIMER 1 tick; EVENT LOOP; RETURN [GETS] END",
      "src/main.js": `import app from "./app.bcl";
        app.create({ host: { read: async () => "done\\n" } }).procs.ask().then(console.log);
        console.log("not blocked");`,
    },
    { async: true },
  );
  expect(logs).toEqual(["log: not blocked", "log: tick", "log: done"]);
});

test.skipIf(!hasChromium).each(["dev", "preview"])(
  "queries, workers and a dependency, under vite %s",
  expectWholeAppToRun,
);
