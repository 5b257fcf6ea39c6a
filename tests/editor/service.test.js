import { describe, expect, test } from "vitest";
import { complete, hover, semanticTokens, signatureHelp } from "../../dist/service.js";
import { runEvaluated } from "../support/execute.js";

/** The cursor stands at the `|`. */
const at = (ask, marked, options) => ask(marked.replace("|", ""), marked.indexOf("|"), options);
const labels = (marked, options) => at(complete, marked, options).items.map(({ label }) => label);

const SHELF = "#: type Box {size: integer, inner: Lid}\n#: type Lid {colour: string}\n#: shelf array<integer, Box>\n";

describe("completion", () => {
  test.each([
    ["PROC greet DO END\ngr|", "greet PUTS IF", "LENGTH"],
    ["IF 1 THEN | END", "PUTS RETURN", "THEN"],
    ["PUTS [|", "LLENGTH STRING", "IF RETURN"],
    ['PUTS "n=[LLE|"', "LLENGTH", "IF"],
    ['PUTS "[STRING LE|\nPUTS "b"', "LENGTH", "PUTS"],
    ["string |", "LENGTH TRIMLEFT", "PUTS"],
    ["LSORT $l |", "INTEGER DECREASING STRIDE", "PUTS"],
    ["REGEXP a b NOCASE |", "ALL MATCH SUBMATCHES", "COUNT"],
    ["STRING IS |", "digit integer", "STRICT"],
    ["LOAD socket\nSOCKET |", "SERVER RECV", "PUTS"],
    ["PROC socket DO END\nSOCKET |", "", "SERVER"],
    ["OPEN f |", "R RW", "PUTS"],
    ["OPEN f R |", "TEXT ENCODING", "RW"],
    ["FOR 1 |", "TO", "DO"],
    ["PROC p |", "WITH DO", "PUTS"],
    ["IF 1 + sq|", "sqrt AND THEN", "PUTS"],
    ["PROC tick DO END\nEVENT TIMER 5 |", "tick", "PUTS"],
    ["SET g 1\nPROC p WITH a DO\n  GLOBAL |\nEND", "g", "a"],
    ["FOR 1 TO 3 DO PUTS $| END", "__FOR", "PUTS"],
    [`${SHELF}#: lid |`, "Box integer array", "PUTS"],
  ])("%j offers %s, and not %s", (marked, offered, absent) => {
    expect(labels(marked)).toEqual(expect.arrayContaining(offered.match(/\S+/g) ?? []));
    expect(labels(marked).filter((label) => absent.split(" ").includes(label))).toEqual([]);
  });

  const GLOBALS = "SET seen 1; SET unseen 2\nPROC other DO SET theirs 1 END\n";

  test.each([
    [`${GLOBALS}PROC p WITH a DO\n  GLOBAL seen\n  FOREACH x IN $a DO PUTS "$|\n  END\nEND`, "a seen x"],
    [`${GLOBALS}PUTS \${se|`, "seen unseen"],
    [`${GLOBALS}INCR s|`, "seen unseen"],
    [`PROC p WITH a DO\n  IF $a THEN\nEND\n${GLOBALS}PUTS $|`, "seen unseen"],
    [`${SHELF}PUTS $shelf($i,|)`, "size inner"],
    [`${SHELF}SET shelf([max 1,2],inner,c|`, "colour"],
    [`${SHELF}PUTS $shelf(|`, ""],
    ["SET item(1.price) 2; SET item($n.name) a\nPUTS $item($n.na|)", "price name"],
    [
      `${SHELF}#: proc p(all: Box[])\nPROC p WITH all DO FOREACH b IN $all DO ARRAY SET it $b; PUTS $it(|`,
      "size inner",
    ],
    [`${SHELF}#: proc top() -> Box[]\nARRAY SET b [LINDEX [top] 0]; ARRAY SET l $b(inner); PUTS $l(|)`, "colour"],
    ["SET a $b; SET b $a; ARRAY SET c $a; PUTS $c(|)", ""],
    ["SET a 1 # $|", ""],
    ["SET a 1; PUTS '$|'", ""],
    ['PUTS "some pro|se"', ""],
  ])("%j offers just %j", (marked, offered) => expect(labels(marked).join(" ")).toBe(offered));

  test("it knows the options and the SOURCEd files", () => {
    const options = { compat: true, commands: ["Beep"], readFile: () => "SET limit 1\nPROC helper DO END" };
    expect(labels("SOURCE lib.blb\n|", options)).toEqual(expect.arrayContaining(["Beep", "helper"]));
    expect(labels("SOURCE lib.blb\nPROC p DO PUTS $| END", options)).toEqual(["limit"]);
  });

  test("its span is what has been typed, in a text with a mark and CRLF", () => {
    expect(at(complete, "\ufeffSET a 1\r\n\r\nmy-pr|")).toMatchObject({ start: 12, end: 17 });
  });

  test.each([
    "REGEXP a b",
    "REGSUB a b c",
    "LSORT 1",
    "STRING COMPARE a b",
    "STRING MAP {} b",
    "STRING MATCH a b",
    "CLOCK FORMAT 0 %Y",
    "CLOCK ADD 0 1",
  ])("each option offered after %s is one that the command takes", async (command) => {
    const options = labels(`${command} |`).filter((label) => /^[A-Z]/.test(label) !== command.includes("ADD"));
    expect(options.length).toBeGreaterThan(0);
    for (const option of options)
      expect((await runEvaluated(`${command} ${option}`)).error ?? "", option).not.toMatch(/bad option|unknown/);
  });
});

