// Writes programs aimed at the layouts of arrays, at numeric parameters and at EVAL templates, and at every way out of
// each. Their PROCs are run by calls from JavaScript, which the command `js` lets change their globals meanwhile.

import { attempt } from "./attempt.js";
import { Dice } from "./dice.js";
import { HELPERS, loopDetour, moves } from "./loop-detours.js";

/** How the keys of each style are written, where `*` is an index. */
const STYLES = [
  ["*"],
  ["*"],
  ["*"],
  ["*,*"],
  ["*,*"],
  ["*,*", "x,*"],
  ["*,x", "*,y1"],
  ["k*"],
  ["*.*", "*.n"],
  ["*,*,*"],
  ["cash", "count"],
];
const ODD_INDEXES = [
  "01",
  "-1",
  "1.5",
  "x",
  "length",
  '"2"',
  "1,x",
  "1,2",
  '""',
  "300",
  "5000",
  "4294967296",
  "1e21",
  "Inf",
  "inf",
];
const ODD_KEYS = [
  "1",
  "01",
  "1,1",
  "1,x",
  "1,X",
  "x,1",
  "X,1",
  "2,Y1",
  "k2",
  "K2",
  "1.1",
  "1.N",
  "1,1,1",
  "cash",
  "CASH",
  "length",
  "__proto__",
  "-1",
];
const ODD_VALUES = [
  "0",
  "0.0",
  "1.50",
  "abc",
  '""',
  '"a b"',
  "[LIST 3]",
  "[EXPR 1e308 * 10]",
  "[EXPR 1e308 * 10 - 1e308 * 10]",
];
const ODD_HOLES = ['"a b"', '""', "'$i'", "'[INCR n]'", "'1;INCR n'", "'#'", "'x)'", "A", "i", "'b(1)'", "é"];
const JS_VALUES = [0, 1, 2, 3, 2.5, -1, 2 ** 50, "2", "02", "1.0", "x", "", [2], true];

class Generator extends Dice {
  depth = 0;

  constructor(seed) {
    super(seed);
    this.oddness = this.pick([0, 0.03, 0.15]);
    this.evaluates = this.chance(0.3);
    this.lists = this.chance(0.5);
    this.unsets = this.chance(0.4);
    this.callsJs = this.chance(0.3);
    this.options = { compat: this.chance(0.25), commands: ["js"] };
    this.arrays = ["a", "b", "own"].map((name) => ({
      name,
      shapes: this.pick(STYLES),
      hasFractions: this.chance(0.35),
    }));
  }

  isOdd = () => this.chance(this.oddness);
  array = () => this.pick(this.arrays);
  global = () => this.pick(["a", "b"]);

  index() {
    if (this.isOdd())
      return this.pick(["$odd", "$odd", "$p", "[EXPR $i / 2]", "[EXPR (0.1 + 0.7) * 10 - 7]", "[INCR i]"]);
    return this.pick([
      "$i",
      "$i",
      "$j",
      "$p",
      "1",
      "0",
      "[EXPR $i + 1]",
      "[EXPR 3 - $j]",
      this.depth > 0 ? "$__FOR" : "$j",
    ]);
  }

  key = ({ shapes }, index = () => this.index()) => (this.isOdd() ? "$key" : this.pick(shapes).replace(/\*/g, index));
  respelt = (key) => (this.options.compat && this.depth > 0 ? key.replace("count", "COUNT") : key);
  element = (array = this.array()) => `${array.name}(${this.respelt(this.key(array))})`;

  value({ hasFractions } = this.array()) {
    if (this.isOdd()) return this.pick([...ODD_VALUES, "$odd"]);
    return this.oneOf(
      () => (hasFractions ? `[EXPR $i / ${this.pick([3, 4])}]` : this.pick(["$i", "7", "$p"])),
      () => `[EXPR $${this.element()} ${hasFractions ? "* 0.5" : "% 5"} + $j]`,
      () => `$${this.element()}`,
      this.canCall && this.chance(0.3) && (() => `[helper ${this.index()} $q]`),
    );
  }

  /** A variable that holds a hole, set just before. */
  template() {
    const array = this.pick(this.arrays);
    const place = `\${name}(${this.key(array, () => this.pick(["$i", "$j", "$p", this.isOdd() ? "$odd" : "1"]))})`;
    const text = this.pick([
      `SET ${place} $v`,
      `SET t \\$${place}`,
      `INCR ${place} $v`,
      `${this.pick(["APPEND", "LAPPEND"])} ${place} \\"$v\\"`,
      `UNSET ${place}`,
      `SET ${this.pick(["t", "t", "$name", "a"])} \\[INCR ${place}\\]`,
      `SET t \\[EXPR \\$${place} - $v\\]`,
      `SET t \\[${this.pick(["ARRAY SIZE $name", "ARRAY NAMES $name", `INFO EXISTS ${place}`])}\\]`,
      this.pick(["SET $target $v", "GLOBAL $name", "SET $name $v", "UNSET $name"]),
      ...(this.canCall ? ["SET $target \\[$f $v 1\\]", "$f $i $v"] : []),
    ]);
    const hole = (usual) => (this.isOdd() ? this.pick(ODD_HOLES) : usual);
    const holes = `SET name ${hole(array.name)}; SET v ${hole(this.value(array))}; SET target ${hole("t")}`;
    const direct = this.pick([`SET ${place} $v`, `SET t [SET ${place}]`, `INCR ${place}`]);
    return `${holes}; SET f ${hole("helper")}\n${this.chance(0.8) ? `PUTS = [EVAL "${text}"]` : direct}\nPUTS = $t`;
  }

