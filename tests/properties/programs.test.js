// BCL_PROGRAMS=50000 makes a long run of it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { runCompiled, runEvaluated } from "../support/execute.js";
import { generateProgram } from "./program-generator.js";

const numRuns = Number(process.env.BCL_PROGRAMS ?? 600);
const seeds = fc.noShrink(fc.noBias(fc.nat()));

test("generated programs behave alike compiled and evaluated", {
  timeout: Math.max(120_000, 100 * numRuns),
}, async () => {
  let lines = 0;
  const agree = async (seed) => {
    const { source, options } = generateProgram(seed);
    const evaluated = await runEvaluated(source, options);
    const target = seed % 2 ? "node" : "bundler";
    const compiled = await runCompiled(source, { ...options, target });
    // Code for Node finds its positions only through a file's map.
    expect(target === "node" && compiled.error ? { ...compiled, at: evaluated.at } : compiled).toEqual(evaluated);
    lines += compiled.out.split("\n").length;
  };
  await fc.assert(fc.asyncProperty(seeds, agree), { seed: 2026, numRuns });
  expect(lines / numRuns).toBeGreaterThan(10);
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
  "lists edited in place": /ownReplace\(/,
  "written lists": /arrayFill\(/,
  "spelt constants": /const \w+Number = /,
  "empty lists": / = list\(\);/,
  "packed keys": /pairKey\(/,
  "remembered keys": /keyPattern\(/,
  "prepared templates": /const template = formatTemplate/,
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
  const outputs = fc.sample(seeds, { seed: 2026, numRuns: 300 }).map((seed) => {
    const { source, options } = generateProgram(seed);
    return compile(source, { ...options, sourceMap: false, readFile: (path) => options.files[path] }).code;
  });
  const missed = Object.entries(OPTIMISATIONS).filter(([, mark]) => !outputs.some((code) => mark.test(code)));
  expect(missed.map(([name]) => name)).toEqual([]);
});
