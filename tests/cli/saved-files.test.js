import { expect, test } from "vitest";
import { bcl, node } from "../support/cli.js";
import { folder } from "../support/folders.js";

const CLEAN = '# Año — €\nSET año "ñ€"\nIF 1 THEN\n  PUTS "$año\n2" \\\n    más\nEND\nPUTS $nadie\n';
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80").replaceAll("—", "\x97"), "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

const FORMS = {
  "UTF-8": CLEAN,
  "UTF-8 with a BOM": `\ufeff${CLEAN}`,
  "UTF-16LE": utf16(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16LE without a BOM": utf16(CLEAN),
  "UTF-16BE without a BOM": utf16(CLEAN).swap16(),
  "Windows-1252": windows1252(CLEAN),
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  "tabs and no last newline": CLEAN.replace(/^ +/gm, "\t").replace("IF 1 ", "IF\t1\t").trimEnd(),
  "accents apart from their letters": CLEAN.replace("SET año", "SET an\u0303o"),
};
const PATH = "mis guiones/índice #1 100%.BLB";

test.each(Object.entries(FORMS))("%s", (name, content) => {
  const cwd = folder({ [PATH]: content, "early.bcl": `SOURCE "${PATH}"`, "late.bcl": `SOURCE [STRING CAT "${PATH}"]` });
  const built = bcl(cwd, ["build", PATH, "-o", "sólo aquí/out.js"]);
  const runs = [...[PATH, "early.bcl", "late.bcl"].map((path) => bcl(cwd, [path])), node(cwd, ["sólo aquí/out.js"])];
  for (const { out, err } of runs) {
    expect(out).toBe("ñ€\n2 más\n");
    expect(err).toContain(`${PATH}:8:6: error: can't read "nadie": no such variable\n  8 | PUTS $nadie\n`);
  }
  for (const { err } of [built, ...runs.slice(0, 3)])
    expect(err.includes(`${PATH}:1:4: warning[legacy-encoding]`)).toBe(name === "Windows-1252");
});

test.each([
  ["PUTS “hola”", 0, "1:6: warning[typographic-character]: the typographic quote “ (U+201C)"],
  ['PUTS "hola”', 1, "the typographic quote ” does not close it"],
  ["IF $a == ‘x’ THEN END", 1, "1:10: error[typographic-character]: the typographic quote ‘"],
  ["PUTS\u00a0hola", 1, "1:5: error[typographic-character]: a no-break space (U+00A0)"],
  ["IF 1\u00a0THEN\nEND", 1, "1:5: error[typographic-character]: a no-break space"],
  ["IF 1 THEN\n\u00a0\u00a0PUTS a\nEND", 1, "2:1: error[typographic-character]: a no-break space"],
  ["SET a\u00a01", 1, "1:6: warning[typographic-character]: a no-break space"],
  ["\x1b[32mPUTS a", 1, "terminal colour code"],
  ["SET n 0 ; return value", 0, "1:9: warning[ambiguous-semicolon]"],
])("%j is explained under bcl run", (source, status, message) => {
  expect(bcl(folder({ "a.bcl": source }), ["a.bcl"])).toMatchObject({ status, err: expect.stringContaining(message) });
});

test("typographic characters inside quotes and comments are text", () => {
  expect(bcl(folder(), ["-e", 'PUTS "“a\u00a0b”" l’eau # ‘c’'])).toEqual({
    status: 0,
    out: "“a\u00a0b” l’eau\n",
    err: "",
  });
});
