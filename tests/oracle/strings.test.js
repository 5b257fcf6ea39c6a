import fc from "fast-check";
import { index, likeTcl, textOf } from "./tcl.js";

const text = textOf([..."abAB_1 .ñÑß\t\u00a0"]);
const short = textOf([..."abAñ "], 2);

for (const name of ["LENGTH", "BYTELENGTH", "REVERSE", "TRIM", "TRIMLEFT", "TRIMRIGHT", "TOUPPER", "TOLOWER"])
  likeTcl(`STRING ${name} %0`, [text]);
for (const name of ["TRIM", "TRIMLEFT", "TRIMRIGHT", "CAT", "COMPARE", "EQUAL"])
  likeTcl(`STRING ${name} %0 %1`, [text, short]);
for (const name of ["INDEX", "WORDSTART", "WORDEND", "TOUPPER"]) likeTcl(`STRING ${name} %0 %1`, [text, index]);
for (const name of ["RANGE", "REPLACE", "TOLOWER"]) likeTcl(`STRING ${name} %0 %1 %2`, [text, index, index]);
for (const name of ["FIRST", "LAST"]) {
  likeTcl(`STRING ${name} %0 %1`, [short, text]);
  likeTcl(`STRING ${name} %0 %1 %2`, [short, text, index]);
}
likeTcl("STRING REPLACE %0 %1 %2 %3", [text, index, index, short]);
likeTcl("STRING REPEAT %0 %1", [short, fc.integer({ min: -1, max: 3 })]);
likeTcl("STRING COMPARE %0 %1 NOCASE LENGTH %2", [short, short, fc.integer({ min: -1, max: 3 })], {
  tcl: "string compare -nocase -length %2 %0 %1",
});
likeTcl("STRING MAP [LIST %0 X %1 %0] %2", [short, short, text], { tcl: "string map [list %0 X %1 %0] %2" });
likeTcl("STRING MAP -NOCASE [LIST ! 1 %0 2 q 3 ab 4 %1 5 . 6 b 7 n 8 _1 9] %2", [short, short, text]);
likeTcl("STRING MAP -NOCASE [LIST %0 x %1 y] %2", [short, short, text]);

// Negated sets are BCL's own.
const glob = textOf([..."ab*?\\-]ñ", "*", "[ab]", "[a-c]", "[c-a]", "[A-Z]", "[]"], 5);
const subject = textOf([..."abcAñ*-]"], 4);
likeTcl("STRING MATCH %0 %1", [glob, subject]);
likeTcl("STRING MATCH -NOCASE %0 %1", [glob, subject]);
likeTcl("ARRAY SET a [LIST %1 1 %2 2]", [glob, subject, subject], { after: "SET result [LSORT [ARRAY NAMES a $p0]]" });

const failIndex = {
  tcl: "string is %0 -failindex at %1",
  after: "LAPPEND result [INFO EXISTS at]; APPEND at x; LAPPEND result $at",
};
const characterClass = fc.constantFrom(
  ..."alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit".split(" "),
);
likeTcl("STRING IS %0 %1 FAILINDEX at", [characterClass, textOf([..."afZ09_ .+\n\x7féÉ٣\u00a0\u200b€"], 3)], failIndex);
// A leading zero means octal only to Tcl, and only Tcl has Inf.
const numberClass = fc.constantFrom("integer", "wideinteger", "entier", "double");
likeTcl("STRING IS %0 %1 STRICT FAILINDEX at", [numberClass, textOf([..."12-+. eg", "4294967295", "9999999999"], 4)], {
  ...failIndex,
  tcl: "string is %0 -strict -failindex at %1",
});
const truth = fc.constantFrom(..."0 1 2 t TRUE fals n no o on of off yes y maybe".split(" "), "", " 1");
likeTcl("STRING IS %0 %1", [fc.constantFrom("boolean", "true", "false"), truth]);
likeTcl("STRING IS list %0", [textOf([...'a {}"\\'])]);
