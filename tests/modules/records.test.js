import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { BclError } from "../../dist/runtime.js";
import { load } from "../support/execute.js";

const nested = (depth, wrap, inner = 1) => Array.from({ length: depth }).reduce(wrap, inner);

describe("without a signature", () => {
  const source = `PROC same WITH cart DO RETURN $cart END
PROC ask DO RETURN [fetch] END
PROC state DO GLOBAL one many; RETURN $one / [ARRAY GET many] END`;
  const { exports } = load(source, { commands: ["fetch"] });
  const { same } = exports;

  test.each([
    [{ name: "green tea", tags: ["a", { b: true }], none: {} }, "name {green tea} tags {a {b 1}} none {}"],
    [new Map([[1, new Map([["a b", 2]])]]), "1 {{a b} 2}"],
    [{ a: null, b: undefined, c: 0, d: "", e: new Date(Number.NaN) }, "c 0 d {}"],
    [{ at: new Date(0), toJSON: "text" }, "at 1970-01-01T00:00:00.000Z toJSON text"],
    [{ toJSON: () => ({ id: 12345678901234567890n }) }, "id 12345678901234567890"],
    [JSON.parse('{"__proto__": {"x": 1}, "constructor": 2}'), "__proto__ {x 1} constructor 2"],
    [Object.assign(Object.create(null), { a: 1 }), "a 1"],
    [runInNewContext('({ m: new Map([["a", [1]]]) })'), "m {a 1}"],
  ])("%o is %j", (input, text) => expect(same(input)).toBe(text));

  test("one object may stand in two places", () => {
    const shared = { a: 1 };
    expect(same([shared, shared])).toBe("{a 1} {a 1}");
  });

  test("what cannot cross is a BclError that names its path", () => {
    const loop = { items: [{}] };
    loop.items[0].cart = loop;
    const masked = { toJSON: () => ({ again: masked }) };
    expect(() => same(loop)).toThrow(/^argument 1 of same: .* a cycle at cart\.items\[0\]\.cart$/);
    expect(() => same(masked)).toThrow("a cycle at cart.again");
    expect(() => same({ items: [1, 2, { price() {} }] })).toThrow("function at cart.items[2].price");
    expect(() => same({ tags: new Set() })).toThrow("got set at cart.tags");
    expect(() => same([Symbol("s")])).toThrow(BclError);
  });

  test("objects nest 1,000 deep", () => {
    expect(same(nested(1000, (a) => ({ a })))).toHaveLength(4 * 1000 - 1);
    expect(() => same(nested(1002, (a) => ({ a })))).toThrow(/too deep a value at cart\.a\.a.{0,200}$/);
  });

  test("a command may return an object", () => {
    const ask = (result) => exports.default.create({ commands: { fetch: () => result } }).procs.ask();
    expect(ask({ rows: [{ id: 1 }] })).toBe("rows {{id 1}}");
    expect(() => ask({ rows: [{ id: Number.NaN }] })).toThrow(/^result of fetch: .* NaN at result\.rows\[0\]\.id$/);
  });

  test("set gives an array its elements and a scalar the list, or changes nothing", () => {
    const instance = exports.default.create();
    instance.set("one", { a: { b: 1 } });
    instance.set(
      "many",
      new Map([
        ["__proto__", { c: 2 }],
        ["gone", null],
      ]),
    );
    instance.set("many(k)", { d: new Date(0) });
    expect(() => instance.set("many", { fine: 1, bad: () => {} })).toThrow("at many.bad");
    expect(instance.procs.state()).toBe("a {b 1} / __proto__ {c 2} k {d 1970-01-01T00:00:00.000Z}");
    expect(Object.keys(instance.get("many"))).toEqual(["__proto__", "k"]);
  });
});