  /** Many elements in an awkward order, perhaps removed again, so that cells are moved and the order is rebuilt. */
  bulk() {
    const array = this.array();
    const place = `${array.name}(${this.pick(array.shapes).replace(/\*/g, () => this.pick(["$m", "$m", "[EXPR $m % 3]"]))})`;
    const loop = this.pick(["400 TO 0 STEP -1", "0 TO 1200", "0 TO 9000 STEP 300"]);
    const removal = this.unsets && this.chance(0.6) ? `IF $m % 50 != 1 THEN UNSET ${place} END` : "";
    return `FOR ${loop} DO\nSET m $__FOR\nSET ${place} ${array.hasFractions ? "[EXPR $m / 8]" : "$m"}\n${removal}\nEND`;
  }

  /** Ways out of a fast path that take several commands in the right order. */
  detour({ name, shapes }) {
    const shape = this.pick(shapes);
    const place = `${name}(${shape.replaceAll("*", "$odd")})`;
    const odd = (word) => `SET odd [LINDEX "${word} 1" 0]`;
    const { compat } = this.options;
    const evaluates = this.evaluates && this.isDynamic;
    return this.oneOf(
      () => `FOR 1 TO 3 DO\nSWITCH $__FOR DO\nCASE 2\n${this.pick(["BREAK", "CONTINUE"])}\nEND\nPUTS = $__FOR\nEND`,
      () => {
        const steps = `INCR n [INFO EXISTS ${place}]\nSET ${place} $n\nINCR odd ${this.pick(["1", "1", "0.1"])}`;
        return `FOR 1 TO 2 DO\n${odd(this.pick(["1", "0", "01", "0.7", "$p"]))}\nFOR 1 TO 12 DO\n${steps}\nEND\nEND\nPUTS = $n`;
      },
      this.unsets && (() => `${odd("x")}; SET ${place} 5; PUTS = $${place}; UNSET ${place}; PUTS = $${place}`),
      compat && (() => `${odd("x")}; SET ${place} 5; ${odd("X")}; PUTS = $${place}`),
      compat &&
        (() => `SET ${name}([STRING TOUPPER ${shape.replaceAll("*", "7")}]) 5; ${odd("7")}; PUTS = [INCR ${place}]`),
      evaluates && (() => `SET name '${name}(1)'; SET \${name}($i) 5; PUTS = [SET \${name}($i)] [ARRAY SIZE ${name}]`),
      evaluates && (() => `SET v ${this.pick(["[EXPR 1 / 3]", "'$i'"])}; EVAL "SET t $v"; PUTS = [EXPR $t * 3 - 1]`),
      evaluates && this.canCall && (() => `EVAL "PROC helper WITH p q DO RETURN ${this.below(3)} END"`),
    );
  }

  wholeArray() {
    const { name } = this.array();
    return this.oneOf(
      () => `ARRAY SET ${name} "${this.pick(ODD_KEYS)} 2 ${this.pick(ODD_KEYS)} 0.5"`,
      this.chance(0.3) && (() => this.pick([`UNSET ${name}`, `ARRAY UNSET ${name}`])),
      this.lists && (() => `PUTS = [LRANGE [ARRAY ${this.pick(["GET", "NAMES"])} ${name}] 0 39]`),
      this.lists && (() => `PUTS = [ARRAY SIZE ${name}] [ARRAY GET ${name} ${this.pick(ODD_KEYS)}]`),
      this.unsets && (() => `ARRAY UNSET ${name} ${this.pick(["1*", "*x", ...ODD_KEYS])}`),
    );
  }

