import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { cli, shell } from "../support/cli.js";
import { folder } from "../support/folders.js";

const FILES = { "good.bcl": "RETURN\nPUTS dead", "bad.bcl": "IF 1 THEN" };

test.each([
  ["--help", 0],
  ["--no-such-option", 1],
  ["check good.bcl", 0],
  ["check bad.bcl", 1],
  ["build good.bcl -o -", 0],
  ["build bad.bcl", 1],
  ["types good.bcl -o -", 0],
])("with no reader of its output or its errors, bcl %s keeps the status %d", async (args, status) => {
  const child = spawn(process.execPath, [cli, ...args.split(" ")], { cwd: folder(FILES) });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([status, null]);
});

test.skipIf(!existsSync("/dev/full")).each(["--version", "check good.bcl", "build good.bcl -o -"])(
  "bcl %s fails on a full disk",
  (args) => {
    expect(shell(folder(FILES), `bcl ${args} > /dev/full`)).toMatchObject({
      status: 1,
      err: expect.stringContaining("bcl: cannot write to standard output: no space left on device\n"),
    });
  },
);
