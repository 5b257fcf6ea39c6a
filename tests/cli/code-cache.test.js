import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node } from "../support/cli.js";
import { folder, root } from "../support/folders.js";

function installation() {
  const cwd = folder({ "a.bcl": "PUTS [EXPR 6 * 7]" });
  for (const name of ["bcl.cjs", "run.cjs"]) cpSync(join(root, "dist", name), join(cwd, name));
  const run = (...flags) =>
    expect(node(cwd, [...flags, "bcl.cjs", "a.bcl"])).toEqual({ status: 0, out: "42\n", err: "" });
  run();
  const cache = readdirSync(cwd).find((name) => name.endsWith(".cache"));
  return { run, cache: join(cwd, cache) };
}

test.each([
  ["overwritten in part", (bytes) => bytes.fill(0xff, 200, 50_000)],
  ["wrong in one bit", (bytes) => bytes.fill(bytes[5000] ^ 1, 5000, 5001)],
  ["wrong at its very end", (bytes) => bytes.fill(bytes.at(-1) ^ 1, bytes.length - 1)],
  ["cut short", (bytes) => bytes.subarray(0, bytes.length / 2)],
  ["empty", () => Buffer.alloc(0)],
  ["whole, but rejected by V8", (bytes) => bytes.fill(0)],
])("a cache that is %s is replaced by one that stays", (_, damage) => {
  const { run, cache } = installation();
  writeFileSync(cache, damage(readFileSync(cache)));
  const damaged = readFileSync(cache);
  run();
  expect(readFileSync(cache).equals(damaged)).toBe(false);
  const { ino } = statSync(cache);
  run();
  expect(statSync(cache).ino).toBe(ino);
});

test("a run with other options of Node leaves the cache to plain runs", () => {
  const { run, cache } = installation();
  const { ino } = statSync(cache);
  run("--max-old-space-size=200");
  expect(statSync(cache).ino).toBe(ino);
});
