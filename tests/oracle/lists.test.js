import fc from "fast-check";
import { index, likeTcl, textOf } from "./tcl.js";

const element = textOf([...'ab1 {}"\\[]$;#\n\tñ']);
const list = textOf(
  ["a", "bb", " ", " ", " ", " ", "{", "}", '"', "\\", "{c d}", "\n", "#", "\\x41", "\\n", "\\101", "ñ"],
  10,
);

likeTcl("LIST %0 %1", [element, element]);
likeTcl("LIST [LIST %0 %1] %2", [element, element, element]);
likeTcl("LLENGTH %0", [list]);
likeTcl("LINDEX %0 %1", [list, index]);
likeTcl("LRANGE %0 %1 %2", [list, index, index]);
likeTcl("LINSERT %0 %1 %2", [list, index, element]);
likeTcl("LREPLACE %0 %1 %2", [list, index, index]);
likeTcl("LREPLACE %0 %1 %2 %3", [list, index, index, element]);
likeTcl("LAPPEND p0 %1", [list, element]);
likeTcl("CONCAT %0 %1 %2", [list, element, list]);
likeTcl("CONCAT [LIST %0 %1] [LIST %2]", [element, element, element], { tcl: 'concat " [list %0 %1]" " [list %2]"' });
likeTcl("JOIN %0 %1", [list, element]);
likeTcl("LSORT %0", [list]);
likeTcl("LSEARCH %0 %1", [list, fc.constantFrom("a", "bb", "c d", "*")], { tcl: "lsearch -exact %0 %1" });
likeTcl("SPLIT %0 %1", [element, textOf([..."a ;ñ"], 2)]);
