// Which tools make the debug build by themselves. tests/browser has what a debugger then sees.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node } from "../support/cli.js";
import { project } from "../support/project.js";

const FILES = {
  "a.bcl": "PUTS [EXPR 1 / [ARGV]]",
  "b.bcl": "PUTS [EXPR 1 / [ARGV]]",
  "main.js": 'import "./a.bcl?lazy";\nimport "./b.bcl?lazy&debug=false";',
};
const debugged = (code) => [...new Set([...code.matchAll(/DebugCall\(\\?"(\w+\.bcl)/g)].map(([, name]) => name))];

test("webpack's development mode", () => {
  const cwd = project({
    ...FILES,
    "build.js": `import webpack from "webpack";
      import bcl from "bcl-js/webpack";
      webpack({ mode: process.argv[2], entry: "./main.js", plugins: [bcl()] }, () => {});`,
  });
  const built = (mode) => node(cwd, ["build.js", mode]) && readFileSync(join(cwd, "dist/main.js"), "utf8");
  expect(["development", "none"].map((mode) => debugged(built(mode)))).toEqual([["a.bcl"], []]);
});

test("the loader under Node's debugger", () => {
  const cwd = project({
    ...FILES,
    "sources.js": `import { Session } from "node:inspector";
      import "./main.js";
      const session = new Session();
      session.connect();
      session.on("Debugger.scriptParsed", ({ params: { url, scriptId } }) => {
        if (url.includes(".bcl")) session.post("Debugger.getScriptSource", { scriptId }, (_, got) => console.log(got.scriptSource));
      });
      session.post("Debugger.enable");`,
  });
  const sources = (flags) => node(cwd, [...flags, "--import", "bcl-js/register", "sources.js"]).out;
  const [inspected, plain] = [sources(["--inspect=127.0.0.1:0"]), sources([])];
  expect(plain).toContain("function program");
  expect([debugged(inspected), debugged(plain)]).toEqual([["a.bcl"], []]);
});
