// Usage: node bench/run.js [section…] [workload…]. Prints Markdown tables; times compare only within one run.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import plugin from "../dist/esbuild.js";
import { largeProgram } from "./large-program.js";
import { built, cli, hasTcl, median, peakMemory, race, scratch } from "./processes.js";

const node = process.execPath;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const given = JSON.parse(readFileSync(here("workloads/sizes.json"), "utf8"));
const sizes = { ...given, ledger: 6000, weblog: 400_000, routes: 30_000 };
/** Pairs of sizes a factor of ten apart in work, where the usual size and ten times it will not do. */
const tenfoldSizes = {
  calls: [35, 40],
  floats: [768, 2429],
  matrix: [170, 366],
  // Beyond this, the twin's Map is larger than the engine allows.
  sieve: [1_500_000, 15_000_000],
};

const chosen = process.argv.slice(2);
const pick = (names) =>
  names.some((name) => chosen.includes(name)) ? names.filter((name) => chosen.includes(name)) : names;
const workloads = pick(Object.keys(sizes));
const sourceOf = (name) => readFileSync(here(`workloads/${name}.bcl`), "utf8");
const hasTwin = (name) => existsSync(here(`workloads/${name}.mjs`));
const ours = (name, size = sizes[name]) => [node, built(name, sourceOf(name)), size];
const twin = (name, size = sizes[name]) => hasTwin(name) && [node, here(`workloads/${name}.mjs`), size];

const shown = (n, digits, unit = "") => (Number.isFinite(n) ? n.toFixed(digits) + unit : "");
const ratio = (a, b) => shown(a / b, 2, "x");
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const geometricMean = (values) => Math.exp(values.reduce((sum, n) => sum + Math.log(n), 0) / values.length);

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

const sections = {
  speed() {
    heading("workload", "BCL ms", "twin ms", "tclsh ms", "time / twin", "tclsh / time", "memory / twin");
    const counted = [];
    for (const name of workloads) {
      const commands = {
        bcl: ours(name),
        js: twin(name),
        tcl: hasTcl &&
          existsSync(here(`workloads/${name}.tcl`)) && ["tclsh", here(`workloads/${name}.tcl`), sizes[name]],
      };
      const { bcl, js, tcl } = race(commands, 7);
      const memory = js ? ratio(peakMemory(commands.bcl), peakMemory(commands.js)) : "";
      row(name, shown(bcl, 0), shown(js, 0), shown(tcl, 0), ratio(bcl, js), ratio(tcl, bcl), memory);
      if (js && name in given) counted.push([bcl / js, tcl / bcl]);
    }
    const means = [0, 1].map((at) => ratio(geometricMean(counted.map((pair) => pair[at])), 1));
    row(`geometric mean of the first ${counted.length} with twins`, "", "", "", ...means, "");
  },

  modes() {
    heading("workload", "--compat / plain", "with an EVAL PROC / plain");
    for (const name of workloads) {
      const evaluating = `PROC unrelated WITH code DO RETURN [EVAL $code] END\nunrelated "LIST a"\n${sourceOf(name)}`;
      const { plain, compat, withEval } = race(
        {
          plain: ours(name),
          compat: [node, built("compat", sourceOf(name), "--compat"), sizes[name]],
          withEval: [node, built("evaluating", evaluating), sizes[name]],
        },
        7,
      );
      row(name, ratio(compat, plain), ratio(withEval, plain));
    }
  },

  growth() {
    heading(
      "ten times the work",
      "BCL time",
      "twin time",
      "BCL memory",
      "twin memory",
      "time / twin there",
      "memory / twin there",
    );
    for (const name of workloads.filter((each) => hasTwin(each) && each in given)) {
      const [small, large] = (tenfoldSizes[name] ?? [sizes[name], 10 * sizes[name]]).map((size) => {
        const commands = { bcl: ours(name, size), js: twin(name, size) };
        return { ...race(commands, 3), bclMemory: peakMemory(commands.bcl, 1), jsMemory: peakMemory(commands.js, 1) };
      });
      const growth = ["bcl", "js", "bclMemory", "jsMemory"].map((key) => ratio(large[key], small[key]));
      row(name, ...growth, ratio(large.bcl, large.js), ratio(large.bclMemory, large.jsMemory));
    }
  },

  start() {
    heading("hello world", "ms", "`node -e 0` ms", "ratio");
    const output = built("hello", 'PUTS "Hello, world"\n');
    const times = race(
      { run: [node, cli, "run", "hello.bcl"], built: [node, output], bare: [node, "-e", "0"] },
      41,
      false,
    );
    row("`bcl run`", shown(times.run, 1), shown(times.bare, 1), ratio(times.run, times.bare));
    row("built", shown(times.built, 1), shown(times.bare, 1), ratio(times.built, times.bare));
  },

  async size() {
    heading("module", "named exports, bytes", "with the default export");
    const gross =
      "SET rates(a) 0.21\nPROC gross WITH net kind DO\nGLOBAL rates\nRETURN [EXPR $net * (1 + $rates($kind))]\nEND";
    const modules = {
      "hello world": 'PUTS "Hello, world"',
      "a PROC, an array and arithmetic": gross,
      "the same with ARRAY SET, IF, ERROR and round": `ARRAY SET rates "b 0.1"\n${gross.replace("RETURN [EXPR", "IF $net < 0 THEN ERROR negative END\nRETURN [EXPR round($net) +")}`,
      "a built expression": "PROC run WITH text DO RETURN [EXPR $text] END",
      EVAL: "PROC run WITH text DO RETURN [EVAL $text] END",
    };
    const sizeOf = async (contents) => {
      const options = { bundle: true, minify: true, format: "esm", write: false, plugins: [plugin({ dts: false })] };
      const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: scratch } });
      return gzipSync(outputFiles[0].contents).length;
    };
    for (const [name, source] of Object.entries(modules)) {
      writeFileSync(join(scratch, "module.bcl"), source);
      const named = 'export * from "./module.bcl";';
      row(name, await sizeOf(named), await sizeOf(`${named} export { default } from "./module.bcl";`));
    }
  },

  compile() {
    heading("compiling with a map", "ms", "peak MB", "acorn + astring ms", "ratio");
    const branches = (count) =>
      `SET n 1\nIF $n == 0 THEN PUTS 0\n${"ELSEIF $n == 2 THEN PUTS [EXPR $n + 1]\n".repeat(count)}END\n`;
    const programs = {
      "10,000 lines": largeProgram(10_000),
      "100,000 lines": largeProgram(100_000),
      "5,000 ELSEIFs": branches(5000),
      "50,000 ELSEIFs": branches(50_000),
      "1 MB string of brackets": `PUTS "${"[[a] [0m]".repeat(111_112)}"\n`,
      "10 MB string of brackets": `PUTS "${"[[a] [0m]".repeat(1_111_112)}"\n`,
    };
    for (const [name, source] of Object.entries(programs)) {
      const path = join(scratch, "large.bcl");
      writeFileSync(path, source);
      const once = (task) => JSON.parse(execFileSync(node, [here("compile-once.js"), task, path]));
      const rounds = Array.from({ length: 5 }, () => [once("compile"), once("reprint")]);
      const [time, reprint] = [0, 1].map((at) => median(rounds.map((round) => round[at].time)));
      row(
        name,
        shown(time, 0),
        shown(median(rounds.map(([{ memory }]) => memory)), 0),
        shown(reprint, 0),
        ratio(time, reprint),
      );
    }
  },
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}${hasTcl ? "" : "; tclsh is missing"}`);
for (const name of pick(Object.keys(sections))) await sections[name]();
