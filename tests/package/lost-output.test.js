import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PATIENTLY } from "../support/cli.js";
import { packedInBackground, packedShell } from "../support/packed.js";
import { project } from "../support/project.js";

const contentOf = (cwd, name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : "");

/** Runs a line in which descriptor 3 is a pipe whose reader has gone. */
const withDeadPipe = (cwd, line) => packedShell(cwd, `exec 3> >(true); wait $!; ${line}`);

test("a module's flood keeps its order with standard error and with the application's output", () => {
  const cwd = project({
    "a.bcl":
      "PROC count DO FOR 1 TO 3000 DO PUTS $__FOR END; PUTS stderr half; FOR 1 TO 3000 DO PUTSN . END; ERROR boom END",
    "app.js": 'import { count } from "./a.bcl"; try { count(); } catch { console.log("after"); }',
  });
  const lines = Array.from({ length: 3000 }, (_, at) => `${at + 1}\n`).join("");
  expect(packedShell(cwd, "node --import bcl-js/register app.js 2>&1").out).toBe(
    `${lines}half\n${".".repeat(3000)}after\n`,
  );
});

describe("a reader that has gone", () => {
  test.each([
    ["ERROR boom", 1, "error: boom"],
    ["EXIT 3", 3, ""],
    ["PUTS stderr end", 0, "end"],
  ])("does not hide %s", (ending, status, err) => {
    const cwd = project({ "a.bcl": `PUTS a; AFTER 1; PUTS b; PUTS c; ${ending}` });
    expect(withDeadPipe(cwd, "bcl a.bcl >&3")).toEqual({ status, out: "", err: expect.stringContaining(err) });
  });

  test("ends an endless program that prints slowly", () => {
    const cwd = project({ "a.bcl": "WHILE 1 DO PUTS tick; AFTER 50 END" });
    expect(packedShell(cwd, "bcl a.bcl | head -n 1")).toEqual({ status: 0, out: "tick\n", err: "" });
  });

  test("of standard error stops nothing", () => {
    const cwd = project({ "a.bcl": "SET f [OPEN out W]; FOR 1 TO 20000 DO PUTS stderr busy; PUTSN $f x END; EXIT 4" });
    expect([withDeadPipe(cwd, "bcl a.bcl 2>&3").status, contentOf(cwd, "out").length]).toEqual([4, 20000]);
  });

  test("does not end an application that imports a module", () => {
    const cwd = project({
      "a.bcl": 'FOR 1 TO 50000 DO PUTS "line $__FOR" END',
      "app.js": 'import "./a.bcl"; setTimeout(() => console.error("alive"), 20);',
    });
    const run = "node --import bcl-js/register app.js";
    expect(packedShell(cwd, `${run} | head -n 1`)).toEqual({ status: 0, out: "line 1\n", err: "alive\n" });
    expect(withDeadPipe(cwd, `${run} >&3`)).toEqual({ status: 0, out: "", err: "alive\n" });
  });
});

test("a module prints raw bytes as they are, in order with its application", () => {
  const cwd = project({
    "a.bcl": 'PROC show DO PUTSN "ñ[BINARY FORMAT H* f1ff]💀" END',
    "app.js": 'import { show } from "./a.bcl"; console.log(); show(); console.log();',
  });
  const { out } = packedShell(cwd, "node --import bcl-js/register app.js | od -An -tx1");
  expect(out.trim()).toBe("0a c3 b1 f1 ff f0 9f 92 80 0a");
});

