// Writes PROCs that take globals and PROCs by name, and gives them every reason to leave the form that has no frame: at
// their start, before their first effect, and in the middle of their loops.

import { attempt } from "./attempt.js";
import { Dice } from "./dice.js";

/** Texts that do something else than stand for themselves when they fill a hole. */
const ODD_WORDS = [
  '"a b"',
  '""',
  "'$i'",
  "'$__FOR'",
  "'[INCR i]'",
  "'[LLENGTH [INFO LOCALS]]'",
  "'[ARRAY GET own]'",
  "'1;UNSET t'",
  "'1;SET name b'",
  "'1;SET own(0) 9'",
  "'1;UNSET j;SET j(1) 2'",
  "'1;UNSET t;GLOBAL t'",
  "'1;FOR 7 TO 8 DO INCR i END'",
  "'1)'",
  "'a; b #c'",
  `"it's {so} (end)"`,
  `'a" "b'`,
  "'a\\\\tb'",
  '"a\\nb"',
  "' 1 '",
  "'“é”'",
  "'é ü'",
  "[LIST 1 2]",
];
const PLAIN_WORDS = ["1", "2", "3", "0", "-1", "01", "1.50", "x", "é", "[LIST [EXPR 1 / 3]]", "[EXPR 1 / 3]"];
const NUMBERS = ["[EXPR $i / 3]", "[EXPR $i + 1]", "[EXPR 1e308 * 10 * $i]", "[EXPR 1e15 + 0.5]", "[LLENGTH $q]"];
const ODD_NAMES = ["A", "A", "B", "i", "own", "g", "s", "fresh", "'a(1)'", '"a b"', "7", "__for"];
const ODD_CALLEES = ["TWICE", "nothing", "LIST", "fails", "clears", "shout", '"twice 1"', "RETURN"];
const LOOKING = [
  'EXPR \\"$v\\" == 1',
  'EXPR \\"$v\\"',
  'EXPR \\"$v\\" < \\$t',
  'EXPR \\"$i\\" + 1',
  "EXPR $i + $v",
  "LINDEX \\$q $v",
  "LIST $v $i.$j",
  "LLENGTH $v",
  "ARRAY GET $name $v",
  "ARRAY NAMES $other $i*",
  "STRING RANGE $v $j end",
];
const LOOPS = ["0 TO 2", "2 TO 0 STEP -1", "$i TO $i + 1", "0.5 TO 2", "0 TO 1 STEP $half", "1 TO [EXPR 5 / 2]"];

const CALLEES = `PROC twice WITH x DO RETURN [EXPR $x * 2] END
PROC same WITH x DO GLOBAL calls; PUTS = same [INCR calls]; RETURN $x END
PROC fails WITH x DO ERROR "no $x" END
PROC shout WITH x y DO RETURN $x END
PROC clears WITH x DO EVAL "GLOBAL b"; EVAL "UNSET b"; EVAL "SET b 5"; EVAL "PROC twice WITH x DO RETURN 9 END"; EVAL "PROC second WITH a b c d e f DO RETURN 8 END"; RETURN 1 END`;

class Generator extends Dice {
  loops = [];
  depth = 0;

  constructor(seed) {
    super(seed);
    this.oddness = this.pick([0, 0.1, 0.3]);
    this.options = { compat: this.chance(0.25), commands: ["js"] };
    this.shape = this.pick(["*", "*", "*,*", "*,x"]);
    this.evaluates = this.chance(0.85);
    this.derives = this.chance(0.3);
    this.catches = this.chance(0.3);
  }

  isOdd = () => this.chance(this.oddness);
  word = () => this.pick(this.isOdd() ? ODD_WORDS : PLAIN_WORDS);
  index = () => this.pick(["$i", "$i", "$j", "1", "$v", "[EXPR $j + 1]", this.loops.includes("for") ? "$__FOR" : "$p"]);
  key = (index = this.index) => this.shape.replace(/\*/g, index);
  element = (index) => `\${${this.pick(["name", "name", "other"])}}(${this.chance(0.1) ? "top" : this.key(index)})`;
  hole = () => this.pick(["$v", "$v", "$t", "$i", "$q", "$g", "[same $v]", "\\$v", '\\"$v\\"', "x$i", ...NUMBERS]);

