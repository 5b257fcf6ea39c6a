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
likeTcl("CONCAT %0 [LIST %1 %2] [LIST [LIST %2]]", [list, element, element], {
  tcl: 'concat %0 " [list %1 %2]" " [list [list %2]]"',
});
likeTcl("LIST [LIST [LIST %0]] [LIST %1] [LIST]", [element, element]);

const nested = textOf(["a ", "{b c} ", "{{d e} f} ", "{} ", "{1 {2 {3 4}}} ", '{g "} '], 4);
likeTcl("LINDEX %0 %1 %2", [nested, index, index]);
likeTcl("LINDEX %0 %1 0 %2", [nested, index, index]);
likeTcl("LINDEX %0 [LIST %1 %2]", [nested, index, index]);

const listOf = (item, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 8, size: "max" }).map((items) => items.map((each) => `{${each}}`).join(" "));
const word = textOf([..."aAbB_ñÑ.0019"], 4);
const integer = fc.oneof(
  { arbitrary: fc.integer({ min: -3, max: 12 }), weight: 30 },
  { arbitrary: fc.constantFrom("+2", " 3", "0xb", "9007199254740993", "9007199254740992"), weight: 6 },
  { arbitrary: fc.constantFrom("1.0", "x", ""), weight: 1 },
);
const real = fc.oneof(integer, fc.constantFrom("1.5", "1.50", "-.5", "2e0", "1e-3"));
const direction = fc.constantFrom("increasing", "decreasing");

for (const [order, item] of Object.entries({
  ASCII: word,
  NOCASE: word,
  DICTIONARY: word,
  INTEGER: integer,
  REAL: real,
})) {
  const dash = `-${order.toLowerCase()}`;
  likeTcl(`LSORT %0 ${order} %1`, [listOf(item), direction], { tcl: `lsort ${dash} -%1 %0` });
  likeTcl(`LSORT %0 ${order} UNIQUE %1`, [listOf(item), direction], { tcl: `lsort ${dash} -unique -%1 %0` });
}
const digit = fc.integer({ min: 0, max: 3 });
const records = listOf(listOf(digit, 2));
const path = fc.oneof(index, fc.constantFrom("", "0 0", "1 end", "end 1"));
likeTcl("LSORT -INTEGER -INDEX 1 -UNIQUE -DECREASING %0", [records]);
likeTcl("LSORT -INDEX %1 %0", [records, path]);
likeTcl("LSORT %0 STRIDE %1 UNIQUE", [listOf(digit), digit], { tcl: "lsort -stride %1 -unique %0" });
likeTcl("LSORT %0 INDEX %1 STRIDE 2 DECREASING", [records, path], { tcl: "lsort -index %1 -stride 2 -decreasing %0" });
