import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { folder } from "../support/folders.js";
import { Client } from "./client.js";

const FILES = {
  "lib.blb": "PROC bump DO\n  GLOBAL Count\n  INCR count\nEND\n",
  "one.bcl": "SOURCE lib.blb\nSET count 0\nbump\nPROC own DO SET count 5 END\n",
  "two.bcl": 'SOURCE lib.blb\nBUMP\nPUTS "$COUNT"\n',
  "alone.bcl": "SET count 1\n",
  "vars.blb": "SET shared 1\n",
  "old/package.json": '{ "bcl": { "compat": true, "commands": ["beep"] } }',
};

let client;
beforeAll(async () => {
  client = await Client.start(folder(FILES));
});
afterAll(() => client.stop());

const ask = (method, marked, params) => client.ask(method, "a.bcl", marked, params);
const places = (locations) =>
  locations.map(({ uri, range: { start } }) => `${client.nameOf(uri)} ${start.line}:${start.character}`).sort();

test("completion, hover, signatures, tokens and formatting go through the protocol", async () => {
  const range = { start: { line: 1, character: 6 }, end: { line: 1, character: 8 } };
  expect(await ask("completion", "SET total 1\nPUTS $to|")).toMatchObject([
    { label: "total", kind: 6, textEdit: { range } },
  ]);
  expect((await ask("hover", "# Says hi.\nPROC hi DO END\nh|i")).contents.value).toBe(
    "```bcl\nPROC hi\n```\n\nSays hi.",
  );
  expect(await ask("signatureHelp", "PROC p WITH a b DO END\np 1 |")).toMatchObject({
    signatures: [{ label: "p a b", parameters: [{ label: [2, 3] }, { label: [4, 5] }] }],
    activeParameter: 1,
  });
  const { tokenTypes } = client.server.capabilities.semanticTokensProvider.legend;
  const [call, comment] = ["function", "comment"].map((type) => tokenTypes.indexOf(type));
  expect((await ask("semanticTokens/full", "|PWD\n ; a")).data).toEqual([0, 0, 3, call, 2, 1, 1, 3, comment, 0]);
  const edits = await ask("formatting", "|IF 1 THEN\r\na\r\n\r\n\r\nEND", {
    options: { tabSize: 8, insertSpaces: false },
  });
  expect(client.edited({ changes: { [client.uriOf("a.bcl")]: edits } })["a.bcl"]).toBe(
    "IF 1 THEN\r\n  a\r\n\r\nEND\r\n",
  );
});

test("a file that is not open, and a position beyond the text, get no error", async () => {
  const position = { line: 99, character: 99 };
  expect(await client.request("hover", "closed.bcl", { position })).toBeNull();
  await client.open("a.bcl", "SET a 1\nPUTS $a");
  expect(places(await client.request("definition", "a.bcl", { position }))).toEqual(["a.bcl 0:4"]);
});

test("the outline and the folds hold while a block is open", async () => {
  const text =
    "# a\n# b\n#: type T integer\nSET n 1\nPROC p WITH a DO\n  PROC q DO END\n  WHILE $a DO\n    a\nEND\nIF $n THEN\n  b\nELSE\n  c\nEND";
  const named = (symbols) => symbols.map(({ name, kind, children }) => [name, kind, ...named(children)]);
  expect(named(await ask("documentSymbol", `|${text}`))).toEqual([
    ["T", 23],
    ["n", 13],
    ["p", 12, ["q", 12]],
  ]);
  const folds = await client.request("foldingRange", "a.bcl");
  expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
    "0-2",
    "4-7",
    "6-7",
    "9-10",
    "11-12",
  ]);
});

test("definitions and references ignore case, follow GLOBAL, and cross the programs that share a file", async () => {
  const marked = FILES["two.bcl"].replace("$CO", "$C|O");
  expect(places(await client.ask("references", "two.bcl", marked, { context: { includeDeclaration: true } }))).toEqual([
    "lib.blb 1:9",
    "lib.blb 2:7",
    "one.bcl 1:4",
    "two.bcl 2:7",
  ]);
  const call = FILES["two.bcl"].replace("BU", "B|U");
  const calls = await client.ask("references", "two.bcl", call, { context: { includeDeclaration: false } });
  expect(places(calls)).toEqual(["one.bcl 2:0", "two.bcl 1:0"]);
  expect(places(await client.ask("definition", "two.bcl", call))).toEqual(["lib.blb 0:5"]);
  expect(places(await ask("definition", "SOURCE va|rs.blb"))).toEqual(["vars.blb 0:0"]);
  expect((await ask("documentHighlight", "SET a| 1; PUTS $a")).map(({ kind }) => kind)).toEqual([3, 2]);
});

