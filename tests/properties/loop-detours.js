// Loops that upset what was prepared for them: a row at hand, room in a vector, a list to edit, or an EVAL's array.
import { attempt } from "./attempt.js";

export const HELPERS = "PROC nextRow DO GLOBAL row; INCR row END";

const several = (dice, make) => dice.times(3, () => attempt(make())).join("\n");
const keyed = (shape, ...indexes) => shape.replace(/\*/g, () => (indexes.length > 1 ? indexes.shift() : indexes[0]));

function rowsThatMove(dice, name, shape) {
  const [row, move] = dice.pick([
    ["$i", "INCR i"],
    ["[EXPR $i - 1]", "SCAN 2 %d i"],
    ["$row", "nextRow"],
    ["$i", dice.unsets ? `ARRAY UNSET ${name}` : ""],
  ]);
  const [here, below] = [row, "[EXPR $i + 1]"].map((index) => `${name}(${keyed(shape, index, "$__FOR")})`);
  const pass = `SET ${here} $__FOR\nIF $__FOR == 1 THEN\n${move}\nEND\n${attempt(`PUTS = $${here} $${below}`)}`;
  return `SET i 1; SET row 1\nFOR 0 TO 3 DO\n${pass}\nEND`;
}

function manyIds(dice, name, shapes) {
  const places = shapes.map((shape) => `${name}(${keyed(shape, "$id", "1")})`);
  const steps = places.map((place) => `PUTS = [INCR ${place} [INCR n]] $${place}`);
  const emptying = dice.unsets ? dice.pick([`UNSET ${places[0]}`, `ARRAY UNSET ${name}`]) : "";
  return `FOREACH id IN "x y -1 x X y -1 x" DO\n${steps.join("\n")}\nIF $id == "X" THEN\n${emptying}\nEND\nEND`;
}

function rowNamedLate(dice, name, shape) {
  const key = keyed(shape, dice.pick(["late", "LATE"]), "1");
  const place = `${name}(${keyed(shape, "$id", "$__FOR")})`;
  return `SET key ${key}; SET ${name}($key) 5; SET id [LINDEX "late 1" 0]\nFOR 1 TO 2 DO PUTS = [INCR ${place}] END`;
}

function fillThatFails(dice) {
  const value = dice.pick(["$__FOR", "[EXPR 1 % ($__FOR - 200)]"]);
  const fill = attempt(`FOR 200 TO 0 STEP -2 DO SET spare($__FOR) ${value} END`);
  return `${fill}\nPUTS = [INFO EXISTS spare(199)] $spare(${dice.pick([198, 199])})`;
}

function upsetMove(dice, { name, shapes }) {
  const shape = dice.pick(shapes);
  const place = `\${name}(${keyed(shape, "$i", "$__FOR")})`;
  const upset = dice.pick([
    `SET name ${dice.pick(["a", "b", "fresh", "n", "'a(1)'", '"a b"'])}`,
    `SET v ${dice.pick(["[EXPR 1 / 3]", "1.50", "'$i'", '"a b"', "[EXPR 1e308 * 10]"])}`,
    `SET i ${dice.pick(["'$j'", "x", "01", "[EXPR (0.1 + 0.7) * 10 - 7]", '"1 "'])}`,
    'EVAL "UNSET $name"; EVAL "SET $name 5"',
    'EVAL "UNSET $name"; EVAL "GLOBAL $name"',
    'EVAL "UNSET got"; EVAL "GLOBAL got"',
    'EVAL "UNSET got"; EVAL "SET got(1) 1"',
  ]);
  const evaluates = dice.chance(0.7);
  const last = evaluates ? 3 : 7;
  const moving = evaluates
    ? [`EVAL "SET ${place} $v"`, `EVAL "SET got \\$${place}"`]
    : [`SET ${place} $v`, `SET got [SET ${place}]`];
  const steps = [...moving, "PUTS = $got [EXPR $got * 3 - 1]", "PUTS = [ARRAY SIZE $name]"];
  const pass = `IF $__FOR == ${last - 1} THEN\n${upset}\nEND\n${steps.map(attempt).join("\n")}`;
  return `SET name ${dice.pick([name, name.toUpperCase(), "fresh"])}; SET v 2; SET i 1\nFOR 0 TO ${last} DO\n${pass}\nEND`;
}

