import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bcl, node } from "../support/cli.js";
import { folder } from "../support/folders.js";

test("a linked script and a linked library find their neighbours, in every verb", () => {
  const cwd = folder({
    "tool/main.bcl": "SOURCE lib.blb\nLOAD 'c#%41/x.mjs'\nPUTS [deep] [x]",
    "tool/c#%41/x.mjs": "export const x = () => 2;",
    "shared/lib.blb": "SOURCE deep.blb",
    "shared/deep.blb": "PROC deep DO RETURN 1 END",
    "bin/other": "",
  });
  symlinkSync("../tool/main.bcl", join(cwd, "bin/tool"));
  symlinkSync("../shared/lib.blb", join(cwd, "tool/lib.blb"));
  const printed = { status: 0, out: "1 2\n", err: "" };
  expect(bcl(cwd, ["bin/tool"])).toEqual(printed);
  expect(bcl(folder(), [join(cwd, "bin/tool")])).toEqual(printed);
  expect(bcl(cwd, ["check", "bin/tool"]).out).toBe("1 file checked: nothing found\n");
  expect(bcl(cwd, ["types", "bin/tool", "-o", "-"]).out).toContain("const deep");
  for (const flags of [[], ["--bundle"]]) {
    expect(bcl(cwd, ["build", "bin/tool", "-o", "out/a.mjs", ...flags]).err).not.toContain("warning");
    expect(node(cwd, ["out/a.mjs"])).toEqual(printed);
  }
});

test("a file beside the link comes first", () => {
  const cwd = folder({ "tool/main.bcl": "SOURCE site.blb", "tool/site.blb": "PUTS default", "site.blb": "PUTS own" });
  symlinkSync("tool/main.bcl", join(cwd, "main.bcl"));
  expect(bcl(cwd, ["main.bcl"]).out).toBe("own\n");
});
