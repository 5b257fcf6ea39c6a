import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { bcl, node } from "../support/cli.js";
import { folder } from "../support/folders.js";

const FILES = {
  "src/main.bcl": `SOURCE lib/math.blb
SET title "\u2028 año [my-square 3]"
FOR 1 TO [LLENGTH $title] DO
  IF [EXPR $__FOR > 1] THEN PUTS [STRING TOUPPER $title] ELSE CONTINUE END
END
ARRAY SET t [LIST a [EXPR 1 + [my-square [LLENGTH a]]]]
`,
  "src/lib/math.blb": "PROC my-square WITH class DO\n  INCR calls\n  RETURN [EXPR $class * $class]\nEND\n",
};

function placeOf(text, needle, source) {
  const before = text.slice(0, text.indexOf(needle)).split("\n");
  expect(text).toContain(needle);
  return { line: before.length, column: before.at(-1).length, ...(source && { source }) };
}

describe.each(["node", "bundler"])("for %s", async (target) => {
  const { code, map } = compile(FILES["src/main.bcl"], {
    filename: "src/main.bcl",
    readFile: (path) => FILES[path],
    target,
  });
  const consumer = await new SourceMapConsumer(map);

  test.each([
    ["arrayFill(t", "src/main.bcl", "ARRAY", null],
    ["title = `", "src/main.bcl", "SET title", null],
    ["for (let __FOR", "src/main.bcl", "FOR", null],
    ["listLength(", "src/main.bcl", "[LLENGTH $title", null],
    ["stringToUpper(", "src/main.bcl", "[STRING", null],
    ["continue;", "src/main.bcl", "CONTINUE", null],
    ["calls = ", "src/lib/math.blb", "INCR", null],
    ["class_) {", "src/lib/math.blb", "class", "class"],
    ["my_square(class_", "src/lib/math.blb", "PROC", "my-square"],
  ])("%s comes from %s at %s", (generated, source, original, name) => {
    const from = code.indexOf("function program");
    const position = placeOf(code.slice(0, from).replace(/./g, " ") + code.slice(from), generated);
    expect(consumer.originalPositionFor(position)).toEqual({ ...placeOf(FILES[source], original, source), name });
  });

  test("every command and every substitution leads to code, and back to its line", () => {
    const starts = /\[|\b(SOURCE|SET(?= title)|FOR|IF|PUTS|CONTINUE|ARRAY|PROC|INCR|RETURN)\b|\$(?=title|class)/g;
    for (const [source, text] of Object.entries(FILES)) {
      const mapped = [];
      consumer.eachMapping(
        (each) => each.source === source && mapped.push(`${each.originalLine}:${each.originalColumn}`),
      );
      text.split("\n").forEach((content, at) => {
        for (const { index: column } of content.matchAll(starts)) {
          expect(mapped).toContain(`${at + 1}:${column}`);
          const generated = consumer.generatedPositionFor({ source, line: at + 1, column });
          expect(consumer.originalPositionFor(generated)).toMatchObject({ source, line: at + 1 });
        }
      });
    }
  });

  test("code that the compiler adds maps to nothing", () => {
    expect(consumer.originalPositionFor(placeOf(code, "return main")).source).toBeNull();
  });
});

test("a built map has relative paths and the sources' text", () => {
  const cwd = folder(FILES);
  bcl(cwd, ["build", join(cwd, "src/main.bcl"), "-o", "dist/js/main.js"]);
  const map = JSON.parse(readFileSync(join(cwd, "dist/js/main.js.map"), "utf8"));
  expect(map.file).toBe("main.js");
  expect(Object.fromEntries(map.sources.map((source, at) => [source, map.sourcesContent[at]]))).toEqual({
    "../../src/main.bcl": FILES["src/main.bcl"],
    "../../src/lib/math.blb": FILES["src/lib/math.blb"],
  });
});

test("node --enable-source-maps shows .bcl lines in JavaScript's own stack traces", () => {
  const cwd = folder({
    ...FILES,
    "app.mjs":
      'import { "my-square" as square } from "./out.js"; try { square("x"); } catch (error) { console.error(error.stack); }',
  });
  bcl(cwd, ["build", "src/lib/math.blb", "-o", "out.js"]);
  expect(node(cwd, ["--enable-source-maps", "app.mjs"]).err).toContain(
    `at my-square (${join(cwd, "src/lib/math.blb")}:3:16)`,
  );
});