  template() {
    const element = this.element(this.chance(0.2) ? () => "\\$j" : undefined);
    return this.oneOf(
      () => `SET ${element} ${this.hole()}`,
      () => `SET ${element} ${this.hole()}`,
      () => `SET ${this.pick(["v", "v", "t", "own($j)", "g"])} \\$${element}`,
      () => `${this.pick(["INCR", "APPEND", "LAPPEND"])} ${element} ${this.hole()}`,
      () => this.pick([`SET t \\[INCR ${element}\\]`, `UNSET ${element}`, `SET ${element}`]),
      () => `SET t \\[${this.pick(["ARRAY SIZE $name", `INFO EXISTS ${element}`, `EXPR \\$${element} + \\$i`])}\\]`,
      () => this.pick([`SET $result ${this.hole()}`, "SET t \\$$result", "UNSET $result", "INCR $result"]),
      () => this.pick([`SET v \\[$f ${this.hole()}\\]`, "$f $i", "SET t \\[twice $t\\]"]),
      () => `${this.pick(["SET t", "SET $result", `APPEND ${element} x`])} \\[${this.pick(LOOKING)}\\]`,
      this.chance(0.1) && (() => this.pick(["SET $result \\[INCR g\\]", "INCR t", "SET $p 1", "SET t \\$own(0)"])),
    );
  }

  evaluation() {
    const [element, simple] = [this.element(), this.element(() => this.pick(["$i", "$v"]))];
    return this.oneOf(
      () => `EVAL "${this.template()}"`,
      () => `EVAL "${this.template()}"`,
      () => `SET ${this.pick(["t", "v"])} [EVAL "${this.template()}"]`,
      () => `EVAL "SET v \\$${element}"; EVAL "SET ${simple} $v"`,
      () => `PUTS = [EVAL "${this.pick(["SET", "INFO EXISTS"])} ${simple}"]`,
      this.chance(0.1) && (() => `PUTS = [SET v $q] [EVAL "SET ${simple}"]`),
      this.chance(0.2) && (() => `IF $j == 1 THEN RETURN [EVAL "${this.template()}"] END`),
      () => this.pick(["SET v [$f $v]", "EVAL SET $result $v", "EVAL $f $i"]),
    );
  }

  command() {
    return this.oneOf(
      this.evaluates && (() => this.evaluation()),
      this.evaluates && (() => this.evaluation()),
      this.evaluates && (() => this.evaluation()),
      () => `SET ${this.element()} ${this.pick(["$v", ...NUMBERS])}`,
      () =>
        this.pick([`SET v [SET ${this.element()}]`, `INCR ${this.element()}`, "SET $result $t", "SET t [SET $result]"]),
      () => `PUTS = ${this.pick(["$i $j $v $t", "[ARRAY GET $other]", "[INFO EXISTS $result]", "[EXPR $t * 3 - 1]"])}`,
      () => `SET v ${this.pick([this.word(), "$q", this.pick(NUMBERS)])}`,
      () => this.pick(["SET own($j) $i", "SET own([EXPR 5 - $j]) $v", "SET j [EXPR ($j + 1) % 3]", "INCR g"]),
      this.chance(0.1) &&
        (() => this.pick(["SET p 2", "UNSET q", "SET other a", "GLOBAL t", "ARRAY SET ${name}(1) x"])),
      this.canCall &&
        this.chance(0.3) &&
        (() => `PUTS = [second $other $name $result $f 1 $v${this.options.compat ? " x" : ""}]`),
      this.loops.length > 0 && this.chance(0.3) && (() => `IF $j == 1 THEN ${this.pick(["BREAK", "CONTINUE"])} END`),
    );
  }

  /** Ways out that take several commands in the right order. INCR is an effect, after which no call can start again. */
  detour() {
    const store = (word) => `INCR g; SET w ${word}; EVAL "SET \${name}(top) $w"; PUTS = [SET \${name}(top)]`;
    const evaluating = this.evaluates && [
      () => store(this.pick(ODD_WORDS)),
      () => `FOR 2 TO 0 STEP -1 DO SET own($__FOR) 1 END\n${store(this.pick(["'[ARRAY NAMES own]'", "'$__FOR'"]))}`,
      () => `FOR ${this.pick(LOOPS)} DO\nIF $__FOR > 0.6 THEN\n${store("'$__FOR'")}\nEND\nEND`,
      () => `SET w0 0\nWHILE $w0 < 2 DO\nINCR w0\nIF $w0 == 2 THEN\n${store("'$i'")}\nEND\nEND`,
      () => attempt(`EVAL "SET $name \\[INCR \${other}(count)\\]"`),
      () => attempt(`PUTS = inside\n${store("'$none'")}`),
      () => `INCR g; SET w top; PUTS = [SET w '$i'] [EVAL "INFO EXISTS \${name}($w)"]`,
      () => `SET w ${this.pick(ODD_WORDS)}; EVAL "${this.pick(["SET $result", "LAPPEND $result $w"])} \\"$w\\""`,
      () => `INCR g; EVAL "SET \${name}(top) [same ${this.pick(ODD_WORDS)}]"`,
    ];
    return this.oneOf(
      () => attempt("SET t [SET ${name}(none)]"),
      () => `IF $i THEN SET ${this.pick(["name", "other"])} fresh END; PUTS = [ARRAY SIZE $name] [ARRAY SIZE $other]`,
      () =>
        `${this.pick(["INCR g", "INCR p"])}; SET w [SET \${name}(top)]; ${this.evaluates ? 'EVAL "SET $result $w"' : ""}`,
      ...(evaluating || []),
    );
  }