describe("hover", () => {
  test("every built-in and subcommand has its usage and a description", async () => {
    const commands = [...(await runEvaluated("PUTS [INFO COMMANDS]")).out.trim().split(" "), "SOCKET"];
    for (const command of commands) {
      const after = at(complete, `LOAD socket\n${command} |`).items.filter(
        ({ detail }) => detail?.startsWith(`${command} `) && command !== "TRY",
      );
      for (const name of [command, ...after.map(({ label }) => `${command} ${label}`)]) {
        const { code, documentation } = at(hover, `LOAD socket\n|${name} `) ?? {};
        expect([code?.slice(0, name.length), documentation]).toEqual([name, expect.stringMatching(/\w/)]);
      }
    }
    for (const name of ["STRING", "FILE", "INFO", "CLOCK", "EVENT", "ARRAY", "BINARY"]) {
      const known = (await runEvaluated(`${name} ? a`)).error.split("must be")[1].match(/[A-Z]{2,}/g);
      expect(labels(`${name} |`)).toEqual(expect.arrayContaining(known));
    }
  });

  const AREA = "# Far above.\n\n# The area\n# of a box.\n#: proc area(w: float, @h) -> float\nPROC area WITH w @h DO\n";

  test.each([
    ["string IN|DEX a 1", "STRING INDEX s i", "a character"],
    ["IF 1 THEN a EL|SE b END", "IF condition THEN … END", "chooses"],
    [
      `${AREA}END\nPUTS "[AR|EA 1]"`,
      "PROC area WITH w @h\n#: proc area(w: float, @h) -> float",
      /^The area\nof a box.$/,
    ],
    [`${AREA}  RETURN |$W\nEND`, "w: float", "A parameter of `area`"],
    ["#: total integer[] # so far\nPROC p DO GLOBAL total; PUTS $tot|al END", "total: integer[]", /global.*so far/s],
    [`${SHELF}PUTS $shelf(1,si|ze)`, "size: integer", "field"],
    [`${SHELF}#: top L|id`, "#: type Lid {colour: string}", ""],
    ["EXPR hy|pot(3, 4)", "hypot(x, y)", ""],
  ])("%j", (marked, code, documentation) => {
    expect(at(hover, marked).code).toBe(code);
    expect(at(hover, marked).documentation).toMatch(documentation);
  });

  test.each(["PUTS LL|ENGTH", "# PU|TS", 'PUTS "[IN|FO]"', "nowh|ere 1"])("%j has none", (marked) => {
    expect(at(hover, marked)).toBeUndefined();
  });
});

test.each([
  ["STRING RANGE abc |", "first"],
  ["PUTS [LRANGE [LIST a] 0 e|", "last"],
  ["PUTS [LLENGTH a] b c |", "?word …?"],
  ["REGEXP a b MATCH |", "?MATCH var?"],
  ["GETS $f |", "var"],
  ["LOAD socket\nSOCKET CLIENT localhost |", "port"],
  ["LLENGTH a |", undefined],
  ["#: proc p(a, @b: float)\nPROC p WITH a @b DO END\nP 1 |", "@b: float"],
])("signature help in %j marks %s", (marked, expected) => {
  const { label, parameters, active } = at(signatureHelp, marked);
  expect(parameters[active] && label.slice(parameters[active].start, parameters[active].end)).toBe(expected);
});

test.each([
  ["p ; p x", "p:function|;:operator|p:function|x:string"],
  ["p  ; p x", "p:function|; p x:comment"],
  ['p "[p 1] [q 1]"', 'p:function|":string|[:operator|p:function|1:number|]:operator| [q 1]":string'],
  ['PUTS "a\nb$c"', 'PUTS:function|"a:string|b:string|$c:variable|":string'],
  ["FOR 1 TO max(2) DO END", "FOR:keyword|1:number|TO:keyword|max:function|2:number|DO:keyword|END:keyword"],
  [
    "PROC q WITH a DO INCR A END",
    "PROC:keyword|q:function|WITH:keyword|a:parameter|DO:keyword|INCR:function|A:parameter|END:keyword",
  ],
  ["#: n float[]", "#: :comment|n:variable| :comment|float:type|[]:comment"],
])("the semantic tokens of %j", (text, expected) => {
  const tokens = semanticTokens(text, { commands: ["p"] });
  expect(tokens.map(({ start, end, type }) => `${text.slice(start, end)}:${type}`).join("|")).toBe(expected);
});
