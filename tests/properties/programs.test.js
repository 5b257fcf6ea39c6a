// long-run.js compares many more, and seeded-bugs.js shows that these comparisons can fail.
import { expect, test } from "vitest";
import * as evaluator from "../../dist/evaluator.js";
import { compile } from "../../dist/index.js";
import * as runtime from "../../dist/runtime.js";
import { comparer, GENERATORS } from "./agreement.js";

const COUNT = Number(process.env.BCL_PROGRAMS ?? 400);

test.each(Object.keys(GENERATORS))("generated %s programs behave alike compiled and evaluated", async (generator) => {
  const compare = comparer({ compile, runtime, evaluator });
  let lines = 0;
  for (let seed = 0; seed < COUNT; seed++) {
    const { compiled, evaluated } = await compare(generator, seed);
    expect(compiled, `seed ${seed}`).toEqual(evaluated);
    lines += compiled.length;
  }
  expect(lines / COUNT).toBeGreaterThan(10);
});

const OPTIMISATIONS = {
  "plain comparisons": / <=? \d/,
  "plain increments": /[a-z]\+\+;/,
  "plain sums": /[a-z] \+= /,
  "numbers in templates": /\$\{[a-z]+\}/,
  "settled numbers": /preferNumber\(/,
  "remembered lengths": /extended\(/,
  "indexed texts": /new IndexedText/,
  "accumulator hints": /(\w+) = \+\1\b/,
  "written lists": /arrayFill\(/,
  "spelt constants": /const \w+Number = /,
  "empty lists": / = list\(\);/,
  vectors: /\] \?\? missing\(/,
  "vectors under --compat": /caselessSlot\(/,
  records: /\.cash \?\? missing\(/,
  "plain arrays as whole ones": /asArray\(/,
  columns: /view\(\w+, "\*,x"\)/,
  tables: /\.row\(\w+\)\.get\(/,
  "tables of tables": /\)\.row\(\w+\)\.get\(/,
  "fractions read in place": /\.numbers\[\w+\] \|\| \+/,
  "views of a frame's arrays": /view\(\w+\.elements/,
  "loops for integers": /\| 0\) === \w+\) \{\s+for /,
  "cells read in place": /\.cells\[\w+\]\?\.\[\w+\] \?\? /,
  "rows found before a loop": /const \w+AtI = \w+\.row\(i\)/,
  "room for a fill": /makeRoom\(/,
  "lists edited in place": /lEditor\.replace\(/,
  "printed limits": /last = printed\(/,
  "EVALs that move an element": /into\w+\.read`/,
  "versions for numbers": /function \w+OfAny/,
  "checks within a recursion": / \? helper : helperOfAny/,
  "EVAL templates": /evaluate`/,
  "computed elements in a loop": /nameElements\d*\.at\(/,
  "computed elements": /elementIn\(/,
  "arrays that are given by name": /view\(nameLink\.elements/,
  "EVALs that read an element in place": /\?\? failInEval\(/,
  "calls in an EVAL": /callInEval\(/,
  "checks before the first effect": /isPlainWord\(v\)\) \{\s+return \w+OfAny\(name, \w+, result, f, p, q\)/,
  pauses: /new Pause\(/,
  "holes that were worked out before a pause": /holes\.shift\(\)/,
  switches: /switch \(caseOf/,
  "prepared templates": /Format = formatTemplate/,
  "lists parsed once": /List = toList\(/,
  squares: /square\(/,
  "the top level's own variables": /keepGlobals\(/,
  "borrowed globals": /takeGlobals\(/,
  "checked shapes": /scalarFor\(/,
  "a loop's own counter": /for \(let __FOR/,
  "held words": /held = /,
  "cells without a frame": /new Variable\(/,
  "direct calls that can be rebound": /rebind/,
  "calls by name": /call\(bcl/,
  "compiled-in files": /source_lib\(\)/,
  "globals behind locals": /_?2? \?\? [a-z]+\) \?\? ""/,
  "awaited calls": /await p\d/,
};

test("the generator reaches every optimisation", () => {
  const outputs = Object.values(GENERATORS).flatMap((generate) =>
    Array.from({ length: 200 }, (_, seed) => {
      const { source, options } = generate(seed);
      return compile(source, { ...options, sourceMap: false, readFile: (path) => options.files[path] }).code;
    }),
  );
  const missed = Object.entries(OPTIMISATIONS).filter(([, mark]) => !outputs.some((code) => mark.test(code)));
  expect(missed.map(([name]) => name)).toEqual([]);
});
