import { expect, test } from "vitest";
import { generateProgram } from "../properties/program-generator.js";
import { runEvaluated } from "../support/execute.js";
import service from "./internals.js";

const PROGRAMS = Number(process.env.BCL_RENAMES ?? 60);

function applied(text, edits) {
  return edits.reduceRight(
    (result, { start, end, text: name }) => result.slice(0, start) + name + result.slice(end),
    text,
  );
}

test("a rename without a notice leaves what a generated program prints", async () => {
  let compared = 0;
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const { source, compat } = generateProgram(seed);
    // These show names as data.
    if (/INFO (VARS|GLOBALS|LOCALS|PROCS|COMMANDS|ARGS|BODY)/i.test(source)) continue;
    const view = service.entryView(source, { compat });
    const names = [...source.matchAll(/(?<=\$|PROC )\w/g)].filter((_, at) => at % 29 === seed % 29).slice(0, 3);
    for (const { index } of names) {
      const meanings = service.meaningsAt([view], index, () => []);
      const old = meanings[0]?.entity.occurrences[0].name;
      const { edits, notice } = service.rename(meanings, `${old}_x`);
      if (!edits || notice) continue;
      const renamed = applied(source, edits.get("input.bcl").edits);
      const printed = async (text) =>
        JSON.stringify(await runEvaluated(text, { compat }), ["out", "error"]).toLowerCase();
      expect((await printed(renamed)).replaceAll("_x", ""), renamed).toBe(await printed(source));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(PROGRAMS / 4);
});