export const moves = (dice, array) => several(dice, () => upsetMove(dice, array));

function unsetWithKey(dice, name, shape) {
  const [first, last] = ["$j", "$m"].map((index) => `${name}(${keyed(shape, index)})`);
  const removal = `UNSET ${dice.pick([first, ""])} m ${last}`;
  return `SET m 1; SET ${first} 1; SET ${last} 1; ${removal}; SET m 1; PUTS = [INFO EXISTS ${last}]`;
}

function keyInVariable(dice, name, shape) {
  const upset = () =>
    dice.pick(["", "", "INCR i", "SET key 1", "nextRow", "FOR 0 TO 0 DO END", "SCAN 2 %d key", "UNSET key"]);
  const use = attempt(`PUTS = [INCR ${name}($key)] ${dice.pick(["", `[INCR i] $${name}($key)`])}`);
  const inner = dice.pick([
    `IF [INFO EXISTS ${name}($key)] THEN\n${upset()}\n${use}\nELSEIF [SET i 0] THEN\nELSE\n${use}\nEND`,
    `FOR 1 TO 2 DO\n${use}\n${upset()}\nEND`,
    use,
  ]);
  const key = keyed(shape, dice.pick(["$i", "$row"]), "$__FOR");
  return `SET i 1; SET row 1\nFOR 1 TO 2 DO\nSET key "${key}"\n${upset()}\n${inner}\nEND\nSET key 1`;
}

function limits(dice) {
  const nearly = dice.pick(["(0.1 + 0.7) * 10 - 5", "(0.1 + 0.2) * 10", "2.5", "$p"]);
  const loop = dice.pick(["1 TO $limit", "5 TO $limit STEP -1"]);
  return `SET limit [EXPR min(9, ${nearly})]\nFOR ${loop} DO PUTS = $__FOR END`;
}

function listEdits(dice) {
  const [within, beyond] = ["$__FOR", "[EXPR $__FOR * 3]"].map((index) => `${index} ${index}`);
  const range = dice.pick([within, within, beyond, "$j [EXPR $j + 1]", "$q $q", "end end", "1 0"]);
  const added = dice.chance(0.5) ? "[INCR n]" : dice.pick(["[LINDEX $l 0] x", "", "$l", "[SET l $kept]"]);
  const upset = dice.pick([
    "",
    "",
    "SET kept $l",
    "SET kept [LINDEX $l]",
    "LAPPEND l y",
    "SET l $kept",
    "SET kept [LRANGE $l 0 2]",
  ]);
  const edit = `SET l [LREPLACE $l ${range} ${added}]`;
  const inner = `FOR 0 TO 2 DO\n${dice.chance(0.1) ? `SET kept [${edit}]` : edit}\nIF $__FOR == 1 THEN\n${upset}\nEND\nEND`;
  const between = dice.pick(["", "PUTS = $kept; SET kept $l"]);
  return `SET l [LIST a b c]; SET kept $l\nFOR 1 TO 2 DO\n${inner}\n${between}\nEND\nPUTS = $l / $kept`;
}

export function loopDetour(dice, { name, shapes }) {
  const shape = dice.pick(shapes);
  const byVariable = `${name}(${keyed(shape, "$m")})`;
  return dice.oneOf(
    () => rowsThatMove(dice, name, shape),
    () => manyIds(dice, name, shapes),
    () => rowNamedLate(dice, name, shape),
    () => fillThatFails(dice),
    () => limits(dice),
    () => keyInVariable(dice, name, shape),
    () => several(dice, () => listEdits(dice)),
    () => `FOR 1 TO 2 DO SET m 70000; PUTS = [INFO EXISTS ${byVariable}] [SET ${byVariable} 1] END`,
    dice.unsets && (() => unsetWithKey(dice, name, shape)),
  );
}
