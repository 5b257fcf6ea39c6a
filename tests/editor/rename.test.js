import { expect, test } from "vitest";
import { generateProgram } from "../properties/program-generator.js";
import { runCompiled } from "../support/execute.js";
import service from "./internals.js";

const PROGRAMS = Number(process.env.BCL_RENAMES ?? 12);
const ENTRY = "input.bcl";

async function printed({ [ENTRY]: source, ...files }, compat) {
  const { out, error } = await runCompiled(source, { compat, files });
  return `${out}${error}`.toLowerCase().replaceAll("_x", "");
}

test(
  "a rename without a notice leaves what a generated program prints",
  async () => {
    let compared = 0;
    for (let seed = 0; seed < PROGRAMS; seed++) {
      const { source, options } = generateProgram(seed);
      const texts = { ...options.files, [ENTRY]: source };
      // These show names as data.
      if (/INFO (VARS|GLOBALS|LOCALS|PROCS|COMMANDS|ARGS|BODY)/i.test(Object.values(texts).join())) continue;
      const view = service.entryView(source, { compat: options.compat, readFile: (path) => texts[path] });
      const names = [...source.matchAll(/(?<=\$|PROC )\w/g)].filter((_, at) => at % 29 === seed % 29).slice(0, 3);
      for (const { index } of names) {
        const meanings = service.meaningsAt([view], index, () => []);
        const { edits, notice } = service.rename(meanings, `${meanings[0]?.entity.occurrences[0].name}_x`);
        if (!edits || notice) continue;
        const renamed = Object.entries(texts).map(([path, text]) => [
          path,
          service.applyEdits(text, edits.get(path)?.edits ?? []),
        ]);
        expect(await printed(Object.fromEntries(renamed), options.compat), `seed ${seed}, offset ${index}`).toBe(
          await printed(texts, options.compat),
        );
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(PROGRAMS / 4);
  },
  PROGRAMS * 10_000,
);