  command() {
    const array = this.array();
    const set = () => `SET ${this.element(array)} ${this.value(array)}`;
    return this.oneOf(
      set,
      set,
      () => `PUTS = $${this.element()}`,
      () => `PUTS = [INFO EXISTS ${this.element()}] [EXPR $${this.element()} + $p * $q]`,
      () => `INCR ${this.element(array)} ${this.pick(["", "-1", "[INCR i]", this.value(array)])}`,
      () => this.pick(["SET i [EXPR $j + 1]", "SET j [EXPR ($j + 1) % 3]", "SET i 2", "SET i $p"]),
      this.isOdd() && (() => `${this.pick(["APPEND", "LAPPEND"])} ${this.element()} ${this.value()}`),
      this.isOdd() && (() => `SCAN 12 %d ${this.element()}`),
      this.isOdd() && (() => `SET odd ${this.pick(ODD_INDEXES)}; SET key ${this.pick(ODD_KEYS)}`),
      this.chance(0.5) && (() => this.detour(array)),
      this.chance(0.5) && (() => loopDetour(this, array)),
      this.unsets && (() => `UNSET ${this.element()} ${this.chance(0.2) ? this.element() : ""}`),
      this.chance(0.4) && (() => this.wholeArray()),
      this.canCall && (() => `helper ${this.index()} ${this.pick(["2", "$q", "$i"])}`),
      this.evaluates && this.isDynamic && (() => this.template()),
      this.evaluates && this.isDynamic && (() => this.template()),
      this.evaluates && this.isDynamic && (() => moves(this, array)),
      this.callsJs &&
        (() =>
          `PUTS = [js ${this.pick(["set", "set", "get", "replace"])} ${this.global()} ${this.pick(ODD_KEYS)} ${this.pick(["5", "x"])}]`),
      this.depth === 0 && this.canCall && this.chance(0.1) && (() => this.bulk()),
    );
  }

  statement() {
    if (this.depth > 1 || this.chance(0.7)) return attempt(this.command());
    const header = `FOR ${this.pick(["0 TO 2", "2 TO 0 STEP -1", "1 TO 2"])} DO\nSET ${this.pick(["i", "j"])} $__FOR`;
    this.depth++;
    const body = this.times(2, () => this.statement());
    this.depth--;
    return [header, ...body, "END"].join("\n");
  }

  fill({ name, shapes, hasFractions }) {
    const stores = shapes.map((shape) => {
      const indexes = ["$m", "$__FOR", "1"];
      return `SET ${name}(${shape.replace(/\*/g, () => indexes.shift())}) [EXPR $m ${hasFractions ? "/ 2" : "* 2"} + $__FOR]`;
    });
    const range = () => this.pick(["0 TO 3", "0 TO 3", "3 TO 0 STEP -1", "1 TO 3"]);
    return `FOR ${range()} DO\nSET m $__FOR\nFOR ${range()} DO\n${stores.join("\n")}\nEND\nEND`;
  }

  proc(name, count) {
    this.canCall = name !== "helper";
    this.isDynamic = this.chance(0.6);
    const [, , own] = this.arrays;
    return [
      this.chance(0.2) ? `#: proc ${name}(p: ${name === "work" ? "integer" : "float"}, q)` : "",
      `PROC ${name} WITH p q DO\nGLOBAL ${this.options.compat && this.chance(0.3) ? "b" : "a b"} row`,
      `SET i 1; SET j 0; SET t 0; SET n 0; SET odd ${this.pick(ODD_INDEXES)}; SET key ${this.pick(ODD_KEYS)}`,
      this.chance(0.85) ? this.fill(own) : "",
      ...this.times(count, () => this.statement()),
      name === "helper" && this.chance(0.3) ? "IF $q == 2 THEN helper $p [LINDEX [LIST 1.0 0] $j] END" : "",
      this.lists && this.canCall ? "PUTS = [LRANGE [ARRAY GET own] 0 99]" : "",
      `RETURN ${this.pick(["$p", "[EXPR $p - 1]", "[EXPR $q < 2]", "$n"])}\nEND`,
    ].join("\n");
  }

  /** The top level, which stores only numbers, computes with an element that a PROC has changed. */
  changedByCallee({ name, shapes }) {
    const place = `${name}(${shapes[0].replaceAll("*", "1")})`;
    const callee = `PROC change DO GLOBAL ${name}; SET ${place} ${this.pick(["1.50", '"7"', "[LIST 3]"])} END`;
    return `${callee}\nchange\nPUTS = [EXPR $${place} + 1]`;
  }

  program() {
    const [a, b] = this.arrays;
    const procs = [this.proc("helper", 2), this.proc("work", 5)];
    // A signature would make JavaScript's own arguments checked ones, so its calls go through this.
    const entry = "PROC enter WITH p q DO RETURN [work $p $q] END";
    const calls = this.times(2, (_, at) => this.times(2, () => (at === 0 ? 1 + this.below(2) : this.pick(JS_VALUES))));
    const top = [this.fill(a), this.chance(0.85) ? this.fill(b) : 'ARRAY SET b ""'];
    if (this.chance(0.15)) top.push(this.changedByCallee(a));
    return {
      source: [...procs, entry, HELPERS, ...top, ""].join("\n"),
      options: this.options,
      calls,
    };
  }
}

export function generateArrayProgram(seed) {
  return new Generator(seed).program();
}
