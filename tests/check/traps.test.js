// Each trap has programs that fall into it, with a part of the hint after `=>`, and look-alikes that are right.
import { describe, expect, test } from "vitest";
import { compile, formatDiagnostic } from "../../dist/index.js";

const r = String.raw;
const reading = (body, head = "WHILE ![EOF $f] DO") => `SET f [OPEN data]\n${head}\n${body}\nEND`;

const TRAPS = {
  "false-is-true": {
    warns: [
      "SET done false\nIF $done THEN PUTS over END => test $done == true",
      'SET done "FALSE"\nWHILE NOT $done DO SET done true END => write 0',
      "SET a false; SET b $a; PUTS [EXPR $b ? 1 : 2] => $b == true",
      "PROC odd WITH n DO IF $n % 2 THEN RETURN true END; RETURN false END\nIF [odd 2] THEN END => [odd 2] == true",
      "PROC p DO RETURN [q] END\nPROC q DO SET r false; RETURN $r END\nSET ok [p]\nIF 1 AND $ok THEN END => $ok",
      "PROC p WITH loud DO IF $loud THEN PUTS a END END\np false => $loud",
      "PROC p WITH @loud DO IF NOT [INFO EXISTS loud] THEN SET loud false END; IF $loud THEN END END => $loud",
      "SET debug false\nPROC p DO GLOBAL debug; IF $debug THEN END END => $debug",
      "PROC stop DO GLOBAL on; SET on false END\nSET on 1\nWHILE $on DO stop END => $on",
      "SET found false\nFOREACH x IN 1 2 DO IF $x == 2 THEN SET found true END END\nIF !$found THEN END => $found",
      "SET go 1\nWHILE $go DO SET go false END => $go",
      'ARRAY SET opt "name x verbose false"\nIF $opt(verbose) THEN END => $opt(verbose)',
      "FOR 1 TO 3 DO SET prime($__FOR) false END\nIF $prime(2) THEN END => $prime(2)",
      "SET i 1; SET task($i,done) false\nIF $task(1,done) THEN END => == true",
      "FOREACH flag IN true false DO IF $flag THEN END END => $flag",
      "LAPPEND flags false\nIF [LINDEX $flags 0] THEN END => == true",
      'SET n 1; SET ok [EXPR $n > 1 ? "true" : "false"]\nIF $ok THEN END => $ok',
      "PROC option WITH key other DO IF [GETS] == $key THEN RETURN 1 END; RETURN $other END\nIF [option v false] THEN END => == true",
      "SET done false\nIF $done == true THEN PUTS a ELSE PUTS b END\nIF $done THEN END => $done",
      'IF "false" THEN END => write 0',
    ],
    silent: [
      "SET done false\nIF $done == false THEN PUTS going END",
      "SET done [EXPR false]\nIF $done THEN END",
      "SET done false\nPUTS $done\nSET done 0\nWHILE NOT $done DO SET done 1 END",
      "SET v false\nSET v [EXPR $v == true]\nIF $v THEN END",
      "SET v false\nIF $v == false THEN SET v 0 END\nIF $v THEN END",
      'PROC p WITH v DO IF $v == "false" THEN RETURN 0 END; IF $v THEN RETURN 1 END END\np false',
      "SET v false\nIF $v != false AND $v THEN END",
      "SET v false\nSWITCH $v DO CASE false PUTS no\nDEFAULT IF $v THEN PUTS yes END END",
      'ARRAY SET opt "count 1 verbose false"\nIF $opt(count) THEN END',
      "SET row [LIST 1 false]\nIF [LINDEX $row 0] THEN END",
      "PROC same WITH v DO RETURN $v END\nPUTS [same false]\nIF [same 1] THEN END",
      "SET a false\nPROC p DO SET a 0; IF $a THEN END END",
      "SET v false\nIF [EXPR $v] THEN END",
    ],
  },
  "foreach-header": {
    warns: [
      'FOREACH key value IN "a 1" DO PUTS $key END => STEP 2 DO SET key [LINDEX',
      "SET t(a) 1\nFOREACH {k v} IN [ARRAY GET t] DO END => FOREACH k IN [ARRAY NAMES t] DO, and SET v $t($k)",
      "SET t(a) 1\nFOREACH {k v} [ARRAY GET t] DO END => ARRAY NAMES t",
      "SET l 1\nFOREACH k, v in $l DO END => SET v",
      "SET l 1\nFOREACH k,v IN $l DO END => SET v",
      'SET l 1\nFOREACH "x y z" IN $l DO END => STEP 3',
      "SET l 1\nFOREACH a IN $l b IN $l DO END => SET b",
      'FOREACH k v "a 1" DO IF [INFO EXISTS v] THEN END END => SET v',
      "FOREACH i IN 1 TO 10 DO END => FOR 1 TO 10 DO",
      "SET l 1\nFOREACH x OF $l DO END => FOREACH x IN $l DO",
      "FOREACH x IN red, green, blue DO END => red green blue",
    ],
    silent: [
      "FOREACH w IN the cat in the hat DO END",
      "FOREACH unit IN CM IN FT DO END",
      "FOREACH way up in out DO END",
      "SET last z\nFOREACH x a b $last DO END",
      "FOREACH w IN Hello, world DO END",
      "FOREACH w IN FROM TO STEP DO END",
    ],
  },
  "braces-do-not-group": {
    warns: [
      "FOREACH x IN {a b} DO PUTS $x END => [LIST a b]",
      'FOREACH x IN {a} DO END => "a"',
      "FOREACH x { 1 2 3 } DO END => [LIST 1 2 3]",
      "EVAL {PUTS hi} => 'PUTS hi'",
      'PUTS [STRING MATCH {a*} abc] => "a*"',
      'SET l {} => write ""',
      'LAPPEND l {a b} => "a b"',
      'PUTS [LIST {a b} c] => "a b"',
      'PUTS {hello world} => "hello world"',
      r`PUTS [REGEXP {^\d+$} 12] => '^\d+$'`,
      'PUTS [SPLIT a,b {,}] => ","',
      'PUTS [FORMAT {%s: %s} a b] => "%s: %s"',
      'PROC p DO RETURN {a b} END => "a b"',
    ],
    silent: [
      'SET l "{a b} c"; SET m \\{a\\}',
      "PUTS [GLOB {a,b}.txt] [GLOB {a,b}]",
      "EXEC find . -exec ls {} +",
      "FOREACH c IN ( ) { } DO END",
      "PUTS {; PUTS }",
      'PUTS {"a": 1}',
      "PUTS [STRING MAP [LIST {name} Ana] x] [STRING TRIM x {}] [REGSUB {name} x y]",
      "SET a 1; PUTS {$a}; PUTS [LIST { ${a}]",
    ],
  },
  "command-as-text": {
    warns: [
      'SET l "a b"\nPUTS "n=[LLENGHT $l]" => did you mean LLENGTH?',
      'PUTS "n=[STRING LENGHT abc]" => did you mean STRING LENGTH?',
      'SET s a; PUTS "[string toupperr $s]" => STRING TOUPPER',
      'PUTS "[STRNG LENGTH abc]" => STRING',
      'PUTS "[EXRP 1 + 2]" => EXPR',
      'PUTS "[FROMAT %d 2]" => FORMAT',
      'SET l a; PUTS "[lindx $l 0]" => LINDEX',
      'PROC greet WITH who DO END\nSET n a; PUTS "[gret $n]" => greet',
      'PROC square WITH n DO END\nPUTS "[sqare 4]" => square',
      'PROC timestamp DO END\nPUTS "[timestmp] go" => timestamp',
      'SET s a; PUTS "[STRING UPPER $s]" => STRING TOUPPER',
      'PUTS "[ARRAY KEYS t]" => NAMES',
      'PUTS "[string lenght abc]" => STRING LENGTH',
      'PROC greet WITH who DO END\nPUTS "[greeet Ana]" => greet',
      'PUTS "[CLOCK SECOND]" => CLOCK SECONDS',
      'SET l a; PUTS "[LREVERSE $l]" => PROC',
    ],
    silent: [
      'SET n 1\nPUTS "[TEST $n] [OK] [INFO] [file ...] [y/n] [0m {a b}"',
      'SET n 1\nPUTS "[line $n] [Line $n] [STEP $n] [LAST $n] [ERROR $n] [ERRORS $n] [WARN $n] [SENT $n] [GET $n]"',
      'SET n 1\nPUTS "[file sizes] [files $n] [READY $n] [Loaded $n] [job $n] [row $n] [item $n] [INFO $n x]"',
      'SET n 1\nPUTS "[index $n] [length $n] [search $n] [FILE NOT FOUND] [EVENT LOG $n] [string value] [LISTS $n]"',
      "SET l a\nPUTS '[LLENGHT $l]' \"\\[LLENGHT $l]\"",
      'PROC tests WITH n DO END\nSET n 1; PUTS "[TEST $n]"',
    ],
  },
  "suspect-pattern": {
    warns: [
      r`PUTS [REGEXP "\bcat\b" "a cat"] => '\bcat\b'`,
      r`SET w cat; PUTS [REGSUB "\b$w\b" "a cat" x] => "\\b$w\\b"`,
      r`SET p "\bcat"; PUTS [REGEXP $p cat] => '\bcat'`,
      r`PUTS [REGEXP '^\d\{3\}$' 123] => '^\d{3}$'`,
      r`PUTS [REGEXP "[a-z]\{2,\}" ab] => [a-z]{2,}`,
      r`PUTS [REGEXP "\$\d+" x] => '\$\d+'`,
      r`PUTS [REGEXP "\[(\w+)\]" x] => '\[(\w+)\]'`,
      r`PUTS [REGEXP "^\[ERROR\]" x] => '^\[ERROR\]'`,
      r`PUTS [REGSUB '(\w+)' a '<$1>'] => \1`,
    ],
    silent: [
      r`PUTS [REGEXP '\bcat\b' x] [REGEXP "\\bcat" x] [REGEXP "\x08" x] "a\b"`,
      r`PUTS [REGEXP '\{0\}' x] [REGEXP '\{\d+\}' x] [REGEXP '^\{1\}' x]`,
      r`PUTS [REGEXP "^\[a-z\]+\$" x] [REGEXP "\[aeiou\]" x] [REGEXP "\\\$\d" x] [REGEXP "\[()\]" x]`,
      r`PUTS [REGSUB '(\d+)' 1 '$\1'] [REGSUB free a '$1']`,
    ],
  },
  "operator-order": {
    warns: [
      "SET a 5\nIF NOT $a == 3 THEN PUTS differs END => NOT ($a == 3)",
      'SET a 5\nWHILE !$a != "x" DO END => NOT ($a != "x")',
      "SET a 5\nIF 1 AND NOT [LLENGTH $a] > (2) THEN END => NOT ([LLENGTH $a] > (2))",
      "SET a 5\nIF NOT ($a + 1) < 3 THEN END => NOT (($a + 1) < 3)",
      "SET a 5\nIF (NOT $a % 2) THEN END => NOT ($a % 2)",
      "SET a 5\nIF NOT $a == true THEN END => NOT ($a == true)",
      "PUTS [EXPR NOT 2 == 1] => NOT (2 == 1)",
      "SET a 5\nIF 1 < $a < 3 THEN END => 1 < $a AND $a < 3",
      'SET a y\nIF $a == "y" OR "yes" THEN END => OR $a == "yes"',
      "SET a 5\nIF $a & 4 == 0 THEN END => ($a & 4) == 0",
    ],
    silent: [
      "SET a 5\nIF NOT ($a == 3) AND (NOT $a) == 0 AND (!$a) == (0) AND [EXPR !$a] == 1 THEN END",
      "SET a 5\nIF !$a == !$a AND NOT $a AND $a == 3 AND !!$a == 1 THEN END",
      "SET a 5\nIF ($a != true) == 1 OR $a != true == 1 OR ($a < 1) < ($a < 2) OR $a == 1 OR 0 THEN END",
    ],
  },
  "value-as-name": {
    warns: [
      "SET l [LIST a b]\nLAPPEND $l c\nPUTS $l => LAPPEND l",
      'SET l ""\nLAPPEND $l c => LAPPEND l',
      'SET l "a b"\nLAPPEND $l c => LAPPEND l',
      "SET l [SPLIT [GETS]]\nSET m $l\nLAPPEND $m c => LAPPEND m",
      "PROC add WITH l DO LAPPEND $l c; RETURN $l END\nadd [LIST a] => LAPPEND l",
      "SET l a\nLAPPEND $l b\nFOREACH x IN $l DO END => LAPPEND l",
      'SET l [LIST a]\nLAPPEND "$l" b => LAPPEND l',
      "SET t(k) [LIST a]\nLAPPEND $t(k) b => LAPPEND t(k)",
      "SET l [LIST a]\nEVAL [GETS]\nLAPPEND $l b => LAPPEND l",
      "PROC add WITH l x DO LAPPEND $l $x; RETURN $l END => LAPPEND l",
      "SET n 0\nINCR $n => INCR n",
      'SET s ""\nAPPEND $s x => APPEND s',
      "SET $x 5 => SET x",
      "SET t(a) 1\nPUTS [ARRAY SIZE $t] => ARRAY SIZE t",
      "SET n 1\nIF [INFO EXISTS $n] THEN END => INFO EXISTS n",
      "FOREACH $x IN a b DO END => FOREACH x",
      "PROC size WITH name DO RETURN [ARRAY SIZE $name] END\nSET t(a) 1\nsize t => GLOBAL $name",
    ],
    silent: [
      "SET which queue\nLAPPEND $which c",
      'SET which ""\nIF [GETS] THEN SET which queue END\nLAPPEND $which c',
      "FOREACH name IN a b DO LAPPEND $name c END",
      "SET i 1\nSET name list$i\nLAPPEND $name c; LAPPEND list$i d",
      'SET name "t(a b)"\nINCR $name',
      "SET names(a) queue\nLAPPEND $names(a) c",
      'SET name ""\nEVAL [GETS]\nLAPPEND $name c',
      "SET l [LIST a b]\nSET l [LAPPEND $l c]",
      "PROC push WITH name DO GLOBAL $name; LAPPEND $name c END\nSET q 1\npush q",
      'PROC push WITH name DO EVAL "GLOBAL $name"; LAPPEND $name c END\nSET q 1\npush q',
      "PROC push WITH name DO GLOBAL q; LAPPEND $name c END\nSET q 1\npush q",
    ],
  },
  "name-as-value": {
    warns: [
      "SET items [LIST a b]\nPUTS [LLENGTH items] => $items",
      "SET items [LIST a b]\nFOREACH x IN items DO END => $items",
      "SET t(a) 1\nFOREACH k IN t DO END => [ARRAY NAMES t]",
      "SET f [OPEN data]\nCLOSE f => $f",
      'SET out [OPEN data W]\nPUTS out "a line" => $out',
    ],
    silent: ['SET a 1\nPUTS [LLENGTH "a"] [LSEARCH $a a] [LLENGTH b] a', "SET out [OPEN data W]\nPUTS out of time"],
  },
  "scalar-and-array": {
    warns: [
      "PROC show WITH totals DO PUTS [ARRAY SIZE totals] END\nSET totals(x) 1\nshow totals => ARRAY SET copy $totals",
      "PROC show WITH t DO FOREACH k IN [ARRAY NAMES t] DO END END => pass [ARRAY GET",
      "PROC has WITH t DO RETURN [INFO EXISTS t(k)] END => ARRAY SET copy $t",
      "PROC show WITH t DO PUTS $t(x) END => ARRAY SET copy $t",
      "PROC show WITH t DO END\nSET totals(x) 1\nshow $totals => [ARRAY GET totals]",
    ],
    silent: ["PROC show WITH pairs DO ARRAY SET t $pairs; PUTS [ARRAY SIZE t] END"],
  },
  "missing-global": {
    warns: [
      "SET t(a) 1\nPROC p DO RETURN [ARRAY NAMES t] END => add GLOBAL t",
      "SET seen(a) 1\nPROC p DO RETURN [INFO EXISTS seen(a)] END => add GLOBAL seen",
      "SET count 0\nPROC p DO INCR count END => add GLOBAL count",
      'SET log ""\nPROC p DO LAPPEND log a END => add GLOBAL log',
    ],
    silent: [
      "SET n 0\nPROC p DO INCR n; RETURN $n END\nPROC q DO RETURN [INCR n] END",
      "SET t(a) 1\nPROC p DO INCR t(b); RETURN [ARRAY NAMES t] END",
    ],
  },
  "eof-before-read": {
    warns: [
      `${reading('SET line [GETS $f]\nPUTS "> $line"')} => WHILE [GETS $f line] >= 0 DO`,
      `${reading("GETS $f line\nINCR n", "WHILE NOT [EOF $f] DO")} => GETS $f line`,
      `${reading("LAPPEND lines [GETS $f]", "WHILE [EOF $f] == 0 DO")} => GETS $f line`,
      `${reading("IF [EOF $f] THEN BREAK END\nPUTS [GETS $f]", "WHILE 1 DO")} => GETS $f line`,
      `${reading("SET line [GETS $f]; INCR n\nIF $n > 1 THEN PUTS $line END")} => GETS $f line`,
      "SET n 0\nWHILE ![EOF stdin] DO GETS stdin; SET n [EXPR $n + 1] END => GETS stdin line",
      "WHILE ![EOF stdin] DO PUTS [GETS] END => GETS stdin line",
    ],
    silent: [
      reading('SET line [GETS $f]\nIF $line != "" THEN PUTS "> $line" END'),
      reading("SET line [GETS $f]\nIF [EOF $f] THEN BREAK END\nPUTS $line"),
      reading("IF [GETS $f line] < 0 THEN BREAK END\nPUTS $line"),
      reading("SET fields [SPLIT [GETS $f] ,]\nIF [LLENGTH $fields] < 2 THEN CONTINUE END\nINCR n"),
      reading("SET line [GETS $f]\nFOREACH word IN [SPLIT $line] DO INCR n END"),
      reading("PUTS $line\nSET line [GETS $f]\nINCR n", "SET line [GETS $f]\nWHILE ![EOF $f] DO"),
      reading("PUTSN [READ $f 100]"),
      `PROC show WITH s DO IF $s != "" THEN PUTS $s END END\n${reading("show [GETS $f]")}`,
    ],
  },
  "bad-argument": {
    warns: [
      r`PUTS [REGEXP "(" a] => '\('`,
      'SET p "a["; PUTS [REGSUB $p [GETS] x] => backslash',
      'PUTS [FORMAT "%y" 1] => %d',
      'PUTS [FORMAT "%d of %d" [GETS]] => a value for each field',
      'PUTS [FORMAT "%d%" 5] => %%',
      'PUTS [FORMAT "%d" many] => number',
      'SCAN [GETS] "%d %d" a => one variable',
      "PUTS [BINARY FORMAT z 1] => a4 or c*",
      "PUTS [STRING REPLACE [GETS] old new] => STRING MAP [LIST old new] [GETS]",
      "SET s a; SET old x; PUTS [STRING REPLACE $s $old y] => STRING MAP [LIST $old y] $s",
      "PUTS [LINDEX [GETS] last] => end-1",
      "SET i 0; PUTS [STRING INDEX abc i] => $i",
      'PUTS [LLENGTH "a {b"] => [LIST',
      'PUTS [STRING MAP "a b c" [GETS]] => each key',
      "PUTS [STRING IS integr [GETS]] => did you mean integer?",
      "TRY SET f [OPEN data read] CATCH e END => R, W",
      "PUTS [GLOB * DIRECTRY a] => did you mean DIRECTORY?",
      "PUTS [CLOCK FORMAT 0 -format %F] => write FORMAT",
      "PUTS [CLOCK ADD [CLOCK SECONDS] 1 fortnight] => CLOCK ADD",
      "FOR 1 TO 3 STEP 0 DO END => another value",
      'FOREACH x IN "a {b" DO END => [LIST',
      'ARRAY SET t "a {b" => [LIST',
      "PUTS [READ data.txt] => SET f [OPEN data.txt]",
      'PUTS [GETS "Name: "] => PUTSN "Name: "',
      "PUTS [READ [OPEN data] all] => number",
      "SEEK [OPEN data] 0 BEGIN => SEEK",
      "PUTS [OPEN data R ENCODING klingon] => utf-8",
      "PUTS [LSORT [GETS] INDEX first] => end-1",
      "AFTER 1s => number",
      "EXIT failure => number",
      "INCR n one => number",
      'PUTS [EXPR "a" + 1] => number',
      "PUTS [EXPR [GETS] / 0] => another value",
      "PUTS [EXPR sqrt(-1)] => another value",
    ],
    silent: [
      'PUTS [REGEXP [GETS] a] [FORMAT [GETS]] [FORMAT "%*d %s %c" [GETS] 1 [GETS] [GETS]] [STRING IS [GETS] a]',
      "PUTS [BINARY FORMAT c3 [GETS]] [STRING MAP [GETS] a] [LREPLACE [GETS] 5 5] [STRING REPEAT ab 999999999]",
      "SET f [OPEN data rw]; SEEK $f -1 END; PUTS [GLOB *.none]; AFTER 0.5; EXIT 3",
      'PUTS [CLOCK FORMAT [GETS] FORMAT [GETS]] [CLOCK SCAN [GETS] FORMAT %F] [CLOCK SCAN "2 days ago"]',
      'TRY PUTS [REGEXP "(" a] CATCH e PUTS $e END',
      'SET most none\nIF $most != "none" THEN PUTS [LRANGE [GETS] 0 $most] END',
      "PUTS [READ stdin 5] [READ [OPEN data R TEXT] 5] [GETS line] [STRING EQUAL a b LENGTH 1]; FLUSH stdout",
      'SET p "("; SET p [GETS]; PUTS [REGEXP $p a]',
      'PUTS [REGEXP "(a+)+$" aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab]',
    ],
  },
  "bad-handler": {
    warns: [
      "EVENT TIMER 5 nope => PROC nope DO",
      "PROC tick DO END\nEVENT TIMER 5 tikc => did you mean tick?",
      'EVENT TIMER 5 "PUTS a" => PROC handler DO',
      "PROC p DO END\nEVENT CREATE stdin READABLE p => PROC p WITH handle DO",
      "PROC p WITH n DO END\nEVENT TIMER 5 p => PROC p DO",
    ],
    silent: [
      "PROC p WITH h DO END\nEVENT CREATE stdin READABLE p LINE",
      "EVENT TIMER 5 P\nPROC p WITH @n DO END",
      "EVAL [GETS]\nEVENT TIMER 5 made",
      "EVENT TIMER 5 [GETS]",
    ],
  },
  "missing-source": {
    warns: ["SOURCE lib/typo.blb => IF [FILE EXISTS lib/typo.blb] THEN", "PROC p DO IF 1 THEN SOURCE a END END => a"],
    silent: [
      "IF [FILE EXISTS local.bcl] THEN SOURCE local.bcl END",
      "IF NOT [FILE ISFILE local.bcl] THEN EXIT END\nSOURCE local.bcl",
      "TRY SOURCE local.bcl CATCH e END",
      "SET f [OPEN made.bcl W]; CLOSE $f; SOURCE made.bcl",
      "SOURCE [GETS]",
    ],
  },
  "unused-result": {
    warns: [
      "SET l [GETS]\nLSORT $l => SET l [LSORT $l]",
      "SET s [GETS]\nREGSUB a $s b => SET s [REGSUB a $s b]",
      "PROC twice WITH n DO EXPR $n * 2 END => RETURN [EXPR $n * 2]",
    ],
    silent: ["SET s a\nREGSUB a $s b ALL COUNT n", "EXPR srand(1)", "SET s a\nTRY EXPR $s + 0 CATCH e END"],
  },
  "arithmetic-as-text": {
    warns: [
      "SET n 0\nSET n $n+1 => [EXPR $n+1]",
      "PROC add WITH a b DO RETURN $a + $b END => [EXPR $a + $b]",
      "PROC f WITH n DO RETURN [EXPR $n * [f $n-1]] END => [EXPR $n-1]",
      "FOR 1 TO 3 DO SET v($__FOR) 1; PUTS $v($__FOR-1) END => [EXPR $__FOR-1]",
    ],
    silent: [
      'PROC p WITH a b DO IF $a THEN RETURN $a / $b ELSEIF $b THEN RETURN "$a + $b" END; RETURN $a-$b END',
      "SET day 2024; SET day $day-01",
      "SET a 1; SET sum $a+2; PUTS [EXPR $sum] [LINDEX $a $a+1]",
      "FOR 1 TO 3 DO SET seat($__FOR-1) x; PUTS $seat($__FOR-1) END",
    ],
  },
};

