import fc from "fast-check";
import { likeTcl, textOf } from "./tcl.js";

// Without alternatives or lazy loops, the first match is also the longest, which is the one that Tcl takes.
const anchor = (...anchors) => fc.constantFrom("", "", ...anchors);
const run = fc.constantFrom("a", "a+", "ab?", "[ab]", "\\w+", "(\\w+ ?)+", "(a+)+b", "[[:alpha:]]\\s*", "ñ");
const pattern = fc.tuple(anchor("^", "\\A"), run, anchor("$", "\\Z", "\\M")).map((parts) => parts.join(""));
const text = textOf([..."aabñ ,"]);
const start = fc.nat(4);

likeTcl("REGEXP -ALL %0 %1", [pattern, text]);
likeTcl("REGEXP %0 %1 START %2 INDICES MATCH m", [pattern, text, start], {
  tcl: "regexp -start %2 -indices %0 %1 m",
  after: 'APPEND m ""; LAPPEND result $m',
});
likeTcl("REGSUB %0 %1 <&> ALL START %2", [pattern, text, start], { tcl: "regsub -all -start %2 %0 %1 <&>" });
