import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bcl, shell } from "../support/cli.js";
import { folder, read } from "../support/folders.js";

const MESSY = "IF 1 THEN\nPUTS  año\nEND";
const TIDY = "IF 1 THEN\n  PUTS año\nEND\n";

test("it rewrites files and folders, and goes on after those that it cannot", () => {
  const broken = " IF 1 THEN\n";
  const cwd = folder({ "a.bcl": broken, "lib/b.BLB": MESSY, "lib/c.txt": MESSY, "z.bcl": `SOURCE a.bcl\n${MESSY}` });
  const { status, out, err } = bcl(cwd, ["fmt", "missing.bcl", "."]);
  expect({ status, out }).toEqual({ status: 1, out: "" });
  expect(err).toMatch(/^bcl: cannot read missing.bcl: .*\na.bcl:1:2: error\[unclosed-block\]/);
  const texts = ["a.bcl", "lib/b.BLB", "lib/c.txt", "z.bcl"].map((name) => read(cwd, name));
  expect(texts).toEqual([broken, TIDY, MESSY, `SOURCE a.bcl\n${TIDY}`]);
});

test("--check names the files that would change, and writes nothing", () => {
  const cwd = folder({ "a.bcl": MESSY, "b.bcl": TIDY });
  expect(bcl(cwd, ["fmt", "--check", "."])).toEqual({ status: 1, out: "a.bcl is not formatted\n", err: "" });
  expect(bcl(cwd, ["fmt", "--check", "-"], TIDY)).toEqual({ status: 0, out: "", err: "" });
  expect(read(cwd, "a.bcl")).toBe(MESSY);
});

test("- is a filter, which gives a broken text back", () => {
  expect(bcl(folder(), ["fmt", "-"], MESSY)).toEqual({ status: 0, out: TIDY, err: "" });
  expect(bcl(folder(), ["fmt", "-"], ' PUTS "a')).toMatchObject({ status: 1, out: ' PUTS "a' });
});

test("each encoding stays", () => {
  const encodings = {
    "marked.bcl": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "little.bcl": (text) => Buffer.from(`\ufeff# \ud800\n${text}`, "utf16le"),
    "big.bcl": (text) => Buffer.from(text, "utf16le").swap16(),
    "mixed.bcl": (text) => Buffer.concat([Buffer.from("# 😀\n"), Buffer.from(`# \x80\x81\n${text}`, "latin1")]),
  };
  const cwd = folder(Object.fromEntries(Object.entries(encodings).map(([name, encode]) => [name, encode(MESSY)])));
  expect(bcl(cwd, ["fmt", "."])).toEqual({ status: 0, out: "", err: "" });
  for (const [name, encode] of Object.entries(encodings)) expect(read(cwd, name, null), name).toEqual(encode(TIDY));
});

test("a link stays a link, a mode stays, and a tidy file is not touched", () => {
  const cwd = folder({ "real.bcl": MESSY, "tidy.bcl": TIDY });
  chmodSync(join(cwd, "real.bcl"), 0o775);
  symlinkSync("real.bcl", join(cwd, "link.bcl"));
  const { ino, mtimeMs } = statSync(join(cwd, "tidy.bcl"));
  expect(bcl(cwd, ["fmt", "link.bcl", "tidy.bcl"]).status).toBe(0);
  expect(read(cwd, "real.bcl")).toBe(TIDY);
  expect(lstatSync(join(cwd, "link.bcl")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "real.bcl")).mode & 0o777).toBe(0o775);
  expect(statSync(join(cwd, "tidy.bcl"))).toMatchObject({ ino, mtimeMs });
});

test("a write that fails halfway leaves the file as it was", () => {
  const long = `${MESSY}\n`.repeat(200);
  const cwd = folder({ "a.bcl": long, "b.bcl": MESSY });
  const { status, err } = shell(cwd, "trap '' XFSZ; ulimit -f 1; bcl fmt a.bcl b.bcl");
  expect({ status, err }).toEqual({ status: 1, err: "bcl: cannot format a.bcl: file too large\n" });
  expect([read(cwd, "a.bcl"), read(cwd, "b.bcl"), readdirSync(cwd)]).toEqual([long, TIDY, ["a.bcl", "b.bcl"]]);
});

test("the project's commands decide what is a comment", () => {
  const files = { "a.bcl": "SET a 1 ; beep   twice\n" };
  const [plain, project] = [folder(files), folder({ ...files, "package.json": '{ "bcl": { "commands": ["beep"] } }' })];
  for (const cwd of [plain, project]) bcl(cwd, ["fmt", "a.bcl"]);
  expect([read(plain, "a.bcl"), read(project, "a.bcl")]).toEqual([files["a.bcl"], "SET a 1 ; beep twice\n"]);
});
