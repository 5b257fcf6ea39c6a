// What the debug build shows, with no formatter, in Chromium and under Node's inspector.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { hasChromium, newPage, serve } from "../support/browser.js";
import { PATIENTLY } from "../support/cli.js";
import { attach } from "../support/debugger.js";
import { inspect, untilCompiled } from "../support/inspector.js";
import { project, tool } from "../support/project.js";

const PROGRAM = `SET grid(1,2) 1.5
PROC twice WITH n DO
  RETURN [EXPR $n * 2]
END
PROC fill WITH size class DO
  GLOBAL grid
  SET Names [LIST ana [LIST 1 2]]
  FOR 1 TO $size DO
    SET cell($__FOR,x) [twice $__FOR]; INCR sum $__FOR
  END
  FOREACH name IN $names DO
    IF $name == "ana" THEN SET cell(__proto__) $name END
  END
  SWITCH $class DO
    CASE first LAPPEND names eva
  END
  TRY ERROR no CATCH why UNSET cell(1,x) END
  WHILE [LLENGTH $names] > $sum - 1 AND $size DO INCR sum END; RETURN $grid(1,2)
END
PROC dynamic WITH name DO
  GLOBAL grid
  FOR 1 TO 2 DO FOREACH each IN $__FOR DO SET own(k) 1 END END
  EVAL "SET $name 5; SET own(j) \\[LIST a b\\]; SET grid(3,4) 0"
  RETURN $own(k)
END
PROC share WITH total people DO
  SET parts [LIST $total $people]
  RETURN [EXPR $total / $people]
END
PROC divide WITH people DO
  RETURN [share 90 $people]
END
`;

/** The stops of Step Into. A call adds three: at the PROC's head, at its return, and back in the calling command. */
const FOR_PASS = "8:3 9:5 2:1 3:3 3:16 9:14 9:40";
const STEPS = `7:3 ${FOR_PASS} ${FOR_PASS} 8:3 11:3 12:5 12:28 11:3 12:5 11:3 14:3 15:16 17:7 17:22 17:26 18:9 18:50 18:9 18:64`;
const STEPS_WITH_EVAL = "21:3 22:3 22:17 22:43 22:17 22:3 22:17 22:43 22:17 22:3 22:3 23:3 24:3";

/** Each check starts with the program running, and `start(proc, ...args)` makes it call that PROC. */
async function checkDebugging(session, debug, start) {
  const resume = () => session.send("Debugger.resume");
  const visible = async (frame, isWanted) => {
    const all = Object.entries(await debug.variables(frame, isWanted));
    const ours = all.map(([name]) => name).filter((name) => name.startsWith("$"));
    return { ours, bcl: Object.fromEntries(all.filter(([name]) => !ours.includes(name))) };
  };

  async function stepsTo(lastLine, lastColumn) {
    const stops = [];
    for (let [frame] = await debug.nextPause(); ; [frame] = await debug.step("Into")) {
      const { line, column } = await debug.positionOf(frame);
      stops.push(`${line}:${column}`);
      if ((line === lastLine && column === lastColumn) || stops.length > 60) return { frame, stops: stops.join(" ") };
    }
  }

  await start("fill", 2, "first");
  let { frame, stops } = await stepsTo(18, 64);
  expect.soft(stops).toBe(STEPS);
  expect.soft(await visible(frame)).toEqual({
    bcl: {
      size: 2,
      class: "first",
      Names: ["ana", [1, 2], "eva"],
      cell: { "2,x": 4 },
      sum: 4,
      name: [1, 2],
      why: "no",
    },
    ours: ["$call"],
  });
  const globals = await visible(frame, ({ name }) => name === "program");
  expect.soft(Object.entries(globals.bcl).filter(([, value]) => value !== "ƒ")).toEqual([["grid", { "1,2": 1.5 }]]);
  expect.soft(globals.ours.length).toBeLessThanOrEqual(3);
  await resume();

  await start("dynamic", "made");
  ({ frame, stops } = await stepsTo(24, 3));
  expect.soft(stops).toBe(STEPS_WITH_EVAL);
  expect.soft(await visible(frame)).toEqual({
    bcl: { name: "made", each: 2, __FOR: 2, grid: { "1,2": 1.5, "3,4": 0 }, own: { k: 1, j: ["a", "b"] } },
    ours: ["$call", "$frame", "$others"],
  });
  expect.soft((await debug.variables(frame)).$others).toEqual({ made: 5 });
  await resume();

  await start("divide", 0);
  const all = await debug.nextPause();
  // DevTools opens the top frame, even one that it ignores.
  expect.soft(await debug.placeOf(all[0])).toBe("a.bcl:28");
  const frames = await debug.shownFrames(all);
  expect.soft(await Promise.all(frames.slice(0, 2).map(debug.placeOf))).toEqual(["a.bcl:28", "a.bcl:31"]);
  expect.soft((await visible(frames[0])).bcl).toEqual({ total: 90, people: 0, parts: [90, 0] });
  await resume();
}

