// Writes random, well-formed programs that always end, aimed at everything that the compiler optimises.
// A value is "small" if it cannot hold a variable's whole text. At most one word of a value is not, so nothing doubles in a loop.

import { attempt } from "./attempt.js";
import { Dice } from "./dice.js";

const SCALARS = ["a", "b", "c", "n", "total", "Name"];
const ARRAYS = ["t", "u"];
const NUMBERS = [
  "0",
  "1",
  "2",
  "3",
  "7",
  "10",
  "0.1",
  "0.7",
  "2.5",
  "32767",
  "32768",
  "65536",
  "1e21",
  "9007199254740991",
  "0x10",
  "1e308",
];
const WORDS = [
  ...NUMBERS,
  "-1",
  "-0",
  "007",
  "1.50",
  '""',
  '"5"',
  '" 4 "',
  "abc",
  "true",
  "false",
  "1,2",
  "k",
  "K",
  '"x y"',
  '"1 2 3"',
  '"1  2"',
  "😀",
  "'{'",
  "end",
];
const ARITHMETIC = ["+", "+", "-", "*", "/", "%", "^", "&", "|", "<<", ">>"];
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "AND", "OR"];
const FUNCTIONS = ["int", "abs", "floor", "ceil", "round", "sqrt", "double", "sign"];
const PROC_COUNT = 3;

class Generator extends Dice {
  loops = 0;
  fors = 0;
  guards = 0;
  /** Only PROCs below this number may be called, so there is no recursion. */
  callable = PROC_COUNT;
  isInEval = false;

  constructor(seed) {
    super(seed);
    this.isDynamic = this.chance(0.35);
    this.hasFiles = this.chance(0.25);
    this.mixesShapes = this.chance(0.15);
    this.unsets = this.chance(0.3);
    this.isNumeric = this.chance(0.5);
    this.editsLists = !this.isNumeric && this.chance(0.6);
    this.options = { compat: this.chance(0.25), async: this.chance(0.1) };
    this.arities = Array.from({ length: PROC_COUNT }, () => this.below(3));
  }

  scalar = () => this.pick(this.mixesShapes && this.chance(0.1) ? ARRAYS : SCALARS);
  array = () => this.pick(this.mixesShapes && this.chance(0.1) ? SCALARS : ARRAYS);
  literal = () => this.pick(this.isNumeric && this.chance(0.9) ? NUMBERS.slice(0, 9) : WORDS);

  read() {
    const name = this.scalar();
    if (this.chance(this.fors > 0 ? 0.25 : 0.005)) return "$__FOR";
    return `$${this.chance(0.03) ? name.toUpperCase() : name}`;
  }

  key(depth) {
    const part = () => (this.chance(0.2) ? `[EXPR ${this.expression(depth + 2)}]` : this.read());
    return this.oneOf(
      part,
      part,
      () => this.pick(["0", "1", "k", "K", "1,2", "01"]),
      () => `${part()},${part()}`,
      () => `k${part()}`,
      () => `${part()},x`,
      () => `1${part()}`,
    );
  }

  place(depth) {
    if (this.chance(0.25)) return `${this.array()}(${this.key(depth)})`;
    return this.isDynamic && this.chance(0.04) ? `[STRING CAT ${this.scalar()}]` : this.scalar();
  }

  expression(depth) {
    if (depth > 2 || this.chance(0.25)) {
      return this.oneOf(
        () => this.read(),
        () => this.read(),
        () => this.pick(this.chance(0.8) ? NUMBERS.slice(0, 9) : NUMBERS),
        depth < 4 && (() => `(${this.small(depth + 1, true)} + 0)`),
      );
    }
    const inner = () => this.expression(depth + 1);
    const side = () =>
      this.chance(0.15) ? this.pick(['"abc"', '"1"', `"${this.read()}"`, "true", "false", '""']) : inner();
    return this.oneOf(
      () => `(${inner()} ${this.pick(ARITHMETIC)} ${inner()})`,
      () => `(${inner()} ${this.pick(["+", "-", "*"])} ${inner()})`,
      () => `(${inner()} ${this.pick(["+ 1", "- 1", "% 3", "/ 10", "^ 2", "* 10"])})`,
      () => `(${side()} ${this.pick(COMPARISONS)} ${side()})`,
      () => `(${inner()} ? +${inner()} : ${this.pick(["1.50", '"abc"', "2"])})`,
      () => `${this.pick(["-", "NOT ", "~", "+"])}(${inner()})`,
      () => `${this.pick(FUNCTIONS)}(${inner()})`,
      () => `${this.pick(["min", "max"])}(${inner()}, ${inner()})`,
    );
  }

