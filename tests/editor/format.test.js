import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../dist/service.js";
import { generateProgram } from "../properties/program-generator.js";
import { examples } from "./examples.js";
import internals from "./internals.js";

const flat = (text) => text.replace(/^ +/gm, "");

test.each(
  Object.entries({
    "blocks and clauses":
      "PROC p DO\n  IF 1 THEN\n    # one\n    a\n  ELSEIF 2 THEN b\n  ELSE\n    TRY\n      c\n    CATCH e\n      d\n    END\n  END\nEND\n",
    "a SWITCH": "SWITCH $a\n  # the first\n  CASE 1 DO\n    a\n  CASE 2 b\n  DEFAULT\n    c\n    # the last\nEND\n",
    "two blocks that open on one line": "FOREACH x IN $l DO IF $x THEN\n  a\nEND END\nb\n",
    "continued lines": "IF 1 THEN\n  PUTS a \\\n    b \\\n    c\n  d\nEND\n",
    "brackets over several lines": "SET l [LIST\n  a [LIST\n    b\n  ]\n]\nc\n",
    "END as an argument": "IF 1 THEN\n  SEEK $f 0 END\n  a\nEND\n",
  }),
)("it indents %s", (_, text) => expect(format(flat(text)).text).toBe(text));

test.each([
  ["between words", "SET \t a   [ LIST  1\t2 ]  \n", "SET a [LIST 1 2]\n"],
  ["on blank lines", "\n \na\n\t\n\n\nb\n\n\n", "a\n\nb\n"],
  ["at the end", "a # b \t", "a # b\n"],
  ["before a continuation", "a   \\\n\tb\\\nc", "a \\\n  b\\\n  c\n"],
  ["in a file of nothing else", " \n\n", ""],
  ["with CRLF and a mark", "\ufeff IF 1 THEN \r\na\r\n\r\n\r\nEND", "\ufeffIF 1 THEN\r\n  a\r\n\r\nEND\r\n"],
  ["with mixed line ends", " a \r b \n c \r\n", "a\rb\nc\r\n"],
])("it tidies white space %s", (_, text, formatted) => expect(format(text).text).toBe(formatted));

test.each(
  Object.entries({
    "around ;": "PROC p DO END\np ; p\np  ; p\np;   p\np ;p\n",
    "before a comment": "SET a 1      # one   two\n",
    "in quotes": "PUTS \"a  [LIST  b\n   c ]  \n\n\n d\" '  e \n  '\n",
    "in a key or a name": "PUTS $a(b  c) ${d  e}\n",
    "after a backslash": "PUTS a\\ \n",
    "at the end, after a backslash": "PUTS a\\",
    "that another program may read as quoted": 'PUTS "[show "a   b"]"\n',
    "that INFO BODY shows": "PROC p DO\n  a   b\nc\nEND\nPUTS [INFO BODY p]\n",
    "between a CR and an LF": "a\r \nb\n",
  }),
)("it keeps the white space %s", (_, text) => expect(format(text)).toEqual({ text, edits: [], diagnostics: [] }));

test("a comment that stands right of the next CASE belongs to the clause above", () => {
  const text = "SWITCH a DO\n  CASE 1\n    # nothing\n  CASE 2 b\nEND\n";
  expect(format(text).text).toBe(text);
});

test("a syntax error leaves the text alone, and a type error does not", () => {
  expect(format("IF 1 THEN\na")).toMatchObject({ text: "IF 1 THEN\na", diagnostics: [{ code: "unclosed-block" }] });
  expect(format("#: a integer\n SET a x").text).toBe("#: a integer\nSET a x\n");
});

test("the examples are formatted", () => {
  expect(Object.keys(examples).length).toBeGreaterThan(8);
  for (const [filename, text] of Object.entries(examples))
    expect(format(text, { filename }), filename).toEqual({ text, edits: [], diagnostics: [] });
});

const POSITIONS = new Set(["start", "end", "hint"]);

/** The tree and the comments as the compiler reads them, without positions. Undefined after a syntax error. */
function meaningOf(text, compat) {
  const [file] = internals.loadProgram(internals.decodeSource("a.bcl", text), { compat }).files;
  if (file.errors.length > 0) return undefined;
  const comments = file.comments.map(({ start, end }) => file.source.text.slice(start, end).trimEnd());
  const kept = (key, value) =>
    POSITIONS.has(key) ? undefined : /^(row|implementation)$/.test(key) ? value.name : value;
  return JSON.stringify([file.body, comments], kept);
}

/** Tells whether the text had a meaning to keep. */
function keepsMeaning(text, compat = false) {
  const meaning = meaningOf(text, compat);
  const formatted = format(text, { compat }).text;
  if (meaning === undefined) expect(formatted).toBe(text);
  expect(meaningOf(formatted, compat)).toBe(meaning);
  expect(formatted.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  expect(format(formatted, { compat }).text).toBe(formatted);
  return meaning !== undefined;
}

const scale = Number(process.env.BCL_FORMATS ?? 1);

test("generated programs with scattered white space keep their trees, and a second run changes nothing", () => {
  const spaces = fc.array(fc.constantFrom(" ", " ", "  ", "\t", " \\\n ", "   "), { minLength: 7, maxLength: 7 });
  const breaks = fc.array(fc.constantFrom("\n", "\r\n", " \n\t", "\n\n\n ", " # a  b \n"), {
    minLength: 5,
    maxLength: 5,
  });
  let valid = 0;
  const check = (seed, gaps, ends) => {
    const { source } = generateProgram(seed);
    valid += keepsMeaning(source.replace(/[ \n]/g, (char, at) => (char === " " ? gaps[at % 7] : ends[at % 5])));
  };
  fc.assert(fc.property(fc.noBias(fc.nat()), spaces, breaks, check), { seed: 1, numRuns: 30 * scale });
  expect(valid).toBeGreaterThan(15 * scale);
});

test("so does any jumble of syntax", () => {
  const atom = fc.constantFrom(
    ...[
      ..." \t\n\r\f;#\\a1$]",
      "  ",
      " ; ",
      "\\\n",
      "\n\n",
      "\r\n",
      " p ",
      " P",
      " PUTS ",
      " puts",
      " END ",
      "$a( )",
      "é",
    ],
  );
  const { text } = fc.letrec((tie) => {
    const around = (open, close) => tie("text").map((inner) => open + inner + close);
    const shapes = [
      ...[around("[", "]"), around('"', '"'), around(" '", "'"), around('"[p ', ']"')],
      ...[
        around("\nIF 1 THEN ", "\nEND "),
        around("\nSWITCH a\nCASE b ", "\nEND\n"),
        around("\nPROC p DO ", "\nEND\n"),
      ],
    ];
    const piece = fc.oneof({ maxDepth: 3 }, { arbitrary: atom, weight: 30 }, ...shapes);
    return { text: fc.array(piece, { maxLength: 8 }).map((parts) => parts.join("")) };
  });
  let valid = 0;
  const check = (jumble, compat) => {
    valid += keepsMeaning(jumble, compat);
  };
  fc.assert(fc.property(text, fc.boolean(), check), { seed: 2, numRuns: 2000 * scale });
  expect(valid).toBeGreaterThan(1000 * scale);
});