async function setBreakpoints(session, debug) {
  await session.send("Debugger.setPauseOnExceptions", { state: "uncaught" });
  for (const line of [7, 21]) await debug.breakAt("a.bcl", line);
}

test.skipIf(!hasChromium)("in Chromium, under Vite's dev server", async () => {
  const cwd = project({
    "a.bcl": PROGRAM,
    "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    "main.js": `import * as a from "./a.bcl";
globalThis.start = (name, args) => void setTimeout(() => a[name](...args));
globalThis.attempt = () => { try { a.divide(0); } catch ({ file, line, column, frames }) { return [file, line, column, frames.length]; } };`,
    "vite.config.js": 'import bcl from "bcl-js/vite";\nexport default { plugins: [bcl()], cacheDir: ".cache" };',
  });
  const { page, logs } = await newPage();
  const session = await page.context().newCDPSession(page);
  const debug = await attach(session);
  await page.goto(await serve(cwd, tool("vite"), []));
  await page.waitForFunction("globalThis.attempt");
  await setBreakpoints(session, debug);
  const evaluate = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, returnByValue: true })).result.value;
  await checkDebugging(session, debug, (name, ...args) => evaluate(`start("${name}", ${JSON.stringify(args)})`));
  await expect.poll(() => logs, PATIENTLY).toEqual(["uncaught: divide by zero"]);
  expect(await evaluate("attempt()")).toEqual(["a.bcl", 28, 10, 2]);
  expect(debug.pendingPauses()).toBe(0);
});

test("under Node's inspector, with bcl run", async () => {
  const cwd = project({ "a.bcl": `${PROGRAM}fill 2 first\ndynamic made\ndivide 0\n` });
  const { session, debug, program, detach } = await inspect(cwd, [tool("bcl"), "a.bcl"]);
  await untilCompiled(session, debug);
  await setBreakpoints(session, debug);
  await session.send("Debugger.resume");
  await checkDebugging(session, debug, () => {});
  await expect.poll(program.text, PATIENTLY).toMatch(/a.bcl:28:10: error: divide by zero.*Waiting for the debugger/s);
  expect(debug.pendingPauses()).toBe(0);
  detach();
  expect(await program.ended).toBe(1);
});

test("the map gives a BCL name only to that variable, since debuggers rename by it", () => {
  const { code, map } = compile(PROGRAM, { debug: true });
  const lines = code.split("\n");
  const renamed = new Set();
  eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, name }) => {
    const identifier = /^[\w$]*/.exec(lines[generatedLine - 1].slice(generatedColumn))[0];
    if (name && identifier !== "function" && identifier.toLowerCase() !== name.toLowerCase())
      renamed.add(`${identifier} as ${name}`);
  });
  expect([...renamed]).toEqual(["class_ as class"]);
});