  body(loop) {
    this.depth++;
    if (loop) this.loops.push(loop);
    const lines = this.times(1 + this.below(2), () => this.statement());
    if (loop) this.loops.pop();
    this.depth--;
    return lines.join("\n");
  }

  statement() {
    if (this.depth > 1 || this.chance(0.6)) return this.command();
    const counter = `w${this.depth}`;
    return this.oneOf(
      () => `FOR ${this.pick(LOOPS)} DO\n${this.body("for")}\nPUTS = $__FOR\nEND`,
      () => `FOREACH v IN [LIST ${this.times(3, this.word).join(" ")}] DO\n${this.body("foreach")}\nEND`,
      () => `FOR [SET ${counter} 0] TO $${counter} < 2 DO\nINCR ${counter}\n${this.body("while")}\nEND`,
      () => `IF [INCR j] == 2 THEN\n${this.body()}\nELSEIF $j == 1 THEN\n${this.body()}\nELSE\n${this.body()}\nEND`,
      this.catches && (() => attempt(this.body())),
      this.catches && (() => `SWITCH $j DO\nCASE 0\n${this.body()}\nDEFAULT\n${this.body()}\nEND`),
    );
  }

  proc(name) {
    this.canCall = name === "first";
    const link = (names) => (this.evaluates && this.chance(0.7) ? `EVAL "GLOBAL ${names}"` : `GLOBAL ${names}`);
    return [
      `PROC ${name} WITH name ${this.derives ? "given" : "other"} result f p q DO`,
      this.chance(0.2) ? this.pick(["IF $p == 2 THEN RETURN early END", "PUTS = first", "INCR p"]) : "",
      this.derives ? `SET other "\${${this.pick(["name", "given"])}}${this.pick(["", "", "_2"])}"` : "",
      `${link("$name")}\n${link("$other $result")}\nGLOBAL g`,
      `SET i 1; SET j 0; SET t 0; SET half 0.5; SET v ${this.pick(["1", "$q"])}`,
      this.chance(0.4) ? this.detour() : this.statement(),
      ...this.times(this.below(3), () => this.statement()),
      `RETURN "$i $p $v $t [INFO EXISTS own(0)]"\nEND`,
    ].join("\n");
  }

  call(at) {
    const name = (usual) => (this.chance(this.oddness / 2) ? this.pick(ODD_NAMES) : usual);
    const callee = this.isOdd() ? this.pick(ODD_CALLEES) : this.pick(["twice", "same"]);
    const args = [name("a"), name(this.pick(["a", "b"])), name("s"), callee, "$__FOR", this.word()];
    return `IF $p == ${at} THEN FOR 1 TO 2 DO PUTS = [${this.pick(["first", "second"])} ${args.join(" ")}] $s $g END END`;
  }

  fill(name) {
    const keys =
      this.shape === "*,*" ? ["0,0", "1,1", "1,0", "0,1", "2,1", "1,2"] : [0, 1, 2, 3].map((at) => this.key(() => at));
    return [...keys, "top"]
      .map((key) => `SET ${name}(${key}) ${this.chance(0.6) ? this.below(3) : this.word()}`)
      .join("; ");
  }

  program() {
    const entry = ["PROC enter WITH p q DO\nGLOBAL s g", ...this.times(4, (_, at) => this.call(at)), "END"];
    const top = [this.fill("a"), this.fill("b"), "SET s 1; SET g 1"];
    const callees = this.evaluates ? CALLEES : CALLEES.replace(/\nPROC clears.*/, "");
    return {
      source: [this.proc("first"), this.proc("second"), callees, ...entry, ...top, ""].join("\n"),
      options: this.options,
      calls: this.times(4, (_, at) => [at, 0]),
    };
  }
}

export function generateNameProgram(seed) {
  return new Generator(seed).program();
}
