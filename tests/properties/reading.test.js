// However text was saved, and however its bytes arrive, GETS and READ under TEXT give the same text back.
import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../support/execute.js";

const { create } = load(`PROC text DO OPEN stdin R TEXT END
PROC line DO IF [GETS line] < 0 THEN RETURN "" END; IF [EOF stdin] THEN RETURN $line END; RETURN "$line\\n" END
PROC piece WITH count DO RETURN [READ stdin $count] END
PROC rest DO RETURN [READ stdin] END`).exports.default;

const SAVERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

// In UTF-16, the third and the fourth hold the bytes of line ends.
const part = fc.constantFrom("a", "ñ", "\u010a", "\u0d0a", "😀", "\n", "\n", "long ".repeat(900));
const saving = fc.record({
  text: fc.array(part, { maxLength: 20 }).map((parts) => parts.join("")),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  sizes: fc.array(fc.constantFrom(1, 2, 3, 7, 5000), { minLength: 1 }),
  reads: fc.array(fc.constantFrom("line", "line", 0, 1, 2, 5, 4600)),
});

test.each(Object.keys(SAVERS))("%s", (name) => {
  const property = fc.property(saving, ({ text, lineEnd, sizes, reads }) => {
    const bytes = SAVERS[name](text.replaceAll("\n", lineEnd));
    let [at, turn] = [0, 0];
    const read = () => {
      const start = at;
      at += sizes[turn++ % sizes.length];
      return start < bytes.length ? bytes.subarray(start, at) : undefined;
    };
    const { procs } = create({ host: { read, write: (warning) => expect.fail(warning) } });
    procs.text();
    let left = [...text];
    for (const each of reads) {
      const count = each === "line" ? left.indexOf("\n") + 1 || left.length : each;
      expect(each === "line" ? procs.line() : procs.piece(each)).toBe(left.slice(0, count).join(""));
      left = left.slice(count);
    }
    expect(procs.rest()).toBe(left.join(""));
  });
  fc.assert(property, { seed: 9, numRuns: 150 });
});
