// Each limit of docs/language.md, at its edge and one beyond.
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { bcl } from "../support/cli.js";
import { runCompiled, runEvaluated } from "../support/execute.js";
import { folder } from "../support/folders.js";

const codes = (source, options) => compile(source, options).diagnostics.map(({ code }) => code);
const nested = (open, core, close) => (depth) => open.repeat(depth) + core + close.repeat(depth);

async function printsOne(source) {
  for (const run of [runCompiled, runEvaluated]) expect(await run(source)).toEqual({ out: "1\n", err: "" });
}

test.each(
  Object.entries({
    blocks: nested("IF 1 THEN\n", "PUTS 1\n", "END\n"),
    brackets: (depth) => `PUTS ${nested("[LIST ", "1", "]")(depth)}`,
    indexes: (depth) => `SET a(1) 1\nPUTS ${nested("$a(", "1", ")")(depth)}`,
    parentheses: (depth) => `IF ${nested("1 * (", "1", ")")(depth - 1)} THEN PUTS 1 END`,
  }),
)("%s nest 150 deep", async (_, make) => {
  await printsOne(make(150));
  expect(codes(make(151))).toEqual(["too-deep"]);
});

test.each(
  Object.entries({
    products: (count) => `$n${" * $n".repeat(count)}`,
    "elements and commands": (count) => `$a([LINDEX $n 0])${" * 1".repeat(count)}`,
    conjunctions: (count) => `$n${" AND $n".repeat(count)}`,
    signs: (count) => `${"-".repeat(count)}$n`,
    choices: (count) => `${"$z ? 0 : ".repeat(count)}$n`,
    "two brackets": (count) => `[EXPR $n${" * $n".repeat(count - 500)}]${" * $n".repeat(500)}`,
  }),
)("1,000 operators stand above an operand: %s", async (_, make) => {
  const inBlocks = (count) => nested("FOREACH x IN 1 DO\n", `PUTS [EXPR ${make(count)}]\n`, "END\n")(145);
  const program = (count) => `SET n 1; SET z 0; SET a(1) 1\n${inBlocks(count)}`;
  await printsOne(program(1000));
  expect(codes(program(1001))).toEqual(["too-deep"]);
});

test("1,000 powers, remainders and comparisons run", () => {
  const source = `SET n 1\nPUTS [EXPR $n${" ^ $n".repeat(1000)}] [EXPR $n${" % 7".repeat(1000)}] [EXPR $n${" != 0".repeat(1000)}]`;
  expect(bcl(folder(), ["-"], source)).toEqual({ status: 0, out: "1 1 1\n", err: "" });
  expect(codes(`EXPR 1${" ^ 1".repeat(1001)}`)).toEqual(["too-deep"]);
});

test("1,000 comparisons compile inside 145 loops", () => {
  const source = nested("FOREACH x IN 1 DO\n", `PUTS [EXPR $x${" != 0".repeat(1000)}]\n`, "END\n")(145);
  expect(compile(source).code).toContain("puts(");
});

test("a file has 16,000,000 characters", () => {
  expect(codes("#".repeat(16_000_000), { sourceMap: false })).toEqual([]);
});

test("a command has 20,000 words, in brackets or not", () => {
  for (const make of [(words) => `LIST${words}`, (words) => `SET l [LIST${words}]`]) {
    expect(codes(make(" a".repeat(19_999)))).toEqual([]);
    expect(codes(make(" a".repeat(20_000)))).toEqual(["too-large"]);
  }
});

test("a bracket left open is reported as that, however many words follow", () => {
  expect(codes(`PUTS [LIST a\n${"LIST a b c d e f g h i\n".repeat(2001)}`)).toEqual(["unclosed-bracket"]);
});

test("100 SOURCEs stand inside one another", () => {
  const chain = (length) => ({ readFile: (path) => (Number(path) < length ? `SOURCE ${Number(path) + 1}` : "") });
  expect(codes("SOURCE 1", chain(100))).toEqual([]);
  expect(codes("SOURCE 1", chain(101))).toEqual(["too-deep"]);
});

test("a function takes 1,000 arguments", async () => {
  const call = (count) => `PUTS [EXPR max(1${", 0".repeat(count - 1)})]`;
  await printsOne(call(1000));
  expect(codes(call(1001))).toEqual(["wrong-argument-count"]);
});
