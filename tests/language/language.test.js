// A case is "=== name [--flags]" and a program, then any of these sections:
//   --- out, --- err    exactly what it prints         --- error    text that its error holds
//   --- in              its standard input              --- file NAME    another file
// A program with lines "command ==> result" or "command =!> message" is a table. Each such line runs alone, after the others.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runBothWays } from "../support/both-ways.js";

const ROW = /^(.*?) +=([=!])>(?: (.*))?$/;

function parseCase(block) {
  const [name] = block.split("\n", 1);
  const [source, ...rest] = block.slice(name.length + 1).split(/^--- (out|err|error|in|file .*)\n/m);
  const sections = new Map(rest.flatMap((label, at) => (at % 2 ? [] : [[label, rest[at + 1]]])));
  const files = Object.fromEntries(
    [...sections].filter(([label]) => label.startsWith("file ")).map(([label, text]) => [label.slice(5), text]),
  );
  return { name, source, sections, options: { files, input: sections.get("in"), compat: name.includes("[--compat]") } };
}

function testProgram({ name, source, sections, options }) {
  test(name, async () => {
    const { out, err, error, at, refused } = await runBothWays(source, options);
    const failure = refused ?? (error === undefined ? undefined : `${at}: ${error}`);
    if (sections.has("error")) expect(failure).toContain(sections.get("error").trim());
    else expect(failure).toBeUndefined();
    expect({ out, err }).toEqual({ out: sections.get("out") ?? "", err: sections.get("err") ?? "" });
  });
}

function testTable({ name, source, options }) {
  const lines = source.split("\n");
  const setup = lines.filter((line) => !ROW.test(line)).join("\n");
  for (const [, commands, mark, expected = ""] of lines.map((line) => ROW.exec(line)).filter(Boolean)) {
    test(`${name}: ${commands}`, async () => {
      const [, before = "", last] = /^(.* ;; )?(.*)$/.exec(commands);
      const { out, error, errors } = await runBothWays(
        `${setup}\n${before.replaceAll(" ;; ", "\n")}PUTSN [${last}]`,
        options,
      );
      const failure = error ?? errors?.[0].message;
      expect(failure === undefined ? { result: out } : { failure }).toEqual(
        mark === "=" ? { result: expected } : { failure: expected },
      );
    });
  }
}

for (const file of readdirSync(import.meta.dirname).filter((name) => name.endsWith(".txt"))) {
  describe(file, () => {
    const cases = readFileSync(new URL(file, import.meta.url), "utf8")
      .split(/^=== /m)
      .slice(1)
      .map(parseCase);
    for (const each of cases) (each.source.split("\n").some((line) => ROW.test(line)) ? testTable : testProgram)(each);
  });
}