  small(depth, mustSubstitute = false) {
    if (depth > 3) return mustSubstitute ? `[LLENGTH ${this.read()}]` : this.literal();
    return this.oneOf(
      !mustSubstitute && (() => this.literal()),
      !mustSubstitute && (() => this.literal()),
      () => `[EXPR ${this.expression(depth)} ${this.pick(["+ 1", "* 1", "/ 4", "% 5", "- 0.1"])}]`,
      () => `[EXPR ${this.expression(depth)} ${this.pick(COMPARISONS)} ${this.expression(depth + 1)}]`,
      () => `[${this.pick(["LLENGTH", "STRING LENGTH"])} ${this.word(depth + 1)}]`,
      () => `[INFO EXISTS ${this.chance(0.2) ? this.array() : this.place(depth + 1)}]`,
      () => `[INCR ${this.place(depth + 1)}]`,
      () => `[ARRAY ${this.pick(["SIZE", "EXISTS"])} ${this.array()}]`,
      this.callable > 0 && (() => `[STRING LENGTH [${this.call(depth + 1)}]]`),
    );
  }

  word(depth) {
    if (depth > 3 || this.chance(0.3)) return this.read();
    if (this.chance(this.isNumeric ? 0.75 : 0.3)) return this.small(depth);
    const [word, small] = [() => this.word(depth + 1), () => this.small(depth + 1)];
    return this.oneOf(
      () => `$${this.array()}(${this.key(depth + 1)})`,
      () => `"${this.pick(["", "x", "1", "-"])}${this.read()}${this.pick(["", ".5", " y"])}"`,
      () => `[EXPR ${this.read()}]`,
      () => `[EXPR ${this.expression(depth + 1)} ? ${this.read()} : 0]`,
      () => `[LIST ${word()} ${this.chance(0.5) ? small() : ""}]`,
      () => `[LAPPEND ${this.read()} ${small()}]`,
      () => `[LINDEX ${word()} ${this.pick(["0", "end", "1"])}]`,
      () => `[LRANGE ${word()} ${this.pick(["0 end-1", "1 end"])}]`,
      () => `[CONCAT ${word()} ${small()}]`,
      () => `[SET ${this.place(depth + 1)} ${word()}]`,
      () => `[FORMAT ${this.pick(["%d", "%.2f", "%5s", "%g", "%x"])} ${word()}]`,
      () => `[ARRAY VALUE ${this.array()} ${small()} 3]`,
      () => `[STRING INDEX ${word()} ${this.pick(["0", "1", "end", this.read()])}]`,
      this.callable > 0 && (() => `[${this.call(depth + 1)}]`),
    );
  }

  call(depth) {
    const index = this.below(this.callable);
    const count = this.chance(0.95)
      ? Math.max(0, this.arities[index] - this.below(2) * (this.arities[index] >> 1))
      : this.below(4);
    const name = this.isDynamic && this.chance(0.05) ? `[STRING CAT p${index}]` : `p${index}`;
    return [name, ...this.times(count, (_, at) => (at === 0 ? this.word(depth) : this.small(depth)))].join(" ");
  }

  condition() {
    const test = () => `${this.expression(1)} ${this.pick(COMPARISONS)} ${this.expression(1)}`;
    return this.oneOf(
      test,
      test,
      () => `[EXPR ${test()}]`,
      () => this.read(),
      () => `${this.pick(["", "NOT "])}[INFO EXISTS ${this.scalar()}]`,
    );
  }

