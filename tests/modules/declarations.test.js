import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { folder, root } from "../support/folders.js";

const SHOP = `#: type Item {name: string, price: float, note?: string, 2nd?: {at: integer[]}}
#: type Items Item[]
#: type Tree {children: Tree[], byId: array<integer, Item>}
#: type Record {id: integer}
#: type number {}
#: type Procs Record
#: type Instance {}
#: type total {sum: float}
#: proc total(items: Items, @rates: array<string, float>) -> total
PROC total WITH items @rates DO RETURN [LIST sum 0] END
#: proc Instance(tree: Tree, n: number) -> Record[]
PROC Instance WITH tree n DO END
PROC loose WITH anything DO END`;

const CONSUMER = `import shop, { Instance, type Item, type Items, loose, type Record as Row, type Tree, total } from "./shop.js";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const exact: Same<Item, { name: string; price: number; note?: string; "2nd"?: { at: number[] } }> = true;
const items: Items = [{ name: "tea", price: 2 }];
const tree: Tree = { children: [], byId: { 1: items[0] } };
export const sums: total[] = [total(items), total(items, { a: 1 }), total(items, new Map([["a", 1]]))];
export const rows: Row[] = Instance(tree, {});
loose({ items, at: new Date(), id: 1n, gone: null });
shop.set("cart", items[0]);
shop.create({ commands: { row: () => rows[0] } }).dispose();
// @ts-expect-error
total([{ name: "tea" }]);
// @ts-expect-error
total(items).count;
// @ts-expect-error
loose(null);`;

test("strict tsc takes the named types of records, whatever they are called", () => {
  const compilerOptions = { strict: true, noEmit: true, module: "preserve", target: "es2022", types: [] };
  const cwd = folder({
    "shop.d.ts": compile(SHOP).dts,
    "app.ts": CONSUMER,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/bcl-js"));
  expect(node(cwd, [join(root, "node_modules/typescript/bin/tsc")])).toEqual({ status: 0, out: "", err: "" });
});
