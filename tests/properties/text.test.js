import { parse } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { commandRunner, runCompiled, runEvaluated } from "../support/execute.js";
import { generateProgram } from "./program-generator.js";

const SYNTAX = [
  ..." \t\n\"'[]{}()$\\;#@:,`",
  "${",
  "\r",
  "\0",
  "\u00a0",
  "\u2028",
  "“",
  "😀",
  "\ud800",
  "\udc80",
  "</script>",
];
const KEYWORDS =
  "IF THEN ELSE ELSEIF END FOR TO STEP DO PROC WITH SWITCH CASE DEFAULT TRY CATCH SET EXPR REGEXP ARRAY GLOBAL #: type proc integer a 1 +".split(
    " ",
  );
const fragment = fc.oneof(
  fc.constantFrom(...SYNTAX),
  fc.constantFrom(...KEYWORDS).map((word) => ` ${word} `),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const awkwardText = fc
  .array(fc.oneof(fc.constantFrom(...SYNTAX, "a", "0", "1"), fc.string({ unit: "binary", maxLength: 1 })), {
    maxLength: 10,
  })
  .map((parts) => parts.join(""));

function compilesOrExplains(source) {
  const { code, diagnostics } = compile(source);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(code === undefined).toBe(errors.length > 0);
  if (code !== undefined) parse(code, { ecmaVersion: 2022, sourceType: "module" });
  for (const { line, column, source: text } of diagnostics)
    expect(line >= 1 && column >= 1 && column <= text.length + 1).toBe(true);
}

test("arbitrary text compiles or gets diagnostics", () => {
  fc.assert(
    fc.property(fc.array(fragment, { maxLength: 30, size: "max" }), (parts) => compilesOrExplains(parts.join(""))),
    { seed: 1, numRuns: 5000 },
  );
});

test("arbitrary bytes compile or get diagnostics", () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 60, size: "max" }), compilesOrExplains), { seed: 2, numRuns: 1000 });
});

test("mutated programs compile or get diagnostics", () => {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(6), fragment), { minLength: 1, maxLength: 3 });
  const declarations = "#: a integer\n#: const b string[]\n#: type R {k: float}\n#: t array<integer, R>\n#: u R\n";
  const check = (seed, changes) => {
    let source = (seed % 3 ? "" : declarations) + generateProgram(seed).source;
    for (const [place, cut, added] of changes)
      source = source.slice(0, place % source.length) + added + source.slice((place % source.length) + cut);
    compilesOrExplains(source);
  };
  fc.assert(fc.property(fc.noBias(fc.nat()), edits, check), { seed: 3, numRuns: 600 });
});

test("any strings round-trip through the text of a list", () => {
  const element = commandRunner('LINDEX "[LIST %0 [LIST %1 %2]]" %3', 4);
  const index = commandRunner("LINDEX %0 %1", 2);
  const roundTrips = (a, b, c) => {
    expect(element(a, b, c, 0)).toBe(a);
    const inner = element(a, b, c, 1);
    expect([0, 1].map((at) => index(inner, at))).toEqual([b, c]);
  };
  fc.assert(fc.property(awkwardText, awkwardText, awkwardText, roundTrips), { seed: 4, numRuns: 3000 });
});

test("any keys and values round-trip through ARRAY GET and ARRAY SET", () => {
  const copy = commandRunner("ARRAY SET a %0", 1, 'ARRAY SET b "[ARRAY GET a]"; SET result [ARRAY GET b]');
  const asList = commandRunner("STRING CAT %0", 1);
  const key = fc.oneof(awkwardText, fc.stringMatching(/^-?\d{1,10}(,\d{1,5})?$/));
  const pairs = fc.uniqueArray(fc.tuple(key, awkwardText), { selector: ([name]) => name });
  fc.assert(
    fc.property(pairs, (entries) => void expect(copy(entries.flat())).toBe(asList(entries.flat()))),
    { seed: 5, numRuns: 2000 },
  );
});

test("any literal survives code generation, as a value, a name, a key and a comment", async () => {
  const survives = async (text) => {
    const written = text
      .replace(/[\\"$[]/g, "\\$&")
      .replace(/[\0\r\n\ud800-\udfff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const comment = text.replace(/[\r\n]/g, " ");
    const source = `# ${comment}\nSET v "${written}"\nSET "<${written}>" 1\nSET "k(${written})" 2\nPUTSN $v "${written}\${v}${written}" [SET "<${written}>"] $k($v)`;
    const expected = { out: `${text} ${text.repeat(3)} 1 2`, err: "" };
    expect(await runCompiled(source)).toEqual(expected);
    expect(await runEvaluated(source.replace(comment, ""))).toEqual(expected);
    expect(compile(source).code).not.toMatch(/<\/script|[\u2028\u2029]/i);
  };
  await fc.assert(fc.asyncProperty(awkwardText, survives), { seed: 6, numRuns: 500 });
});
