import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { background, node, PATIENTLY } from "../support/cli.js";
import { read, writeFiles } from "../support/folders.js";
import { NESTED_REPETITION, project, QUERIES, QUERIES_MAIN, QUERIES_PRINT, TAX } from "../support/project.js";

/** Each script builds src/main.js into dist/out.js for a browser, and goes on watching if it is given an argument. */
const BUILDS = {
  vite: `import { build } from "vite";
    await build({ configFile: false, logLevel: "warn", plugins: [bcl()], build: { watch: watches ? {} : null, sourcemap: true, modulePreload: false,
      rolldownOptions: { input: "src/main.js", output: { entryFileNames: "out.js" } } } });`,
  rollup: `import { rollup, watch } from "rollup";
    const options = { input: "src/main.js", plugins: [bcl()], output: { file: "dist/out.js", sourcemap: true } };
    if (watches) watch(options).on("event", ({ error }) => error && console.error(error.message));
    else await (await rollup(options)).write(options.output);`,
  esbuild: `import { build, context } from "esbuild";
    const options = { entryPoints: ["src/main.js"], outfile: "dist/out.js", bundle: true, minify: true, format: "esm", sourcemap: true, plugins: [bcl()] };
    await (watches ? (await context(options)).watch() : build(options));`,
  webpack: `import webpack from "webpack";
    webpack({ mode: "production", watch: watches, entry: "./src/main.js", output: { filename: "out.js" }, devtool: "source-map",
      optimization: { minimize: minifies }, performance: false, plugins: [bcl()] }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) console.error(error ?? stats.toString("errors-warnings"));
      process.exitCode = error || stats.hasErrors() ? 1 : 0;
    });`,
};

const MAIN = `import { BclError } from "bcl-js/runtime";
import { gross } from "./tax.bcl";
console.log(gross(100));
try { gross("x"); } catch (error) { console.log(error instanceof BclError, error.file, error.line, error.column); }`;

function projectFor(name, files) {
  // webpack is slow to minify, so it does that only for the common program.
  const script = `import bcl from "bcl-js/${name}";\nconst minifies = ${!files};\nconst watches = process.argv.length > 2;\n${BUILDS[name]}`;
  return project({ "build.js": script, "src/main.js": MAIN, ...TAX, ...files });
}

