import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { execute, node } from "../support/cli.js";
import { folder, root } from "../support/folders.js";
import { NESTED_REPETITION, project, TAX, tool } from "../support/project.js";

test("the tarball gives a working command and library", () => {
  const cwd = project({
    "a.bcl": "LOAD x.mjs\nPUTS [EVAL x] # bcl-ignore links-evaluator",
    "x.mjs": "export const x = () => 42;",
    "api.js": 'import * as api from "bcl-js"; console.log(Object.keys(api), api.compile("PUTS a").map.version);',
  });
  expect(execute(cwd, tool("bcl"), ["a.bcl"]).out).toBe("42\n");
  for (const flags of [[], ["--bundle"]]) {
    expect(execute(cwd, tool("bcl"), ["build", "a.bcl", ...flags])).toEqual({ status: 0, out: "", err: "" });
    expect(node(cwd, ["a.js"])).toEqual({ status: 0, out: "42\n", err: "" });
  }
  expect(node(cwd, ["api.js"]).out).toBe("[ 'compile', 'formatDiagnostic' ] 3\n");
});

test("the package holds its code caches, and no path of the machine that built it", () => {
  const cwd = folder();
  execute(cwd, "tar", ["xzf", inject("tarball")]);
  const files = readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  expect(files.filter((path) => path.endsWith(".cache"))).toHaveLength(2);
  expect(files.filter((path) => readFileSync(path).includes(root))).toEqual([]);
});

test("a git URL gives a working command", { timeout: 300_000 }, () => {
  const repository = folder();
  const files = execute(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).out.split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  const git = (...args) =>
    execute(repository, "git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args]);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]]) expect(git(...args).status).toBe(0);
  const cwd = folder({ "package.json": "{}" });
  expect(execute(cwd, "npm", ["install", "--prefer-offline", `git+file://${repository}`])).toMatchObject({ status: 0 });
  expect(execute(cwd, join(cwd, "node_modules/.bin/bcl"), ["-e", "PUTS [EXPR 6 * 7]"]).out).toBe("42\n");
});

test("node --import bcl-js/register imports .bcl files", () => {
  const cwd = project({
    ...TAX,
    "odd.bcl":
      'PROC then DO RETURN t END\nPROC my-name DO RETURN <$t(key)> END\nSET t(KEY) ""\nPROC class DO RETURN c END\nPUTSN loaded\nEXIT 9',
    "bad.bcl": "\nIF 1 THEN",
    "app.js": `import { BclError } from "bcl-js/runtime";
      import { gross } from "./src/tax.bcl";
      const odd = await import("./odd.bcl?compat");
      console.log("", gross(100), odd["my-name"](), odd.class(), odd.default.procs.then());
      try { gross("x"); } catch (error) { console.log(error instanceof BclError, error.stack.includes("src/tax.bcl:5:")); }
      await import("./bad.bcl").catch((error) => console.log(error.message.split("\\n")[0]));`,
  });
  expect(node(cwd, ["--enable-source-maps", "--import", "bcl-js/register", "app.js"])).toEqual({
    err: "",
    status: 0,
    out: "loaded 125 <> c t\ntrue true\nbad.bcl:2:1: error[unclosed-block]: this IF is never closed\n",
  });
});

test("the loader follows links, and LOADs any path", () => {
  const cwd = project({
    "real/a.bcl": "SOURCE lib.blb\nLOAD 'c# 100%41?/x.js'\nPUTS [x]",
    "real/lib.blb": NESTED_REPETITION,
    "real/c# 100%41?/x.js": "export const x = () => 42;",
    "app.js": 'import "./link.bcl";',
  });
  symlinkSync("real/a.bcl", join(cwd, "link.bcl"));
  for (const flags of [[], ["--preserve-symlinks"]])
    expect(node(cwd, [...flags, "--import", "bcl-js/register", "app.js"])).toEqual({
      status: 0,
      out: "0\n42\n",
      err: "",
    });
});

test("strict tsc checks a consumer of each kind of declaration", () => {
  const typed = `#: proc mean(xs: integer[], @scale: float) -> float
PROC mean WITH xs @scale DO RETURN 1.5 END
PROC slow-echo WITH class DO AFTER 1; RETURN $class END
PROC Instance DO END`;
  const consumer = (path) => `import lib, { mean, Instance, "slow-echo" as echo } from "${path}";
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    export const exact: Same<typeof mean, (xs: number[], scale?: number) => number> = true;
    export const texts: [Promise<string>, string] = [echo([1, ["a"], true]), Instance()];
    export const other: number = lib.create({ host: { write() {} }, commands: { up: (text) => text.toUpperCase() } }).procs.mean([1]);
    // @ts-expect-error
    mean(["1"]);
    // @ts-expect-error
    lib.procs.missing();`;
  const compilerOptions = { strict: true, noEmit: true, module: "preserve", target: "es2022", types: [] };
  const cwd = project({
    "typed.bcl": typed,
    "built.ts": consumer("./out/typed.js"),
    "package.json": '{ "type": "module", "bcl": { "files": { "typed.bcl": { "async": true } } } }',
    "plugins.ts": ["vite", "rollup", "esbuild", "webpack", "bun"]
      .map((name) => `import ${name} from "bcl-js/${name}";\n${name}({ timeLimit: 1, dts: false });`)
      .join("\n"),
    "imported.ts": consumer("./typed.bcl"),
    "api.ts": `import { compile, type Diagnostic } from "bcl-js";
      import { BclError, type Host, nodeHost } from "bcl-js/runtime";
      export const found: readonly Diagnostic[] = compile("", { compat: true }).diagnostics;
      export const host: Host = { ...nodeHost(), write() {} };
      export const line: number | undefined = new BclError("").line;`,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  execute(cwd, tool("bcl"), ["build", "typed.bcl", "--out-dir", "out", "--dts", "--async"]);
  execute(cwd, tool("bcl"), ["types", "."]);
  expect(execute(cwd, tool("tsc"), [])).toEqual({ status: 0, out: "", err: "" });
  execute(cwd, tool("bcl"), ["types", ".", "--nodenext"]);
  const nodenext = ["--module", "nodenext", "--allowArbitraryExtensions"];
  expect(execute(cwd, tool("tsc"), nodenext)).toEqual({ status: 0, out: "", err: "" });

  const alone = folder({
    "typed.bcl": typed,
    "built.ts": consumer("./typed.js"),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  execute(alone, tool("bcl"), ["build", "typed.bcl", "--dts", "--async"]);
  expect(execute(alone, tool("tsc"), [])).toEqual({ status: 0, out: "", err: "" });
});
