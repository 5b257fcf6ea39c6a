import fc from "fast-check";
import { likeTcl, textOf } from "./tcl.js";

/** With both `-` and `0`, and with `#` on zero, BCL follows C and Tcl does not. */
function field(conversions, flags = ["", "", "-", "0", "+", " ", "#", "+0", "-+", "#0"]) {
  const parts = [
    fc.constantFrom(...flags),
    fc.constantFrom("", "1", "6", "12"),
    fc.constantFrom("", "", ".0", ".1", ".3", ".17", ".30"),
    fc.constantFrom(...conversions),
  ];
  return fc.tuple(...parts).map((chosen) => `<%${chosen.join("")}>`);
}

const whole = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.integer({ min: -20, max: 300 })).filter((n) => n !== 0);
const real = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -4000, max: 4000 }).map((n) => n / 16),
    fc.integer().map((n) => n / 1000),
  )
  .map((n) => (n + 0).toExponential());

likeTcl("FORMAT %0 %1", [field("diuoxXb"), whole]);
likeTcl("FORMAT %0 %1", [field("feEgG"), real]);
likeTcl("FORMAT %0 %1", [field("s"), textOf([..."añ "])]);
likeTcl("FORMAT %0 %1", [fc.constantFrom("%c", "%4c", "%-4c|%%"), fc.integer({ min: 1, max: 0xd000 })]);
likeTcl("FORMAT %0 %1 %2 %3", [
  fc.constantFrom("%*.*f", "%*.*d"),
  fc.integer({ min: -9, max: 9 }),
  fc.nat(4),
  fc.nat(),
]);
likeTcl("EXPR %0", [real.filter((text) => !Number.isInteger(Number(text)))], { tcl: "format %.15g %0" });

// A template never ends in a plain %s, which takes the rest of the text only in BCL.
const scanTemplate = textOf(
  ["%d", "%2d", "%x", "%o", "%i", "%s", "%3s", "%c", "%[a-c]", "%[^ ,]", "%*d", "%n", " ", ",", "a", "%%"],
  4,
).map((text) => `${text} `);
likeTcl("SCAN %0 %1", [textOf([..."ac ,%", "12", "7 ", "-3", "+5 ", "0x1f ", "017 "], 5), scanTemplate]);
likeTcl("SCAN %0 %1 x", [textOf([..."12.e-+ x"], 6), fc.constant("%f")], {
  after: 'APPEND x ""; LAPPEND result $x',
  normalize: (result) => result.split(" ").map(Number),
});

const count = fc.constantFrom("", "", "0", "2", "3", "9", "*");
const numbers = fc
  .array(fc.oneof(fc.integer(), fc.maxSafeInteger()), { minLength: 1, maxLength: 3 })
  .map((items) => items.join(" "));
const packed = fc.oneof(
  fc.tuple(fc.constantFrom(..."aA"), count, textOf([..."ab "], 4)),
  fc.tuple(fc.constantFrom(..."bB"), count, textOf([..."01"], 12)),
  fc.tuple(fc.constantFrom(..."hH"), count, textOf([..."09aF"], 5)),
  fc.tuple(fc.constantFrom(..."csSiIwWfd"), fc.constantFrom("1", "2", "*"), numbers),
);
const move = fc.constantFrom("", "", "x", "x2", "X", "X3", "X*", "@1", "@12", "@*");
likeTcl(
  "BINARY FORMAT %0 %1 %2",
  fc.tuple(packed, move, packed).map(([a, between, b]) => [`${a[0]}${a[1]} ${between} ${b[0]}${b[1]}`, a[2], b[2]]),
  { after: "BINARY SCAN $result cu* result" },
);
const unpacked = fc
  .tuple(fc.constantFrom(..."bBhHcsSiIwW", "cu", "su", "Su", "iu", "Iu", "wu", "Wu"), count)
  .map((parts) => parts.join(""));
const bytes = fc
  .array(fc.oneof(fc.nat(255), fc.constantFrom(0, 32)), { maxLength: 20, size: "max" })
  .map((items) => items.join(" "));
const results = 'APPEND x ""; APPEND y ""; LAPPEND result $x $y';
likeTcl("BINARY SCAN [BINARY FORMAT c* %0] %1%2%3 x y", [bytes, unpacked, move, unpacked], { after: results });
likeTcl(
  "BINARY SCAN %0 %1%2%3 x y",
  [textOf([..."a \0"], 6), fc.constantFrom("a", "a2", "A3", "A*"), move, fc.constantFrom("a*", "A*", "a2")],
  { after: results },
);