describe("with a signature", () => {
  const source = `#: type Item {name: string, price: float, paid?: boolean, constructor?: string}
#: type Bill {total: float, first?: Item, stock: array<integer, Item>}
#: type Tree {__proto__: string, kids: Tree[], flags?: array<string, boolean>}
#: proc bill(items: Item[]) -> Bill
PROC bill WITH items DO
  SET b(total) 0
  FOREACH item IN $items DO
    UNSET it; ARRAY SET it $item
    INCR b(total) $it(price)
    SET b(stock,[INCR n],name) $it(name); SET b(stock,$n,price) $it(price)
  END
  IF [LLENGTH $items] THEN SET b(first) [LINDEX $items 0] END
  RETURN [ARRAY GET b]
END
#: proc tree(root: Tree) -> Tree
PROC tree WITH root DO RETURN $root END
#: proc reread(root: Tree) -> Tree
PROC reread WITH root DO SET text [STRING CAT $root]; RETURN $text END
#: proc byName(table: array<string, Item>) -> array<string, Item>
PROC byName WITH table DO RETURN $table END
#: proc counts(table: array<integer, integer>, rest)
PROC counts WITH table rest DO RETURN $table $rest END
#: proc made(text) -> Item[]
PROC made WITH text DO RETURN $text END
#: proc plain(when: string, n: integer)
PROC plain WITH when n DO RETURN $when $n END`;
  const { bill, tree, reread, byName, counts, made, plain } = load(source).exports;
  const tea = { name: "green tea", price: 2.5 };

  test("objects go in and come out, with their fields' types", () => {
    expect(
      bill([{ ...tea, paid: false, id: () => {} }, new Map(Object.entries({ name: 7, price: 1n, paid: null }))]),
    ).toEqual({
      total: 3.5,
      first: { ...tea, paid: false },
      stock: { 1: tea, 2: { name: "7", price: 1 } },
    });
    expect(bill([])).toEqual({ total: 0, stock: {} });
    expect(byName({ "Ruiz, Ana": tea })).toEqual({ "Ruiz, Ana": tea });
    expect([counts(new Map([[1, 2]]), { a: 1 }), plain(new Date(0), 2n ** 64n)]).toEqual([
      "1 2 a 1",
      "1970-01-01T00:00:00.000Z 18446744073709551616",
    ]);
  });

  test("a getter of a class is a field", () => {
    class Line {
      name = "tea";
      get price() {
        return 2;
      }
    }
    expect(bill([new Line()]).first).toEqual({ name: "tea", price: 2 });
  });

  test("any tree comes back as it went, through its text too", () => {
    const text = fc.oneof(fc.string({ unit: fc.constantFrom(...' {}\\"a,\n#$') }), fc.constant("__proto__"));
    const flags = fc.array(fc.tuple(text, fc.boolean())).map(Object.fromEntries);
    const node = (kids) =>
      fc.tuple(text, kids, flags).map(([label, kids, flags]) => ({ ["__proto__"]: label, kids, flags }));
    const trees = nested(2, (inner) => node(fc.array(inner, { maxLength: 3 })), node(fc.constant([])));
    fc.assert(
      fc.property(trees, (root) => {
        expect(JSON.stringify([tree(root), reread(root)])).toBe(JSON.stringify([root, root]));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test("a tree may be as deep as the limit allows, both ways", () => {
    const chain = (length) => nested(length, (inner) => ({ ["__proto__"]: "a", kids: inner ? [inner] : [] }), null);
    expect(JSON.stringify(reread(chain(500)))).toBe(JSON.stringify(chain(500)));
    expect(() => tree(chain(501))).toThrow("too deep a value at root.kids[0].kids[0]");
  });

  const loop = { ["__proto__"]: "a", kids: [] };
  loop.kids.push(loop);

  test.each([
    [
      () => bill([tea, tea, { ...tea, price: "2" }]),
      'argument 1 of bill: expected float but got "2" at items[2].price',
    ],
    [() => bill([{ name: "tea" }]), "expected float but got undefined at items[0].price"],
    [() => bill([[]]), "expected Item but got an array at items[0]"],
    [() => bill(tea), "expected Item[] but got a value of type object at items"],
    [() => counts({ one: 1 }, ""), 'expected a key of type integer but got "one" at table'],
    [() => tree(loop), "a cycle at root.kids[0]"],
    [() => made([{ name: "tea" }]), "result of made: expected float but got nothing at result[0].price"],
    [() => made([{ ...tea, paid: "maybe" }]), 'expected boolean but got "maybe" at result[0].paid'],
    [() => made([["name"]]), 'expected Item but got "name" at result[0]'],
    [() => made("{"), 'result of made: expected Item[] but got "{"'],
  ])("refuses what does not fit: %#", (action, message) => expect(action).toThrow(message));

  test("under --compat a result's keys ignore case", () => {
    const lines = "#: proc p() -> {total: integer}\nPROC p DO SET b(TOTAL) 1; RETURN [ARRAY GET b] END";
    expect(load(lines, { compat: true }).exports.p()).toEqual({ total: 1 });
  });

  test("only a signature with records links them", () => {
    const codeFor = (type) => compile(`#: type T {}\n#: proc p(a: ${type})\nPROC p WITH a DO END`).code;
    expect([codeFor("T[]"), codeFor("float[]")].map((code) => code.includes("recordSignature"))).toEqual([true, false]);
  });
});
