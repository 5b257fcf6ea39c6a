import { basename, join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bcl, node } from "../support/cli.js";
import { folder, read } from "../support/folders.js";
import { NESTED_REPETITION } from "../support/project.js";

test("no text in a bundle can end a script element or swallow its end, and positions stay exact", () => {
  const cwd = folder({
    "a.bcl": `LOAD x.mjs\nPUTS "</script> <!-- <SCRIPT>" [x]\nPUTS [LIST "é😀</script></script>" [EXPR 1 / [ARGV]]]`,
    "x.mjs": 'export const x = () => `</sCript>${/(?<!--)(?<script><script)/u.exec("<script").groups.script}`;',
  });
  bcl(cwd, ["build", "a.bcl", "--bundle", "--source-map", "inline"]);
  expect(read(cwd, "a.js")).not.toMatch(/<\/?script|<!--/i);
  expect(node(cwd, ["a.js", "0"])).toMatchObject({
    out: "</script> <!-- <SCRIPT> </sCript><script\n",
    err: expect.stringMatching(/^a.bcl:3:36: error: divide by zero\n.*\n.*\n {4}at a.bcl:3:36\n$/),
  });
});

test.each(["--debug", "--no-debug"])(
  "without its map, a bundle made with %s places an error, by no path of this machine",
  (flag) => {
    const home = folder({ "a.bcl": "SOURCE lib/b.blb\nb", "lib/b.blb": "PROC b DO ERROR boom END" });
    bcl(folder(), ["build", join(home, "a.bcl"), "--bundle", "--source-map", "none", flag]);
    expect(read(home, "a.js")).not.toContain(basename(home));
    expect(node(home, ["a.js"]).err).toBe("lib/b.blb:1:11: error: boom\n    at b (lib/b.blb:1:11)\n    at a.bcl:2:1\n");
  },
);

test("the program keeps its statements and variables, and a LOADed module its CommonJS and Node's modules", () => {
  const cwd = folder({
    "a.bcl":
      "LOAD x.cjs\nLOAD y.mjs\nPROC p WITH n DO\n  SET twice [EXPR $n * 2]\n  RETURN $twice\nEND\nPUTS [p 2] [x] [y]",
    "x.cjs": 'exports.x = () => require("node:path").basename("a/x");',
    "y.mjs": 'import { basename } from "node:path";\nexport const y = () => basename("a/y");',
  });
  for (const output of ["out/a.mjs", "out/a.cjs"]) {
    expect(bcl(cwd, ["build", "a.bcl", "--bundle", "-o", output]).err).toBe("");
    expect(read(cwd, output)).toContain("twice = ");
    expect(node(cwd, [output]).out).toBe("4 x y\n");
    expect(JSON.parse(read(cwd, `${output}.map`)).sources.sort()).toEqual([
      "../a.bcl",
      "../x.cjs",
      "../y.mjs",
      "bcl-js/core.js",
    ]);
  }
});

test("a bundle says what linked the evaluator", () => {
  const cwd = folder({ "a.bcl": "PUTS a\nSOURCE lbi.blb", "lib.blb": "" });
  const { status, err } = bcl(cwd, ["build", "a.bcl", "--bundle"]);
  expect([status, err]).toEqual([0, expect.stringMatching(/^a.bcl:2:\d: warning\[missing-source\]/)]);
  expect(err).toMatch(/^a.bcl:2:1: warning\[links-evaluator\]: .*a SOURCE that is read at run time$/m);
});

test("an iife may wait at its top level, and holds the engine that a pattern needs", async () => {
  const cwd = folder({ "a.bcl": `AFTER 1\n${NESTED_REPETITION}` });
  const { out } = bcl(cwd, ["build", "a.bcl", "--format", "iife", "--async", "-o", "-"]);
  expect(
    await new Promise((log) => runInNewContext(out, { console: { log }, setTimeout, clearTimeout, performance })),
  ).toBe("0");
});

test("an import that cannot be found stops the build", () => {
  const cwd = folder({ "a.bcl": "LOAD x.mjs", "x.mjs": 'export { x } from "no-such-package";' });
  expect(bcl(cwd, ["build", "a.bcl", "--bundle"])).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^bcl: cannot bundle: .*no-such-package/s),
  });
});