describe("rename", () => {
  /** `X` stands where the old name is to become the new. */
  test.each([
    'SET X| 1; INCR X; PUTS "${X} $t($X) x" \'$x\' [SET "X"]; UNSET X',
    "#: X array<string, integer>\nARRAY SET X| {}; SET X($k) $X(x); PUTS ${X(x)} [INFO EXISTS X(1)]",
    "FOREACH X IN a DO TRY GETS X| CATCH X END END; REGEXP a b MATCH X; SCAN a %s y X",
    "#: proc p(@X: integer)\nPROC p WITH @X DO PUTS $X| END\nSET x 1",
    "SET X 1\nPROC p DO IF 1 THEN GLOBAL X END; INCR X| END\nPROC q WITH x DO PUTS $x END",
    '#: proc X()\nPROC X| DO END\nSET x "[X]"; EVENT TIMER 1 X; INFO ARGS X',
    "#: type X {x: integer}\n#: x array<string, X|>",
    'SET X| 1\nIF $X > THEN SET X $X + 1 END\nPUTS [LIST "$X',
    "PROC p DO\n  IF $X| THEN\nEND\nSET x 1",
  ])("%j", async (pattern) => {
    const written = (name) => pattern.replace(/\bX\b/g, name);
    const edit = await ask("rename", written("x"), { newName: "fresh" });
    expect(client.edited(edit)).toEqual({ "a.bcl": written("fresh").replace("|", "") });
  });

  test("it reaches every file", async () => {
    const edit = await client.ask("rename", "one.bcl", FILES["one.bcl"].replace("count 0", "|count 0"), {
      newName: "$n",
    });
    expect(client.edited(edit)).toEqual({
      "lib.blb": "PROC bump DO\n  GLOBAL n\n  INCR n\nEND\n",
      "one.bcl": FILES["one.bcl"].replace("count 0", "n 0"),
      "two.bcl": FILES["two.bcl"].replace("COUNT", "n"),
    });
    expect(
      client.edited(
        await ask("rename", "PROC p DO SOURCE vars.blb; PUTS $sh|ared END; SET shared 2", { newName: "s" }),
      ),
    ).toEqual({
      "a.bcl": "PROC p DO SOURCE vars.blb; PUTS $s END; SET shared 2",
      "vars.blb": "SET s 1\n",
    });
  });

  test("under compat it follows the reads that fall back on a global", async () => {
    const text =
      "SET X| 1\nPROC p DO PUTS $X END\nPROC q DO SET X [EXPR $X + 1] END\nPROC r DO SET x 2; PUTS $x END\nPROC s DO SET X 2; UNSET X; PUTS $X END";
    const edit = await client.ask("rename", "old/a.bcl", text.replace(/\bX\b/g, "x"), { newName: "y" });
    expect(client.edited(edit)["old/a.bcl"]).toBe(text.replace(/\bX\b/g, "y").replace("|", ""));
  });

  test.each([
    ["SET a| 1; SET B 2", "b", '"b" is already in use at a.bcl:1'],
    ["SET a| 1\nPROC p DO GLOBAL a; SET b 2 END", "b", "already in use at a.bcl:2"],
    ["PROC p WITH a| b DO END", "b", 'the parameter "b" is repeated'],
    ["PROC p| DO END\nPROC q DO END", "Q", "already in use"],
    ["PROC p| DO END", "puts", "PUTS is a built-in"],
    ["PROC p| DO END\nSET a 1 ; note this", "note", "how the ; at a.bcl:2 is read"],
    ["PROC p| DO END\np ; puts a", "P", "how the ; at a.bcl:2 is read"],
    ['PROC p| DO END\nPUTS "[ok] done"', "ok", "how the [ at a.bcl:2 is read"],
    ["IF 1 THEN INCR a| END", "end", "is read"],
    ["REGEXP a b m|", "all", "already means something else"],
    ["SET a| 1", "two words", "is not a name"],
    ['SET a|b 1; SET a"b" 2', "c", "escapes or quotes"],
    ["FOR 1 TO 2 DO PUTS $__F|OR END", "i", "every FOR counts in __FOR"],
    ["PU|TS a", "say", "only variables, PROCs and types"],
    ["nowh|ere", "here", "is not defined"],
  ])("%j cannot become %s", async (marked, newName, reason) => {
    await expect(ask("rename", marked, { newName })).rejects.toThrow(reason);
  });

  test("it refuses a supplied command before the new name is typed", async () => {
    await expect(client.ask("prepareRename", "old/a.bcl", "be|ep")).rejects.toThrow("from outside this program");
    expect(await ask("prepareRename", "PUTS |$abc")).toMatchObject({
      placeholder: "abc",
      range: { start: { character: 6 } },
    });
  });

  test.each([
    ["SET n| 1\nEVAL 'INCR n'", "a.bcl:2"],
    ["PROC n| DO END\nSET f N\n$f", "a.bcl:2"],
    ["SET n| 1\n\nEVAL [GETS]", "a.bcl:3"],
    ["SET n| 1\nEVAL 'INCR other'", undefined],
    ["PROC p DO SET n| 1 END\nEVAL 'INCR n'", undefined],
    ["SET n| 1\nPUTS n", undefined],
  ])("in %j, EVAL text may hold the name at %s", async (marked, place) => {
    client.messages.length = 0;
    expect(Object.keys((await ask("rename", marked, { newName: "m" })).changes)).toHaveLength(1);
    expect(client.messages).toEqual(place ? [expect.stringMatching(`^EVAL text .* "n".* ${place}$`)] : []);
  });
});