const diagnosticsOf = (source, options) => compile(source, { readFile() {}, ...options }).diagnostics;

describe.each(Object.entries(TRAPS))("%s", (code, { warns, silent }) => {
  test.each(warns)("warns about %j", (row) => {
    const [source, hint] = row.split(" => ");
    const found = diagnosticsOf(source);
    expect(found).toMatchObject([{ severity: "warning", code, hint: expect.stringContaining(hint) }]);
    expect(found[0].mustFail).toBeUndefined();
  });
  test.each(silent)("is silent about %j", (source) => expect(diagnosticsOf(source).map(formatDiagnostic)).toEqual([]));
});

test("the word false is traced back to where it is written, across files", () => {
  const readFile = () => "PROC ready DO\n  RETURN false\nEND";
  expect(diagnosticsOf("SOURCE lib.blb\nIF [ready] THEN END", { readFile })).toMatchObject([
    { line: 2, column: 4, related: { file: "lib.blb", line: 2, column: 10 } },
  ]);
});

test("under --compat a PROC sees a global's false, and may link an array under a parameter's name", () => {
  const codesIn = (source) => diagnosticsOf(source, { compat: true }).map(({ code }) => code);
  expect(codesIn("SET debug false\nPROC p DO IF $debug THEN END END")).toEqual(["false-is-true"]);
  expect(codesIn("PROC p WITH t DO GLOBAL t; RETURN [ARRAY SIZE t] END")).toEqual([]);
  expect(codesIn('PUTS [FORMAT %d ""] [EXPR "" + 1]')).toEqual([]);
});

test("a comment silences several codes", () => {
  expect(diagnosticsOf("one $a # bcl-ignore unknown-command, unset-variable")).toEqual([]);
});
