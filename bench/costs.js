// What the compiler and the runtime cost before a program does anything.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { largeProgram } from "./large-program.js";
import { built, bundle, cli, here, median, node, race, scratch } from "./processes.js";
import { heading, ratio, row, shown } from "./tables.js";

export function start() {
  heading("hello world", "ms", "`node -e 0` ms", "ratio");
  const output = built("hello", 'PUTS "Hello, world"\n');
  const times = race(
    { run: [node, cli, "run", "hello.bcl"], built: [node, output], bare: [node, "-e", "0"] },
    41,
    false,
  );
  row("`bcl run`", shown(times.run, 1), shown(times.bare, 1), ratio(times.run, times.bare));
  row("built", shown(times.built, 1), shown(times.bare, 1), ratio(times.built, times.bare));
}

export async function size() {
  heading("module", "named exports, bytes", "with the default export");
  const gross =
    "SET rates(a) 0.21\nPROC gross WITH net kind DO\nGLOBAL rates\nRETURN [EXPR $net * (1 + $rates($kind))]\nEND";
  const modules = {
    "hello world": 'PUTS "Hello, world"',
    "a PROC, an array and arithmetic": gross,
    "the same with ARRAY SET, IF, ERROR and round": `ARRAY SET rates "b 0.1"\n${gross.replace("RETURN [EXPR", "IF $net < 0 THEN ERROR negative END\nRETURN [EXPR round($net) +")}`,
    "a built expression": "PROC run WITH text DO RETURN [EXPR $text] END",
    "a table in a loop": "PROC fill WITH n DO FOR 1 TO $n DO SET t($__FOR,1) 1 END END",
    "a computed REGEXP": "PROC run WITH pattern DO RETURN [REGEXP $pattern a] END",
    EVAL: "PROC run WITH text DO RETURN [EVAL $text] END",
  };
  const sizeOf = async (source, entry) => gzipSync(await bundle(source, entry, { minify: true })).length;
  for (const [name, source] of Object.entries(modules)) {
    const named = 'export * from "./module.bcl";';
    row(name, await sizeOf(source, named), await sizeOf(source, `${named} export { default } from "./module.bcl";`));
  }
}

export function compile() {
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
}