test.each([
  ["PUTS [LLENGHT| a]", "Change to LLENGTH", "PUTS [LLENGTH a]"],
  ["print| print", "Change to PUTS", "PUTS print"],
  ["SET total(a) 1; PUTS $totl|(a)", "Change to total", "SET total(a) 1; PUTS $total(a)"],
  ["STRING LENGHT| lenght", "Change to LENGTH", "STRING LENGTH lenght"],
  ['PUTS "[STRING LENGHT| abc]"', "Change to LENGTH", 'PUTS "[STRING LENGTH abc]"'],
  ["EXPR sqr|(4)", "Change to sqrt", "EXPR sqrt(4)"],
  ["#: n int|", "Change to integer", "#: n integer"],
  ["SET l [LIST a]; LAPPEND $l| b", "Change to l", "SET l [LIST a]; LAPPEND l b"],
  ["SET l [LIST a b]; PUTS [LLENGTH l|]", "Change to $l", "SET l [LIST a b]; PUTS [LLENGTH $l]"],
  [
    "SET g 1\r\nPROC p DO # c\r\n\tPUTS $g|\r\nEND",
    "Add GLOBAL g to p",
    "SET g 1\r\nPROC p DO # c\r\n\tGLOBAL g\r\n\tPUTS $g\r\nEND",
  ],
  ["SET g 1\nPROC p DO PUTS $g| END", "Add GLOBAL g to p", "SET g 1\nPROC p DO GLOBAL g; PUTS $g END"],
  ["SET g 1\nPROC p DO GLOBAL h; PUTS $g| END", "Add GLOBAL g to p", "SET g 1\nPROC p DO GLOBAL h g; PUTS $g END"],
  ["  zzz|", "Silence unknown-command on this line", "  # bcl-ignore unknown-command\n  zzz"],
  [
    "zzz $q| # bcl-ignore unknown-command",
    "Silence unset-variable on this line",
    "zzz $q # bcl-ignore unknown-command unset-variable",
  ],
  ['PUTS "a\n$q|"', "Silence unset-variable on this line", 'PUTS "a\n$q" # bcl-ignore unset-variable'],
])("a quick fix for %j: %s", async (marked, title, fixed) => {
  await client.open("a.bcl", marked.replace("|", ""));
  const position = client.document("a.bcl").positionAt(marked.indexOf("|"));
  const actions = await client.request("codeAction", "a.bcl", {
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  expect(actions.map((action) => action.title)).toContain(title);
  expect(client.edited(actions.find((action) => action.title === title).edit)).toEqual({ "a.bcl": fixed });
  expect(await client.open("a.bcl", fixed)).toEqual([]);
});

test.each(["IF 1 THEN", 'PUTS "\n$q\n"'])("nothing offers to silence %j", async (text) => {
  const [{ range }] = await client.open("a.bcl", text);
  expect(await client.request("codeAction", "a.bcl", { range, context: { diagnostics: [] } })).toEqual([]);
});
