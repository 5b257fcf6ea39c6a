// A pattern that runs in linear time must find what JavaScript's engine finds.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { guardedPattern, regexp, regexpPattern, regsub } from "../../dist/runtime.js";

const characters = fc.constantFrom(
  ..."aaabb.ñ 😀",
  ..."\\w \\W \\s \\S \\d \\n [ab] [^a] [\\s,] [[:upper:]] \\x41".split(" "),
);
const assertion = fc.constantFrom(..."^ $ \\A \\Z \\m \\M \\y \\Y".split(" "));
const quantifier = fc.constantFrom("", "", "", ..."* * + + ? *? +? ?? {2} {0,2} {1,} {2,3}?".split(" "));

function patternOf(depth) {
  const group =
    depth > 0 ? [fc.tuple(fc.constantFrom("(", "(", "(?:"), patternOf(depth - 1), fc.constant(")"), quantifier)] : [];
  const terms = [fc.tuple(characters, quantifier), ...group].map((parts) => parts.map((each) => each.join("")));
  const sequence = fc.array(fc.oneof(...terms, ...terms, assertion), { maxLength: 3 }).map((parts) => parts.join(""));
  return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|"));
}

/** Its last branch never matches, but makes any pattern ambiguous. */
const pattern = patternOf(2).map((source) => `${source}|(?:#+)+`);
const text = fc
  .array(fc.constantFrom(..."aaabbA1 ,\nñÑ😀\u00a0"), { maxLength: 6, size: "max" })
  .map((chars) => chars.join(""));
const flags = fc.constantFrom("", "NOCASE", "LINE", "ALL", "ALL LINE");

function outcome(prepared, subject, given, start) {
  const found = [];
  const outputs = Array.from({ length: 8 }, () => (value) => found.push(`${value}`));
  found.push(regexp(prepared, subject, given, start, ...outputs), regsub(prepared, subject, "<&|\\1>", given, start));
  regexp(prepared, subject, `${given} INDICES`, start, outputs[0]);
  return found;
}

test("both engines find the same matches and groups", () => {
  const texts = fc.array(text, { minLength: 5, maxLength: 5 });
  const property = fc.property(pattern, texts, flags, fc.nat(1), (source, subjects, given, start) => {
    const outcomes = (prepare) => subjects.map((subject) => outcome(prepare(source), subject, given, start));
    expect(outcomes(guardedPattern)).toEqual(outcomes(regexpPattern));
  });
  fc.assert(property, { seed: 2, numRuns: Number(process.env.BCL_SAMPLES ?? 120) });
});

const linksEngine = (source) => compile(`PUTS [REGEXP '${source}' [GETS]]`).code.includes("guardedPattern");

test.each(String.raw`^(\w+\s?)*$ (a+)+b (a|aa)*b (.*,){12}x (a?){30}b (\w|\d)+! (?i)(a|A)*b "([^"]+|\\.)*"`.split(" "))(
  "%s links the linear engine",
  (source) => expect(linksEngine(source)).toBe(true),
);

test.each(
  String.raw`^\d+$ (\w+)-(\d+) ^\w+(\.\w+)*$ (a|b)*c (\d{3})+ ([01]?\d\d?\.){3} "([^"\\]|\\.)*" (a+)+\1`.split(" "),
)("%s does not", (source) => expect(linksEngine(source)).toBe(false));
