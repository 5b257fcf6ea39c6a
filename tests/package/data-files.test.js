import { closeSync, openSync, rmSync, statSync, symlinkSync, utimesSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PATIENTLY } from "../support/cli.js";
import { packedInBackground, packedShell } from "../support/packed.js";
import { project } from "../support/project.js";

const CSV = "amount,city\n12.5,Málaga\n7,León\n";
const SUM = `PROC add WITH line DO
  GLOBAL total last
  SET cells [SPLIT $line ,]
  IF $line != "" AND [LINDEX $cells 0] != "amount" THEN INCR total [LINDEX $cells 0]; SET last [LINDEX $cells 1] END
END`;
const BY_LINES = "WHILE [GETS $f line] >= 0 DO add $line END";
const WHOLE = 'FOREACH line IN [SPLIT [READ $f] "\\n"] DO add $line END';
const summing = (handle, reading) => `${SUM}\nSET f ${handle}\n${reading}\nPUTS $total $last`;

test("a column adds up however its file was saved", () => {
  const saved = {
    marked: `\ufeff${CSV.replaceAll("\n", "\r\n")}`,
    cr: CSV.replaceAll("\n", "\r"),
    le: Buffer.from(`\ufeff${CSV.replaceAll("\n", "\r\n")}`, "utf16le"),
    be: Buffer.from(`\ufeff${CSV}`, "utf16le").swap16(),
  };
  const names = Object.keys(saved).join(" ");
  const each = (handle, reading) =>
    `FOREACH name IN ${names} DO UNSET total; SET f ${handle}; ${reading}; PUTS $total $last END`;
  const cwd = project({
    ...saved,
    "files.bcl": `${SUM}\n${each("[OPEN $name]", BY_LINES)}\n${each("[OPEN $name R TEXT]", WHOLE)}`,
    "input.bcl": summing("stdin", BY_LINES),
  });
  expect(packedShell(cwd, "bcl files.bcl; cat cr | bcl input.bcl; bcl input.bcl < le")).toEqual({
    status: 0,
    out: "19.5 León\n".repeat(10),
    err: "",
  });
});

test("the warnings about standard input name the cure, and it works", () => {
  const cwd = project({
    old: Buffer.from(CSV.replaceAll("\n", "\r\n"), "latin1"),
    "lines.bcl": summing("stdin", BY_LINES),
    "whole.bcl": 'SPLIT [READ stdin] "\\n"',
    "cured.bcl": summing("[OPEN stdin R ENCODING windows-1252]", WHOLE),
  });
  expect(packedShell(cwd, "bcl lines.bcl < old").err).toMatch(
    /^warning: "stdin" is not UTF-8.*OPEN stdin R ENCODING.*\n$/,
  );
  expect(packedShell(cwd, "bcl whole.bcl < old").err).toMatch(/^warning: "stdin" has CRLF.*OPEN stdin R TEXT\n$/);
  expect(packedShell(cwd, "bcl cured.bcl < old")).toEqual({ status: 0, out: "19.5 León\n", err: "" });
});

test("an error shows invisible and control characters as escapes", () => {
  const cwd = project({ data: Buffer.from("\xef\xbb\xbf1\xc2\xa0\x1b[2J\xf1\0x\r\n", "latin1") });
  const { err } = packedShell(cwd, "bcl -e 'INCR n [READ [OPEN data]]'");
  expect(err.split("\n")[0]).toContain(String.raw`but got "\ufeff1\u00a0\e[2J\xf1\x00x\r\n"`);
});

test.each([
  ["short lines", 100, 666],
  ["long lines", 66_000, 1],
])("3,000 pieces of a 200 MB log of %s fit a 96 MB heap", (_, width, every) => {
  const cwd = project({
    "a.bcl": `SET f [OPEN log]
WHILE [GETS $f line] >= 0 DO IF [INCR n] % ${every} == 0 THEN LAPPEND kept [STRING RANGE $line 5 40] END END
PUTS [LLENGTH $kept]`,
  });
  onTestFinished(() => rmSync(join(cwd, "log")));
  const file = openSync(join(cwd, "log"), "w");
  const block = Buffer.from(`${"entry ".padEnd(width - 1, "-")}\n`.repeat(every));
  for (let count = 0; count < 3000; count++) writeSync(file, block);
  closeSync(file);
  expect(packedShell(cwd, 'node --max-old-space-size=96 "$BCL" a.bcl')).toEqual({ status: 0, out: "3000\n", err: "" });
});