  /** The text is put together with a number, as libraries do. */
  evaluation() {
    const outer = { loops: this.loops, isInEval: this.isInEval };
    Object.assign(this, { loops: 0, isInEval: true });
    const text = this.oneOf(
      () => this.command(),
      () => this.statement(2),
      () => `GLOBAL ${this.scalar()}`,
      () => `UNSET ${this.scalar()}`,
      () => `SET ${this.scalar()}(1) 2`,
      () => `PROC p0 WITH @a @b DO RETURN ${this.literal()} END`,
    );
    Object.assign(this, outer);
    const escaped = text.replace(/[\\"$[\]]/g, "\\$&").replaceAll("\n", "\\n");
    return `EVAL "${escaped.replace(/ 3(?= |$)/, " [EXPR [INCR evaluations] % 3 + 1]")}"`;
  }

  listEdit() {
    const name = this.pick(["c", "n"]);
    const item = () => this.small(2);
    const edit = () =>
      this.oneOf(
        () => `LREPLACE $${name} ${this.pick(["0 0", "end end", "1 1"])} ${item()}`,
        () => `LRANGE $${name} ${this.pick(["0 end-1", "1 end"])}`,
        () => `LAPPEND $${name} ${item()} 5`,
      );
    const other = () =>
      this.pick([`SET ${this.scalar()} $${name}`, `LAPPEND ${name} 1 2 3`, `PUTS = [LINDEX $${name} 0]`, ""]);
    return this.times(3, () => `SET ${name} [${edit()}]\n${other()}`).join("\n");
  }

  command() {
    const set = () => `SET ${this.place(1)} ${this.word(0)}`;
    const puts = () => `PUTS = ${this.word(1)} ${this.word(1)}`;
    return this.oneOf(
      set,
      set,
      set,
      puts,
      puts,
      () => `INCR ${this.place(1)} ${this.pick(["", "", "-1", "2", "0.1", this.small(1), this.read()])}`,
      (!this.isNumeric || this.chance(0.1)) &&
        (() => `${this.pick(["APPEND", "LAPPEND"])} ${this.place(1)} ${this.small(1)}`),
      this.editsLists && (() => this.listEdit()),
      this.editsLists && (() => this.listEdit()),
      this.unsets && (() => `UNSET ${this.place(1)} ${this.pick(["", this.place(1), this.array()])}`),
      () =>
        `ARRAY ${this.oneOf(
          () => `INCR ${this.array()} ${this.small(2)}`,
          () => `SET ${this.array()} "1 2 K 3"`,
          () => `UNSET ${this.array()} 1*`,
        )}`,
      this.chance(0.2) && (() => `SCAN ${this.word(2)} %d ${this.place(1)}`),
      this.chance(0.1) && (() => `GLOBAL ${this.scalar()}`),
      this.callable > 0 && (() => this.call(1)),
      this.isDynamic && !this.isInEval && this.chance(0.5) && (() => this.evaluation()),
      this.hasFiles && this.callable > 1 && this.chance(0.3) && (() => "SOURCE lib.blb"),
      this.options.async && this.chance(0.05) && (() => "GETS stdin"),
    );
  }

  loop(header, depth, isFor = false) {
    this.loops++;
    this.fors += +isFor;
    const body = this.block(depth + 1);
    this.loops--;
    this.fors -= +isFor;
    return `${header} DO\n${body}\nEND`;
  }

  /** The text is long enough for its length to be remembered. */
  growing(depth, guard) {
    const text = `${guard}Text`;
    const test = `[INCR ${guard}] < 4 AND [STRING LENGTH [APPEND ${text} ${this.small(2)}]] <= [STRING LENGTH $${text}]`;
    return `SET ${text} [STRING REPEAT ab 130]\n${this.loop(`FOR [SET ${guard} 0] TO ${test}`, depth)}\nPUTS = [STRING LENGTH $${text}]`;
  }

  compound(depth) {
    const block = () => this.block(depth + 1);
    const guard = `guard${this.guards++}`;
    const bounded = () => `max(-1, min(2, ${this.expression(2)}))`;
    return this.oneOf(
      () => `IF ${this.condition()} THEN\n${block()}\nEND`,
      () =>
        `IF ${this.condition()} THEN\n${block()}\n${this.chance(0.3) ? `ELSEIF ${this.condition()} THEN\n${block()}\n` : ""}ELSE\n${block()}\nEND`,
      () => this.loop(`FOR [SET ${guard} 0] TO [INCR ${guard}] < 4 AND (${this.condition()})`, depth),
      () =>
        this.loop(
          `FOR ${this.pick(["1 TO 3", "2 TO 0 STEP -1", "0 TO 0.3 STEP 0.1", `0 TO ${bounded()}`, `${bounded()} TO 2 STEP 2`, "1 TO 2 STEP [LLENGTH a]", "0.3 TO -0.1 STEP -0.1"])}`,
          depth,
          true,
        ),
      () =>
        this.loop(
          `FOREACH ${this.place(2)} IN ${this.chance(0.5) ? `[LRANGE ${this.word(2)} 0 2]` : `${this.small(2)} ${this.small(2)}`}`,
          depth,
        ),
      () =>
        `SWITCH ${this.word(1)} DO\nCASE ${this.literal()}\nCASE ${this.small(2)}\n${block()}\n${this.chance(0.5) ? `DEFAULT\n${block()}\n` : ""}END`,
      this.chance(0.3) &&
        (() =>
          `SWITCH ${this.word(1)} DO\nCASE ${this.literal()}\n${block()}\nCASE ${this.literal()}\nCASE ${this.literal()}\n${block()}\nEND`),
      this.chance(0.2) && (() => this.growing(depth, guard)),
      () => `TRY\n${block()}\nCATCH why\nPUTS = $why\n${block()}\nEND`,
    );
  }

  statement(depth) {
    if (depth > 0 && this.chance(0.06))
      return this.pick([
        `RETURN ${this.word(1)}`,
        "ERROR stop",
        ...(this.loops > 0 ? ["BREAK", "CONTINUE", "BREAK"] : []),
      ]);
    const made = depth < 3 && this.chance(0.3) ? this.compound(depth) : this.command();
    return this.chance(depth === 0 ? 0.8 : 0.2) ? attempt(made) : made;
  }

  block(depth, count = 1 + this.below(3)) {
    return this.times(count, () => this.statement(depth)).join("\n");
  }

  initial(names) {
    const scalars = names.filter(() => this.chance(0.85)).map((name) => `SET ${name} ${this.literal()}`);
    return [...scalars, this.chance(0.7) ? 'ARRAY SET t "0 1 1 2 2 0.5 3 4 k 5 1,1 6"' : ""].join("\n");
  }

  proc(index) {
    this.callable = index;
    const params = ["a", "@b"].slice(0, this.arities[index]);
    const free = SCALARS.slice(params.length);
    const globals = [...free, ...ARRAYS].filter(() => this.chance(0.2));
    const body = [
      `GLOBAL ${globals.join(" ")}`,
      this.initial(free.filter((name) => !globals.includes(name))),
      this.block(0, 3),
    ];
    return `PROC p${index} WITH ${params.join(" ")} DO\n${body.join("\n")}\n${this.chance(0.8) ? `RETURN ${this.word(1)}` : ""}\nEND`;
  }

  program() {
    const procs = this.times(PROC_COUNT, (_, index) => this.proc(index));
    this.callable = 1;
    const files = this.hasFiles ? { "lib.blb": `${this.block(0, 2)}\n${procs.shift()}\n` } : {};
    this.callable = PROC_COUNT;
    const dump = [
      ...SCALARS.map((name) => `TRY PUTS = $${name} CATCH why PUTS = $why END`),
      ...ARRAYS.map((name) => `PUTS = [ARRAY GET ${name}]`),
    ];
    const start = this.hasFiles && this.chance(0.7) ? "SOURCE lib.blb" : "";
    return {
      source: [...procs, this.initial(SCALARS), start, this.block(0, 7), ...dump, ""].join("\n"),
      options: { ...this.options, files },
    };
  }
}

export function generateProgram(seed) {
  return new Generator(seed).program();
}
