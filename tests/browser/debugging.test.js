// Breakpoints, steps and stacks through source maps. debug-build.test.js has what the debug build adds.
import { expect, test } from "vitest";
import { hasChromium, newPage, serve } from "../support/browser.js";
import { execute, PATIENTLY } from "../support/cli.js";
import { attach } from "../support/debugger.js";
import { inspect, untilCompiled } from "../support/inspector.js";
import { project, TAX, tool } from "../support/project.js";

function app(build) {
  return project({
    ...TAX,
    "index.html": '<link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>',
    "src/main.js": 'import { gross } from "./tax.bcl";\nglobalThis.call = (net) => `${gross(net)}`;',
    "vite.config.js": `import bcl from "bcl-js/vite";\nexport default { plugins: [bcl()], cacheDir: ".cache", build: ${JSON.stringify(build)} };`,
  });
}

/** Debugs `gross(100)` of the tax program. `call` starts it and `stackOfError` gives the stack of `gross("x")`. */
async function debugTax(session, debug, call, stackOfError) {
  await debug.breakAt("tax.bcl", 3);
  const result = call();
  let frames = await debug.nextPause();
  const places = [await debug.placeOf(frames[0])];
  while (places.at(-1) !== "tax.bcl:6" && places.length < 10) {
    frames = await debug.step("Over");
    places.push(await debug.placeOf(frames[0]));
  }
  const locals = await debug.variables(frames[0]);
  await session.send("Debugger.setBreakpointsActive", { active: false });
  await session.send("Debugger.resume");
  return { places, locals, result: await result, stack: await debug.mapStack(await stackOfError()) };
}

const DEBUGGED_TAX = {
  places: ["tax.bcl:3", "tax.bcl:4", "tax.bcl:5", "tax.bcl:6"],
  locals: { net: 100, rate: 0.25, Label: "net 100", total: 125 },
  result: "125",
};

const STACK_OF_ERROR = '(() => { try { call("x"); } catch (error) { return error.stack; } })()';

async function debugPage(url) {
  const { page } = await newPage();
  const session = await page.context().newCDPSession(page);
  const debug = await attach(session);
  await page.goto(url);
  await page.waitForFunction("globalThis.call");
  return debugTax(
    session,
    debug,
    () => page.evaluate("call(100)"),
    () => page.evaluate(STACK_OF_ERROR),
  );
}

const IN_A_PAGE = { ...DEBUGGED_TAX, stack: ["tax.bcl:5", "main.js:2"] };

test.skipIf(!hasChromium)("Vite's dev server", async () => {
  expect(await debugPage(await serve(app({}), tool("vite"), []))).toMatchObject(IN_A_PAGE);
});

test.skipIf(!hasChromium)("a production build that is not minified", async () => {
  const cwd = app({ sourcemap: true, minify: false });
  expect(execute(cwd, tool("vite"), ["build"]).status).toBe(0);
  expect(await debugPage(await serve(cwd, tool("vite"), ["preview"]))).toMatchObject(IN_A_PAGE);
});

test.skipIf(!hasChromium)("a production build with Vite's defaults", async () => {
  const cwd = app({ sourcemap: true });
  expect(execute(cwd, tool("vite"), ["build"]).status).toBe(0);
  expect(await debugPage(await serve(cwd, tool("vite"), ["preview"]))).toMatchObject(IN_A_PAGE);
});

test("node --inspect, on a built file", async () => {
  const cwd = project({
    ...TAX,
    "app.js":
      'import { gross } from "./out.js";\nglobalThis.call = gross;\nconsole.log("ready");\nsetInterval(() => {}, 1000);',
  });
  execute(cwd, tool("bcl"), ["build", "src/tax.bcl", "-o", "out.js"]);
  const { session, debug, program } = await inspect(cwd, ["app.js"]);
  await session.send("Debugger.resume");
  await expect.poll(program.text, PATIENTLY).toContain("ready");
  const evaluate = async (expression) => (await session.send("Runtime.evaluate", { expression })).result.value;
  expect(
    await debugTax(
      session,
      debug,
      () => evaluate("call(100)"),
      () => evaluate(STACK_OF_ERROR),
    ),
  ).toMatchObject({ ...DEBUGGED_TAX, stack: ["tax.bcl:5"] });
});

test("node --inspect, on bcl run --no-debug, through loops and into a PROC", async () => {
  const source =
    "PROC twice WITH n DO\n  RETURN [EXPR $n * 2]\nEND\nSET sum 0\nFOR 1 TO 2 DO\n  IF $__FOR == 1 THEN\n    INCR sum\n  ELSE\n    twice 4\n  END\nEND\nPUTS $sum\n";
  const { session, debug } = await inspect(project({ "a.bcl": source }), [tool("bcl"), "run", "--no-debug", "a.bcl"]);
  await untilCompiled(session, debug);
  await debug.breakAt("a.bcl", 4);
  await session.send("Debugger.resume");
  const lines = [await debug.placeOf((await debug.nextPause())[0])];
  for (let steps = 0; lines.at(-1) !== "a.bcl:12" && steps < 30; steps++) {
    const place = await debug.placeOf((await debug.step(lines.at(-1) === "a.bcl:9" ? "Into" : "Over"))[0]);
    // A loop's head has several stops, which debuggers show as one.
    if (place !== lines.at(-1)) lines.push(place);
  }
  expect(lines.map((place) => Number(place?.slice(6)))).toEqual([4, 5, 6, 7, 5, 6, 9, 2, 5, 12]);
});