describe.skipIf(!existsSync("/dev/full"))("a full disk", () => {
  const FULL = 'error writing "file1": no space left on device';
  const run = (source) => {
    const cwd = project({ "a.bcl": `SET bad [OPEN /dev/full W]; SET good [OPEN good W]\n${source}` });
    return { ...packedShell(cwd, "bcl a.bcl"), good: contentOf(cwd, "good") };
  };

  test.each([
    ["", 1],
    ["EXIT", 1],
    ["EXIT 3", 3],
    ["TRY FILE EXISTS a; AFTER 1; EXEC true; FLUSH; CLOSE [OPEN b W] CATCH why PUTS $why END", 1],
  ])("is reported at the end, after %j", (ending, status) => {
    expect(run(`PUTS $bad a; PUTSN $good kept; ${ending}`)).toEqual({
      status,
      out: "",
      err: `error: ${FULL}\n  hint: file1 is "/dev/full"\n`,
      good: "kept",
    });
  });

  test("hides neither the program's error nor another file's", () => {
    const { status, err, good } = run("PUTSN $bad a; PUTSN [OPEN /dev/full A] b; PUTSN $good kept; ERROR boom");
    expect([status, good]).toEqual([1, "kept"]);
    expect(err.match(/error: .*/g)).toEqual(["error: boom", `error: ${FULL}`, `error: ${FULL.replace("1", "3")}`]);
  });

  test.each(["CLOSE $bad", "FLUSH $bad", "PUTS $bad b"])("is reported once, by %s", (command) => {
    const outcome = run(`PUTSN $bad a; FILE EXISTS a; TRY ${command} CATCH why PUTS $why END`);
    expect(outcome).toMatchObject({ status: 0, out: `${FULL}\n`, err: "" });
  });
});

test("an error in writing standard output belongs to that handle", () => {
  const cwd = project({ "a.bcl": "PUTS a; TRY AFTER 1 CATCH why END; PUTS stderr on" });
  expect(packedShell(cwd, "ulimit -f 0; bcl a.bcl > out")).toEqual({
    status: 1,
    out: "",
    err: 'on\nerror: error writing "stdout": file too large\n',
  });
});

test("a stack that overflows in the middle of a write loses no line", () => {
  const cwd = project({
    "a.bcl":
      "SET f [OPEN log A]\nPROC down WITH n DO GLOBAL f; PUTS $n; PUTS $f $n; FLUSH; FLUSH $f; down [INCR n] END\ndown 1",
  });
  const { out, err } = packedShell(cwd, "bcl a.bcl");
  expect(err.match(/error: .*/g)).toEqual(["error: too many nested evaluations (infinite loop?)"]);
  for (const lines of [out, contentOf(cwd, "log")].map((text) => text.trimEnd().split("\n"))) {
    expect(lines.at(-1)).toBe(`${lines.length}`);
  }
});

describe("Ctrl+C flushes, and ends the program by its signal", () => {
  test.each(["WHILE 1 DO TRY INCR n CATCH why END END", "AFTER 900000", "GETS", "OPEN fifo"])(
    "in %s",
    async (waiting) => {
      const source = `SET f [OPEN out W]; SET sign [OPEN sign W]
FOR 1 TO 1000 DO PUTS x END; PUTSN last; PUTSN $f kept; PUTS $sign ready; ${waiting}`;
      const cwd = project({ "a.bcl": source });
      packedShell(cwd, "mkfifo fifo");
      const { child, ended, text } = packedInBackground(cwd, "a.bcl");
      await expect.poll(() => contentOf(cwd, "sign"), PATIENTLY).toBe("ready\n");
      child.kill("SIGINT");
      await ended;
      expect([child.signalCode, text(), contentOf(cwd, "out")]).toEqual([
        "SIGINT",
        `${"x\n".repeat(1000)}last`,
        "kept",
      ]);
    },
  );
});

test("a line after a quiet spell reaches a pipe and a log at once", async () => {
  const cwd = project({
    "a.bcl": `SET log [OPEN log W]
FOR 1 TO 1000 DO PUTS x; PUTS $log x END
SET until [EXPR [CLOCK MILLISECONDS] + 30]
WHILE [CLOCK MILLISECONDS] < $until DO END
PUTS one; PUTS two; PUTS $log three
WHILE 1 DO END`,
  });
  const { text } = packedInBackground(cwd, "a.bcl");
  const ends = () => [text().slice(-8), contentOf(cwd, "log").slice(-6)];
  await expect.poll(ends, PATIENTLY).toEqual(["one\ntwo\n", "three\n"]);
});
