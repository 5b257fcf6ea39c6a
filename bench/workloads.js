// Whole programs beside their twins in JavaScript and Tcl.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { built, bundled, hasTcl, here, node, peakMemory, pick, race } from "./processes.js";
import { geometricMean, heading, ratio, row, shown } from "./tables.js";

const [standard, more] = ["workloads/sizes.json", "more-sizes.json"].map((path) =>
  JSON.parse(readFileSync(here(path), "utf8")),
);
const sizes = { ...standard, ...more };
/** Pairs of sizes a factor of ten apart in work. */
const TENFOLD = {
  calls: [35, 40],
  floats: [768, 2429],
  sieve: [2_000_000, 20_000_000],
  counts: [2_000_000, 20_000_000],
  lists: [500_000, 5_000_000],
  strings: [300_000, 3_000_000],
  matrix: [250, 539],
  report: [300_000, 3_000_000],
};

const sourceOf = (name) => readFileSync(here(`workloads/${name}.bcl`), "utf8");
const ours = (name, size = sizes[name]) => [node, built(name, sourceOf(name)), size];

function twin(name, size = sizes[name], program = node, extension = "mjs") {
  const path = here(`workloads/${name}.${extension}`);
  return existsSync(path) && [program, path, size];
}

function speedOf(names, label) {
  heading(label, "BCL ms", "twin ms", "time / twin", "memory / twin", "tclsh / time");
  const ratios = names.flatMap((name) => {
    const commands = { bcl: ours(name), js: twin(name) };
    const { bcl, js } = race(commands, 7);
    const tcl = hasTcl && twin(name, sizes[name], "tclsh", "tcl");
    // It takes so much longer that one run tells enough.
    const beside = tcl ? race({ bcl: commands.bcl, tcl }, 1) : {};
    const memory = js ? ratio(peakMemory(commands.bcl), peakMemory(commands.js)) : "";
    row(name, shown(bcl, 0), shown(js, 0), ratio(bcl, js), memory, ratio(beside.tcl, bcl));
    return js ? [bcl / js] : [];
  });
  row(`geometric mean of ${ratios.length}`, "", "", ratio(geometricMean(ratios), 1), "", "");
}

export function speed() {
  const names = pick(Object.keys(sizes));
  for (const [label, group] of Object.entries({ workload: standard, "further workload": more })) {
    const chosen = names.filter((name) => name in group);
    if (chosen.length > 0) speedOf(chosen, label);
  }
}

export async function modes() {
  heading("workload", "--compat", "as a bundler's module", "with an EVAL PROC");
  for (const name of pick(Object.keys(sizes))) {
    const evaluating = `PROC unrelated WITH code DO RETURN [EVAL $code] END\nunrelated "LIST a"\n${sourceOf(name)}`;
    const { plain, ...others } = race(
      {
        plain: ours(name),
        compat: [node, built("compat", sourceOf(name), "--compat"), sizes[name]],
        module: [node, await bundled(sourceOf(name)), sizes[name]],
        withEval: [node, built("evaluating", evaluating), sizes[name]],
      },
      5,
    );
    row(name, ...Object.values(others).map((time) => ratio(time, plain)));
  }
}

export function scale() {
  heading("ten times the work", "BCL time", "twin time", "BCL memory", "twin memory");
  for (const name of pick(Object.keys(TENFOLD))) {
    const [small, large] = TENFOLD[name].map((size) => {
      const commands = { bcl: ours(name, size), js: twin(name, size) };
      return { ...race(commands, 3), bclMemory: peakMemory(commands.bcl, 1), jsMemory: peakMemory(commands.js, 1) };
    });
    row(name, ...["bcl", "js", "bclMemory", "jsMemory"].map((key) => ratio(large[key], small[key])));
  }
}

/** Loops that are quadratic in a plain implementation. The first line of each gives its size. */
export function growth() {
  heading("loop", "n", "ms at n", "at 10 n", "at 100 n", "last tenfold");
  for (const name of pick(readdirSync(here("growth")).map((file) => file.replace(".bcl", "")))) {
    const source = readFileSync(here(`growth/${name}.bcl`), "utf8");
    const n = Number(/\d+/.exec(source)[0]);
    const program = built(name, source);
    const times = [n, 10 * n, 100 * n].map((size) => race({ bcl: [node, program, size] }, 3).bcl);
    row(name, n, ...times.map((time) => shown(time, 0)), ratio(times[2], times[1]));
  }
}
