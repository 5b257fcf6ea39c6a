import { expect, test } from "vitest";
import { compile, formatDiagnostic } from "../../dist/index.js";

test.each([
  ["a command's name", "\x1bc 1", 'invalid command name "\\e'],
  ["an escape in a name", "foo\\r 1", '"foo\\r"'],
  ["a variable's name", "PUTS ${a\u202eb}", '"a\\u202eb"'],
  ["an expression", "EXPR 1 + \x07", '"\\x07" has no meaning'],
  ["a subcommand", "STRING LEN\u00adGTH a", '"LEN\\u00adGTH"'],
  ["a hint", "SET name a\x01 b", 'SET name "a\\x01 b"'],
])("a diagnostic shows the invisible characters of %s", (_, source, shown) => {
  const reports = compile(source, { filename: "odd\x1b.bcl" }).diagnostics.map(formatDiagnostic);
  expect(reports.join("\n")).not.toMatch(/[\0-\x09\x0b-\x1f\u00ad\u202e]/);
  expect(reports.join("\n")).toContain(shown);
  expect(reports[0]).toMatch(/^odd\\e\.bcl:1:/);
});