test("timers run while a watched FIFO is silent, or stops in mid-line", async () => {
  const cwd = project({
    "a.bcl": `PROC tick DO PUTS tick END
PROC got WITH h DO IF [GETS $h line] < 0 THEN CLOSE $h ELSE PUTS $line; EVENT TIMER 20 tick END END
EVENT CREATE [OPEN fifo] READABLE got LINE
EVENT TIMER 1 tick
EVENT LOOP`,
  });
  packedShell(cwd, "mkfifo fifo");
  const writer = openSync(join(cwd, "fifo"), "r+");
  const { text, ended } = packedInBackground(cwd, "a.bcl");
  await expect.poll(text, PATIENTLY).toBe("tick\n");
  writeSync(writer, "one\ntw");
  await expect.poll(text, PATIENTLY).toBe("tick\none\ntick\n");
  writeSync(writer, "o\n");
  closeSync(writer);
  expect([await ended, text()]).toEqual([0, "tick\none\ntick\ntwo\ntick\n"]);
});

test("FILE COPY keeps modification times", () => {
  const cwd = project({ "d/f": "" });
  for (const path of ["d/f", "d"]) utimesSync(join(cwd, path), 5, 1e9);
  packedShell(cwd, "bcl -e 'FILE COPY d e; FILE COPY d/f g'");
  expect(["e", "e/f", "g"].map((path) => statSync(join(cwd, path)).mtimeMs)).toEqual([1e12, 1e12, 1e12]);
});

test.each([
  ["CET-1CEST,M3.5.0,M10.5.0/3", "11:46 CEST"],
  ["<-03>3", "06:46 -03"],
  [":/usr/share/zoneinfo/Asia/Tokyo", "18:46 JST"],
  ["Mars/Base", "time zone Mars/Base not found"],
])("TZ=%s", (zone, expected) => {
  const source = 'TRY PUTSN [CLOCK FORMAT 1720000000 "%R %Z"] CATCH why PUTSN $why END';
  expect(packedShell(project({ "a.bcl": source }), `TZ='${zone}' bcl a.bcl`).out).toBe(expected);
});

test.skipIf(process.platform !== "linux")("names that are not UTF-8 are listed, and can be used", () => {
  const cwd = project({
    "a.bcl": `SET name [LINDEX [GLOB d*/a*] 0]
PUTS [GETS [OPEN $name]] [FILE SIZE $name]
FILE COPY [FILE DIRNAME $name] copy
FILE RENAME $name $name.old
FILE DELETE $name.old
FILE MKDIR $name/sub
PUTS [GLOB copy/*] [GLOB d*/*/*]`,
  });
  const { out, err } = packedShell(cwd, String.raw`mkdir $'d\xff'; echo hi > $'d\xff/a\xf1o'; bcl a.bcl | cat -v`);
  expect([out, err]).toEqual(["hi 3\ncopy/aM-qo dM-^?/aM-qo/sub\n", ""]);
});

test("a linked script finds its neighbours as it runs", () => {
  const cwd = project({
    "app/main.bcl": "SET name lib.blb; SOURCE $name; EVAL LOAD mod.cjs; EVAL 'PUTS [two]'",
    "app/lib.blb": "PUTS one",
    "app/mod.cjs": "exports.two = () => 2;",
    "bin/keep": "",
  });
  symlinkSync("../app/main.bcl", join(cwd, "bin/tool"));
  expect(packedShell(cwd, "bcl bin/tool")).toEqual({ status: 0, out: "one\n2\n", err: "" });
});
