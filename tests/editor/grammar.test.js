import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { grammar } from "../../editors/vscode/grammar.ts";
import { builtinNames } from "../../src/commands/table.ts";
import { root } from "../support/folders.js";

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: oniguruma,
  loadGrammar: () => textmate.parseRawGrammar(JSON.stringify(grammar), "bcl.json"),
});
const bcl = await registry.loadGrammar("source.bcl");

const KINDS = {
  comment: "comment",
  "keyword.control": "keyword",
  "keyword.operator": "operator",
  "support.function": "builtin",
  "entity.name.function": "proc",
  variable: "variable",
  string: "string",
  "punctuation.definition.string": "string",
  "punctuation.separator": "separator",
  "punctuation.section": "bracket",
  "constant.character": "escape",
  constant: "constant",
  "storage.type": "keyword",
  "support.type": "type",
};

/** The text with each coloured piece as `kind<piece>`, and how many rules are still open at its end. */
function tokenize(text) {
  let state = textmate.INITIAL;
  const lines = text.split("\n").map((line) => {
    const { tokens, ruleStack } = bcl.tokenizeLine(line, state);
    state = ruleStack;
    const runs = [];
    for (const { startIndex, endIndex, scopes } of tokens) {
      const kind = Object.entries(KINDS).find(([prefix]) => scopes.at(-1).startsWith(prefix))?.[1];
      if (runs.length === 0 || runs.at(-1).kind !== kind) runs.push({ kind, piece: "" });
      runs.at(-1).piece += line.slice(startIndex, endIndex);
    }
    return runs.map(({ kind, piece }) => (kind ? `${kind}<${piece}>` : piece)).join("");
  });
  return { marked: lines.join("\n"), open: state.depth - 1 };
}

const MARK = new RegExp(`(?:${Object.values(KINDS).join("|")})<(->|[^>]*)>`, "g");

test.each([
  "keyword<PROC> proc<área> keyword<WITH> variable<w> variable<@h> keyword<DO>",
  "keyword<if> variable<$n> operator<==> constant<2> operator<and> operator<not> constant<true> keyword<then> keyword<return> keyword<end>",
  "keyword<FOR> keyword<FROM> constant<1> keyword<TO> builtin<max>(variable<$a>, constant<0x1F>) keyword<STEP> constant<.5> keyword<DO>",
  "keyword<FOREACH> variable<word> keyword<IN> to be or not keyword<DO> builtin<INCR> variable<seen>(variable<$word>) keyword<END>",
  "keyword<SWITCH> variable<$x> keyword<DO> keyword<CASE> end proc<go> keyword<DEFAULT> proc<stop> keyword<END>",
  "keyword<TRY> proc<risk> keyword<CATCH> why builtin<PUTS> variable<$why> keyword<END>",
  "builtin<GLOBAL> variable<a> variable<b>",
  "builtin<PUTS> the end of it, if then else",
  "keyword<IF> constant<1> keyword<THEN> builtin<PUTS> bracket<[>builtin<LINDEX> variable<$l> end bracket<]> keyword<END>",
  "proc<endless> constant<1> v2 2nd",
  "proc<set-up> x",
  "variable<$command> constant<-1>",
  "builtin<STRING TRIM> variable<$a($i>,variable<$b(>kvariable<))> variable<${odd name}> $ 5$",
  "builtin<PUTS> it's string<'$raw [x] \\n'> escape<\\$>a \\d",
  "builtin<EXPR> variable<$a>operator<==>string<'x'>",
  'builtin<PUTS> string<"a>\nstring<# b >variable<$c>escape<\\n>string<">',
  "builtin<PUTS> a escape<\\>\n  end",
  "builtin<SET> variable<l> bracket<[>builtin<LIST> a\n  # b ; cbracket<]>",
  // The two jobs of ; and #
  "comment<; SET a 1>",
  "builtin<PUTS> a#b comment<# c>",
  "builtin<PUTS> acomment<;# PUTS b>",
  "builtin<PUTS> aseparator<;> proc<more>",
  "builtin<PUTS> a   separator<;> builtin<PUTS> b",
  "builtin<puts> a separator<;> builtin<puts> b",
  "builtin<PUTS> a comment<; set it up>",
  "builtin<PUTS> a comment<; Setting up>",
  "keyword<WHILE> constant<1> keyword<DO> comment<; for ever>",
  // Brackets in quotes
  'builtin<PUTS> string<">bracket<[>builtin<STRING LENGTH> string<"a b">bracket<]>string< letters">',
  'builtin<PUTS> string<"item[0-9] [INFO] [INFO starting] [ERROR 1] [see below] [>variable<$who>string<]">',
  'builtin<PUTS> string<">bracket<[>builtin<PWD>bracket<][>proc<fib> variable<$n>bracket<]>string<">',
  // Declarations
  "comment<#:> keyword<proc> variable<total>(variable<xs>: type<Item>[], variable<@k>) operator<->> type<float> comment<# sum>",
  "comment<#:> keyword<type> variable<Item> {variable<note>?: type<string>}",
])("%s", (marked) => {
  expect(tokenize(marked.replace(MARK, "$1"))).toEqual({ marked, open: 0 });
});

test("every built-in is coloured as one", () => {
  const others = builtinNames().filter((name) => !/^(builtin|keyword)</.test(tokenize(name).marked));
  expect(others).toEqual([]);
});

test("nothing stays open at the end of an example or a workload", () => {
  const paths = ["examples", "bench/workloads"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.(bcl|blb)$/i.test(name))
      .map((name) => join(root, folder, name)),
  );
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter((path) => tokenize(readFileSync(path, "utf8")).open > 0)).toEqual([]);
});
