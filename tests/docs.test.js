// Runs the examples of the README and of docs/. What a fence's info string says decides what is checked:
//   bcl [compat]        runs both ways, and prints the `output` block after it
//   bcl reports=CODE    gets that diagnostic and no other
//   … file=NAME         is a file for the page's other blocks
//   js compiled         stands in the output of the `bcl` block before it
//   js run              runs under bcl-js/register, and prints the `output` block after it
//   console             each `$ line` prints what follows it
// In a table with the columns Example and Result, each example is a command; `error: …` is its error.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../dist/index.js";
import { runBothWays } from "./support/both-ways.js";
import { node, shell } from "./support/cli.js";
import { folder, root } from "./support/folders.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(join(root, path), "utf8");

function blocksOf(text) {
  return [...text.matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm)].map(({ 1: language, 2: info, 3: code, index }) => {
    const flags = Object.fromEntries(
      info
        .split(" ")
        .filter(Boolean)
        .map((flag) => [flag.split("=")[0], flag.split("=")[1] ?? true]),
    );
    return { language, flags, code, line: text.slice(0, index).split("\n").length };
  });
}

function projectWith(files) {
  const cwd = folder({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/bcl-js"));
  return cwd;
}

async function checkBlock({ language, flags, code }, blocks, at, files) {
  const out = blocks[at + 1]?.language === "output" ? blocks[at + 1].code : "";
  if (flags.reports) expect([...new Set(compile(code).diagnostics.map((each) => each.code))]).toEqual([flags.reports]);
  else if (language === "bcl")
    expect(await runBothWays(code, { files, compat: flags.compat })).toEqual({ out, err: "" });
  else if (flags.compiled) {
    const trimmed = (text) => text.replace(/^ +/gm, "");
    expect(trimmed(compile(blocks.slice(0, at).findLast((block) => block.language === "bcl").code).code)).toContain(
      trimmed(code),
    );
  } else if (flags.run) {
    expect(node(projectWith({ ...files, "example.js": code }), ["--import", "bcl-js/register", "example.js"])).toEqual({
      status: 0,
      out,
      err: "",
    });
  } else {
    const cwd = projectWith(files);
    for (const [, line, printed] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
      expect(shell(cwd, `{ ${line}; } 2>&1`).out).toBe(printed);
  }
}

function examplesOf(text) {
  const rows = [...text.matchAll(/^\|.*\| Example \| Result \|\n.*\n((?:\|.*\n)+)/gm)].flatMap(([, body]) =>
    body.trimEnd().split("\n"),
  );
  const plain = (cell) => cell.trim().replace(/^`|`$/g, "").replaceAll("\\|", "|");
  return rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(-3, -1)
      .map(plain),
  );
}

describe.each(pages)("%s", (page) => {
  const text = read(page);
  const blocks = blocksOf(text);
  const files = Object.fromEntries(
    blocks.filter(({ flags }) => flags.file).map(({ flags, code }) => [flags.file, code]),
  );

  blocks.forEach((block, at) => {
    const { language, flags, line } = block;
    if ((language === "bcl" && !flags.file) || language === "console" || flags.compiled || flags.run) {
      test(`the ${language} block at line ${line}`, () => checkBlock(block, blocks, at, files));
    }
  });

  for (const [example, result] of examplesOf(text)) {
    test(example, async () => {
      const [, before = "", last] = /^(.*; )?(.*)$/.exec(example);
      const { out, error } = await runBothWays(`${before}\nPUTSN [${last}]`, { files, input: "first line\nsecond\n" });
      expect(error === undefined ? out : `error: ${error}`).toBe(result);
    });
  }

  test("its links lead somewhere", () => {
    const targets = [...text.matchAll(/\]\((?!#)([\w./-]+)[^)\s]*\)/g)].map(([, path]) =>
      join(root, dirname(page), path),
    );
    expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  });
});

test("the reference has every built-in and subcommand", async () => {
  const listing = `FOREACH name IN [INFO COMMANDS] DO
    SET why ""
    IF [LSEARCH "STRING INFO FILE CLOCK EVENT BINARY" $name] >= 0 THEN TRY $name ? CATCH why END END
    REGEXP '[A-Z]{2,}' $why ALL MATCH subcommands
    PUTS $name
    FOREACH each IN $subcommands DO PUTS $name $each END
  END`;
  const names = (await runBothWays(listing)).out.trimEnd().split("\n");
  expect(names.length).toBeGreaterThan(100);
  expect(examplesOf(read("docs/commands.md")).length).toBeGreaterThan(80);
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read("docs/commands.md")))).toEqual([]);
});

test("every diagnostic code has an entry with an example", () => {
  const sources = ["src/syntax", "src/check"].flatMap((directory) =>
    readdirSync(join(root, directory), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => read(`${directory}/${name}`)),
  );
  const codes = new Set(
    sources.flatMap((source) => [...source.matchAll(/"([a-z]+(?:-[a-z]+)+)"/g)].map(([, code]) => code)),
  );
  const entries = read("docs/diagnostics.md").split(/^### /m).slice(1);
  const documented = entries
    .filter((entry) => new RegExp(`(reports=|\\[)${entry.split("\n")[0]}`).test(entry))
    .map((entry) => entry.split("\n")[0]);
  expect(documented.sort()).toEqual([...codes, "constant", "unreachable"].sort());
});
