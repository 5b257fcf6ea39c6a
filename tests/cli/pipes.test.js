import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { background, bcl, cli, node, PATIENTLY, shell } from "../support/cli.js";
import { folder } from "../support/folders.js";

const MANY_LINES = 'FOR 1 TO 200000 DO PUTS "line $__FOR" END';

test.each(["EXIT 2", "ERROR late"])("output is complete for a slow reader after %s", (ending) => {
  const { out } = shell(folder({ "a.bcl": `${MANY_LINES}\n${ending}` }), "bcl a.bcl 2>/dev/null | (sleep 0.3; wc -l)");
  expect(out.trim()).toBe("200000");
});

test("streams that another process has made non-blocking work", () => {
  const parent = `process.stdin; process.stdout;
    process.exitCode = require("child_process").spawnSync("bash", ["-c", 'exec "$NODE" "$BCL" a.bcl <&3 >&4'], { stdio: [0, 1, 2, 0, 1] }).status;`;
  const cwd = folder({ "a.bcl": `SET first [GETS]\n${MANY_LINES}\nPUTS $first`, "parent.cjs": parent });
  expect(shell(cwd, "(sleep 0.4; echo late) | node parent.cjs | (sleep 0.8; tail -n 2)")).toEqual({
    status: 0,
    out: "line 200000\nlate\n",
    err: "",
  });
});

test("standard output, standard error and EXEC keep their order", () => {
  const cwd = folder({ "a.bcl": 'PUTS 1\nPUTS stderr 2\nPUTS 3\nEXEC "echo 4 >&2"\nPUTS 5\nERROR six' });
  expect(shell(cwd, "bcl a.bcl 2>&1 | cat").out).toMatch(/^1\n2\n3\n4\n5\na\.bcl:6:1: error: six/);
});

test("| head ends an endless program quietly, even inside TRY", () => {
  const cwd = folder({ "a.bcl": "WHILE 1 DO TRY PUTS y CATCH e END END" });
  expect(shell(cwd, "bcl a.bcl | head -n 1")).toEqual({ status: 0, out: "y\n", err: "" });
});

test("output is flushed before input and before a pause", async () => {
  const program = background(folder(), process.execPath, [
    cli,
    "-e",
    'PUTSN "name? "; PUTSN "hello [GETS]"; AFTER 900000',
  ]);
  await expect.poll(program.text, PATIENTLY).toBe("name? ");
  program.child.stdin.write("Ana\n");
  await expect.poll(program.text, PATIENTLY).toBe("name? hello Ana");
});

test("timers run while standard input is watched and silent", async () => {
  const source =
    "PROC tick DO PUTS tick END; PROC got WITH h DO PUTS [GETS $h]; EVENT STOP END; EVENT CREATE stdin READABLE got; EVENT TIMER 1 tick; EVENT LOOP";
  const program = background(folder(), process.execPath, [cli, "-e", source]);
  await expect.poll(program.text, PATIENTLY).toBe("tick\n");
  program.child.stdin.write("line\n");
  expect([await program.ended, program.text()]).toEqual([0, "tick\nline\n"]);
});

test("bytes that are not UTF-8 pass from standard input to standard output", () => {
  const { out } = shell(folder(), String.raw`printf 'a\xf1\0\xff\xc3\xb1' | bcl -e 'PUTSN [READ stdin]' | od -An -tx1`);
  expect(out.trim()).toBe("61 f1 00 ff c3 b1");
});

test("a line longer than any buffer is read whole", () => {
  expect(bcl(folder(), ["-e", "PUTS [GETS line] [GETS]"], `${"ñ".repeat(3_000_000)}\nend`).out).toBe("3000000 end\n");
});

test("GETS reads 100 MB in constant memory", () => {
  const cwd = folder({
    "a.bcl": "SET f [OPEN [ARGV]]\nWHILE [GETS $f line] >= 0 DO INCR words [LLENGTH $line] END\nPUTS $words",
    "peak.cjs": 'process.on("exit", () => console.error(process.memoryUsage().rss));',
  });
  const peakFor = (megabytes) => {
    const file = openSync(join(cwd, "data"), "w");
    for (let block = 0; block < megabytes; block++) {
      writeSync(file, Array.from({ length: 10_000 }, (_, at) => `${`${block} ${at} año`.padEnd(98, "-")}\n`).join(""));
    }
    closeSync(file);
    const { out, err } = node(cwd, ["--max-old-space-size=32", "--require", "./peak.cjs", cli, "a.bcl", "data"]);
    expect(out).toBe(`${megabytes * 30_000}\n`);
    return Number(err) / 1e6;
  };
  expect(peakFor(100) - peakFor(20)).toBeLessThan(40);
});