describe.each(Object.keys(BUILDS))("%s", (name) => {
  test("bundles a module with its positions, map and types", () => {
    const cwd = projectFor(name);
    expect(node(cwd, ["build.js"])).toMatchObject({ status: 0, err: expect.stringMatching(/^\s*$/) });
    expect(node(cwd, ["dist/out.js"]).out).toBe("125\ntrue src/tax.bcl 5 19\n");
    expect(read(cwd, "dist/out.js")).not.toContain(cwd);
    expect(read(cwd, "dist/out.js")).not.toContain("RE2JS");
    expect(read(cwd, "src/tax.bcl.d.ts")).toContain("gross: (net: BclInput) => string");
    const { sources, sourcesContent } = JSON.parse(read(cwd, "dist/out.js.map"));
    const paths = sources.map((source) =>
      name === "webpack" ? resolve(cwd, source.replace(/^webpack:\/\/[^/]*\//, "")) : resolve(cwd, "dist", source),
    );
    for (const [path, text] of Object.entries(TAX)) expect(sourcesContent[paths.indexOf(join(cwd, path))]).toBe(text);
  });

  test("needs no configuration for EVAL, LOAD or commands that use Node, and shows warnings", () => {
    const cwd = projectFor(name, {
      "src/main.js": 'import "./app.bcl";',
      "src/app.bcl": "LOAD 'lib/1%41 x.js'\nPUTS [EVAL x] [FILE EXISTS build.js] [EXEC echo hi]\nRETURN\nPUTS dead",
      "src/lib/1%41 x.js": "export const x = () => 42;",
    });
    const { status, err } = node(cwd, ["build.js"]);
    expect([status, err]).toEqual([0, expect.stringContaining("src/app.bcl:4:1: warning[unreachable]")]);
    expect(err).toMatch(/src\/app.bcl:2:\d+: warning\[links-evaluator\]: .* EVAL/);
    expect(err).not.toContain("node:");
    expect(node(cwd, ["dist/out.js"]).out).toBe("42 1 hi\n");
  });

  test("takes options from queries and from the project, and links the engine that a pattern needs", () => {
    const cwd = projectFor(name, {
      ...QUERIES,
      "package.json": '{ "type": "module", "bcl": { "files": { "src/old": { "compat": true } } } }',
      "src/old/a.bcl": `PUTSN $missing\n${NESTED_REPETITION}`,
      "src/main.js": `import "./old/a.bcl?timelimit=5";\n${QUERIES_MAIN}`,
    });
    const { status, err } = node(cwd, ["build.js"]);
    expect([status, err]).toEqual([
      0,
      expect.stringContaining('"timelimit" is not an option: did you mean timeLimit?'),
    ]);
    expect(node(cwd, ["dist/out.js"]).out).toBe(`0\n${QUERIES_PRINT}`);
  });

  test("stops at a type error in a SOURCEd file", () => {
    const cwd = projectFor(name, { "src/lib/rates.blb": "#: n integer\nSET n x\nPROC rateFor WITH k DO END" });
    expect(node(cwd, ["build.js"])).toMatchObject({
      status: 1,
      err: expect.stringContaining("src/lib/rates.blb:2:7: error[type-mismatch]"),
    });
  });

  test("rebuilds when a SOURCEd file changes, after an error too", async () => {
    const cwd = projectFor(name, {});
    const watcher = background(cwd, process.execPath, ["build.js", "watch"]);
    const firstLine = () => existsSync(join(cwd, "dist/out.js")) && node(cwd, ["dist/out.js"]).out.split("\n")[0];
    // A watcher may start listening a moment after its build ends, so each save is repeated until it shows.
    const saveUntil = (text, observe) =>
      expect
        .poll(() => observe() || writeFiles(cwd, { "src/lib/rates.blb": text }), { ...PATIENTLY, interval: 1000 })
        .toBe(true);
    await expect.poll(firstLine, PATIENTLY).toBe("125");
    await saveUntil("WHILE 1 DO", () => watcher.text().includes("unclosed-block"));
    await saveUntil(TAX["src/lib/rates.blb"].replace("0.25", "0.5"), () => firstLine() === "150");
  });
});

test("require gives each plugin, which is also its own default", () => {
  const script = `for (const name of ${JSON.stringify(Object.keys(BUILDS))}) {
    const bcl = require("bcl-js/" + name);
    console.log(typeof bcl(), bcl.default === bcl);
  }`;
  expect(node(project({ "config.cjs": script }), ["config.cjs"]).out).toBe("object true\n".repeat(4));
});

describe.each(["vite", "esbuild"])("minified by %s and gzipped", (name) => {
  const RICHER = `ARRAY SET rates "standard 0.21 reduced 0.1"
PROC gross WITH net @kind DO
  GLOBAL rates
  IF NOT [INFO EXISTS kind] THEN SET kind standard END
  IF $net < 0 THEN ERROR negative END
  RETURN [EXPR round($net * (1 + $rates($kind)) * 100) / 100]
END`;

  test.each([
    ["hello world", 1536, 'import "./hello.bcl";', "Hello, world\n"],
    [
      "a PROC, an array and arithmetic",
      4096,
      'import { gross } from "./richer.bcl"; console.log(gross(100));',
      "121\n",
    ],
    [
      "a plain one, with the default export",
      4096,
      'import tax from "./plain.bcl"; console.log(tax.procs.gross(100, "a"));',
      "121\n",
    ],
  ])("%s is at most %d bytes", (_, limit, main, out) => {
    const cwd = projectFor(name, {
      "src/main.js": main,
      "src/hello.bcl": 'PUTS "Hello, world"',
      "src/richer.bcl": RICHER,
      "src/plain.bcl":
        "SET rates(a) 0.21\nPROC gross WITH net kind DO\n  GLOBAL rates\n  RETURN [EXPR $net * (1 + $rates($kind))]\nEND",
    });
    node(cwd, ["build.js"]);
    expect(node(cwd, ["dist/out.js"]).out).toBe(out);
    expect(gzipSync(read(cwd, "dist/out.js").replace(/\/\/# source.*/, "")).length).toBeLessThanOrEqual(limit);
  });
});
