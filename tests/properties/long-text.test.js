// Long texts are kept in pieces while loops change them. Reading one must give what an array of its characters does.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  extended,
  stringByteLength,
  stringFirst,
  stringIndex,
  stringLength,
  stringRange,
  stringReplace,
  stringTrim,
} from "../../dist/runtime.js";

const trim = (text) => text.replace(/^a+|a+$/g, "");

/** Each gives the runtime's result and the right one. */
const STEPS = [
  (text, _, { added }) => [extended(text, added), text + added],
  (text, _, { added }) => [extended(extended(added, text), added), added + text + added],
  (text, chars, { few }) => [stringRange(text, few, "end"), chars.slice(few).join("")],
  (text, chars, { few }) => [stringRange(text, 0, `end-${few + 1}`), chars.slice(0, -few - 1).join("")],
  (text, chars, { added }) => [stringReplace(text, 0, 0, added), text && added + chars.slice(1).join("")],
  (text) => [stringTrim(text, "a"), trim(text)],
];

const part = fc.constantFrom("a", "b", "€", "😀", "\ud83d", "\udc80", "ab".repeat(40), "😀b".repeat(50));
const step = fc.record({
  change: fc.constantFrom(...STEPS),
  added: fc.array(part, { maxLength: 2 }).map((parts) => parts.join("")),
  few: fc.nat(3),
  place: fc.nat(9999),
  searches: fc.nat(9).map((n) => n === 0),
});

test("a text that grows and shrinks is read right", () => {
  const property = fc.property(part, fc.array(step, { maxLength: 60, size: "max" }), (unit, steps) => {
    let text = unit.repeat(Math.ceil(300 / unit.length));
    const [found, expected] = [[], []];
    for (const { change, place, searches, ...words } of steps) {
      const [changed, right] = change(text, [...text], words);
      text = changed;
      const chars = [...right];
      const at = place % (chars.length + 1);
      found.push(
        text,
        stringLength(text),
        stringIndex(text, at),
        stringIndex(text, "end"),
        stringRange(text, at, at + 99),
      );
      expected.push(right, chars.length, chars[at] ?? "", chars.at(-1) ?? "", chars.slice(at, at + 100).join(""));
      found.push(stringByteLength(text));
      expected.push(chars.reduce((sum, char) => sum + (char === "\udc80" ? 1 : Buffer.byteLength(char)), 0));
      if (!searches) continue;
      found.push(stringFirst("b", text, at));
      expected.push(chars.indexOf("b", at));
    }
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
