import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";

test.each([
  ["FOR i FROM 1 TO 3", "FOR 1 TO 3 DO", "SET i $__FOR"],
  ["for row from 0 to $n step 2", "FOR 0 to $n step 2 DO", "SET row $__FOR"],
  ["FOR i = 1 TO 3", "FOR 1 TO 3 DO", "SET i $__FOR"],
  ["FOR i 1 TO 3", "FOR 1 TO 3 DO", "SET i $__FOR"],
  ["FOR i=1 TO 3", "FOR 1 TO 3 DO", "SET i $__FOR"],
  ["FOR $i IN 1 TO 3", "FOR 1 TO 3 DO", "SET i $__FOR"],
])("%s teaches $__FOR", (header, ...advice) => {
  const { diagnostics } = compile(`${header} DO\n  PUTS x\nEND`);
  expect(diagnostics.map(({ code }) => code)).toEqual(["bad-header"]);
  for (const each of advice) expect(diagnostics[0].hint).toContain(each);
});

test.each(["FROM 1", "FROM $n", "NOT $n", "$n==1", "$n == 1", "$n=1", "$n =1", "abs($n)", "abs ($n)", "$n - 1"])(
  "%s is the start of a count",
  (start) => expect(compile(`SET n 1\nFOR ${start} TO 3 DO END`).diagnostics).toEqual([]),
);

test.each([
  ["SET x $x + 1", "write SET x [EXPR $x + 1]"],
  ["SET x = $x + 1", "write SET x [EXPR $x + 1]"],
  ["SET x = 1", "write SET name value, without ="],
  ["SET x ($x + 1) * 2", "write SET x [EXPR ($x + 1) * 2]"],
  ["INCR x $x * 2", "write INCR x [EXPR $x * 2]"],
  ["PUTS [STRING RANGE abc $x + 1 $x * 2]", "write STRING RANGE abc [EXPR $x + 1] [EXPR $x * 2]"],
  ["SET name Ana Ruiz", 'put quotes around a value with spaces: SET name "Ana Ruiz"'],
  ["SET name Ana - Ruiz", 'put quotes around a value with spaces: SET name "Ana - Ruiz"'],
  ["LRANGE $x", "it lacks first and last"],
  ["PWD here", "it takes no arguments"],
  ["STRING LENGTH a b", expect.stringMatching(/^it takes at most 1 argument, and has 2: put quotes/)],
  ["SET l {a b}", 'braces do not group words in BCL: use "quotes" or [LIST …]'],
])("%s has the wrong number of words, and a hint", (command, hint) => {
  expect(compile(`SET x 1\n${command}`).diagnostics).toMatchObject([{ code: "wrong-argument-count", hint }]);
});

test("after CASE, a supplied command named DO is still called", () => {
  const source = "SWITCH a DO CASE a do this END";
  expect(compile(source, { commands: ["do"] }).diagnostics).toEqual([]);
  expect(compile(source).diagnostics[0].message).toBe('invalid command name "this"');
});

test("a SWITCH without DO still takes one word", () => {
  expect(compile("SWITCH a b\nCASE a\nEND").diagnostics.map(({ code }) => code)).toEqual(["missing-keyword"]);
});
