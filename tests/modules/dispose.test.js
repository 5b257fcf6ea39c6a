import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../support/execute.js";
import { folder } from "../support/folders.js";

const DESCRIPTORS = "/proc/self/fd";

function logger() {
  const path = join(folder({}), "log");
  const source = `SET f [OPEN '${path}' A]
IF [fails] THEN ERROR refused END
PROC log WITH line DO GLOBAL f; PUTS $f $line END
PROC plan DO EVENT TIMER 900000 plan; RETURN [EVENT INFO] END
PROC planned DO RETURN [EVENT INFO] END`;
  const module = load(source, { commands: ["fails"] }).exports.default;
  return { path, module, create: (fails = false) => module.create({ commands: { fails: () => fails } }) };
}

test.runIf(existsSync(DESCRIPTORS))("500 instances leave no descriptor open", () => {
  const { path, create } = logger();
  const before = readdirSync(DESCRIPTORS).length;
  for (let n = 0; n < 500; n++) {
    const instance = create();
    instance.procs.log(n);
    instance.dispose();
  }
  expect(readdirSync(DESCRIPTORS).length - before).toBeLessThan(20);
  expect(readFileSync(path, "utf8").split("\n")).toHaveLength(501);
});

test("a disposed instance keeps its variables and PROCs, without files and events", () => {
  const instance = logger().create();
  expect(instance.procs.plan()).toContain("TIMER");
  instance.dispose();
  instance.dispose();
  expect([instance.procs.planned(), instance.get("f")]).toEqual(["", "file1"]);
  expect(() => instance.procs.log("late")).toThrow('can not find channel named "file1"');
});

test("disposing does not start a lazy instance, and needs no PROCs or globals", () => {
  const { path, module } = logger();
  module.dispose();
  load("PUTS never").exports.default.dispose();
  expect(existsSync(path)).toBe(false);
});
