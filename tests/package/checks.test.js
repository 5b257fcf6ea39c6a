import { expect, test } from "vitest";
import { execute, node } from "../support/cli.js";
import { project, tool } from "../support/project.js";

test("bcl check warns about traps with hints, and still passes", () => {
  const cwd = project({
    "a.bcl": 'SET done false\nIF $done THEN PUTS "[LLENGHT $done]" [REGEXP "(" a] END',
    "b.bcl": "SOURCE lib/typo.blb",
  });
  const { status, out } = execute(cwd, tool("bcl"), ["check", "--json", "a.bcl", "b.bcl"]);
  const codes = JSON.parse(out).map(({ code, hint }) => hint && code);
  expect([status, codes]).toEqual([0, ["false-is-true", "command-as-text", "bad-argument", "missing-source"]]);
});

test("an application passes records and gets them back", () => {
  const cwd = project({
    "shop.bcl": `#: type Item {name: string, price: float}
#: proc last(items: Item[]) -> Item
PROC last WITH items DO RETURN [LINDEX $items end] END`,
    "app.js": 'import { last } from "./shop.bcl"; console.log(last([{ name: "green tea", price: 2.5 }]));',
  });
  expect(node(cwd, ["--import", "bcl-js/register", "app.js"]).out).toBe("{ name: 'green tea', price: 2.5 }\n");
});
