import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { BclError } from "../../dist/runtime.js";
import { load } from "../support/execute.js";

const quiet = { write() {} };

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("calls", () => {
  const { exports } = load(
    `SOURCE lib.blb
PROC Show WITH a @b DO IF [INFO EXISTS b] THEN RETURN $a / $b END; RETURN $a END
PROC third DO RETURN [LIST [EXPR 1 / 3]] END
PROC leave DO EXIT 4 END
PROC outer WITH n DO
  PUTS [inverse $n]
END`,
    { readFile: () => "\nPROC inverse WITH n DO RETURN [EXPR 1 / $n] END" },
  );

  test("top-level PROCs are exported as they are spelt, and return strings", () => {
    expect(Object.keys(exports.default.procs)).toEqual(["inverse", "Show", "third", "leave", "outer"]);
    expect([exports.inverse(4), exports.third()]).toEqual(["0.25", "0.333333333333333"]);
  });

  test("arguments may be strings, numbers, booleans and arrays", () => {
    expect(exports.Show(true, [1.5, "a b", [false], []])).toBe("1 / 1.5 {a b} 0 {}");
    expect(exports.Show(-0, undefined)).toBe("0");
  });

  test("BCL never changes an array that it was given", () => {
    const given = [1];
    expect(load("PROC p WITH l DO RETURN [LAPPEND l 2] END").exports.p(given)).toBe("1 2");
    expect(given).toEqual([1]);
  });

  test.each([
    [[], 'wrong # args: should be "Show a ?b?"'],
    [[undefined, 1], "argument 1 of Show: expected a string, finite number, boolean or array but got undefined"],
    [[1, [Number.NaN]], "argument 2 of Show: expected a string, finite number, boolean or array but got NaN"],
    [[() => {}], "but got function"],
  ])("%j is refused", (args, message) => {
    expect(() => exports.Show(...args)).toThrow(message);
  });

  test("an error is a BclError with its position and call stack", () => {
    const error = thrownBy(() => exports.outer(0));
    expect(error).toBeInstanceOf(BclError);
    expect(error).toMatchObject({ message: "divide by zero", file: "lib.blb", line: 2, column: 31 });
    expect(error.frames.map(({ proc, line }) => `${proc} ${line}`)).toEqual(["inverse 2", "outer 6"]);
  });

  test("EXIT only ends the call, or the top level", () => {
    expect(thrownBy(exports.leave)).toMatchObject({ name: "BclError", exitCode: 4 });
    const instance = load("SET a 1\nEXIT 2\nSET a 3").exports.default.create();
    expect([instance.exitCode, instance.get("a"), process.exitCode]).toEqual([2, "1", undefined]);
  });
});

describe("instances", () => {
  const source =
    "SET rate 0.20\nSET own 1\nSET t(k) v\nPROC apply WITH n DO GLOBAL rate t calls; INCR calls; RETURN [EXPR $n * $rate] [ARRAY GET t] END";
  const { create } = load(source).exports.default;

  test("globals and arrays can be read and written", () => {
    const instance = create();
    expect(["RATE", "own", "t(k)", "t", "calls", "none"].map(instance.get)).toEqual([
      "0.20",
      "1",
      "v",
      { k: "v" },
      undefined,
      undefined,
    ]);
    instance.set("rate", "0.5");
    instance.set("t", { "1,2": [1, 2] });
    instance.set("t(j)", true);
    expect(instance.procs.apply(4)).toBe("2 1,2 {1 2} j 1");
    expect(() => instance.set("rat", 1)).toThrow("the program has no such global");
    expect(() => instance.set("t", 1)).toThrow("variable is array");
    expect(() => instance.set("rate(k)", 1)).toThrow("variable isn't array");
    expect(() => instance.set("t", { a: 1, b: [null] })).toThrow("but got null");
    expect(instance.get("t")).toEqual({ "1,2": "1 2", j: "1" });
  });

  test("what the compiler inferred does not outlive a write from JavaScript", () => {
    const instance = load("SET n 1\nPROC next DO GLOBAL n; RETURN [INCR n] END").exports.default;
    instance.set("n", "41");
    expect(instance.procs.next()).toBe("42");
  });

  test("a program with EVAL takes any global", () => {
    const instance = load("SET top 1\nPROC run WITH code DO EVAL GLOBAL top t; RETURN [EVAL $code] END").exports
      .default;
    instance.set("t", { k: 2 });
    expect(instance.procs.run("EXPR $top + $t(k)")).toBe("3");
  });

  test("they share nothing", () => {
    const [a, b] = [create(), create()];
    a.set("t(k)", "changed");
    a.procs.apply(1);
    expect([a.get("calls"), b.get("calls"), b.get("t(k)")]).toEqual(["1", undefined, "v"]);
    const random = load("PROC seed DO EXPR srand(1) END\nPROC draw DO RETURN [EXPR rand()] END").exports.default;
    const pair = [random.create(), random.create()];
    for (const { procs } of pair) procs.seed();
    expect(pair[0].procs.draw()).toBe(pair[1].procs.draw());
  });
});

describe("hosts and commands", () => {
  test("both are in place before the top level runs", () => {
    const written = [];
    const host = {
      write: (...args) => written.push(args),
      read: () => "typed\n",
      env: (name) => name.toLowerCase(),
      argv: ["a b"],
      now: () => 5000,
    };
    const source = 'PUTS "[Wrap [GETS]] [ENV X] [ARGV] [CLOCK SECONDS]"\nPUTS stderr [EVAL wrap 1]';
    load(source, { commands: ["wrap"] }).exports.default.create({
      host,
      commands: { wrap: (text) => [text, typeof text] },
    });
    expect(written).toEqual([
      ["typed string x {a b} 5\n", "stdout"],
      ["1 string\n", "stderr"],
    ]);
  });

  test("an exception in a command is a BCL error that keeps its cause", () => {
    const cause = new TypeError("no");
    const commands = {
      broken: () => {
        throw cause;
      },
    };
    expect(thrownBy(() => load("\nbroken").exports.default.create({ commands }))).toMatchObject({
      message: "no",
      line: 2,
      cause,
    });
  });

  test.each([
    "OPEN a",
    "FILE EXISTS a",
    "GLOB *",
    "PWD",
    "EXEC true",
    "ENV HOME",
    "ARGV",
    "GETS",
    "SOURCE a",
    "EVAL LOAD a.js",
  ])("%s reaches nothing that the host lacks", (command) => {
    const name = command.replace("EVAL ", "").split(" ")[0];
    expect(() => load(command).exports.default.create({ host: quiet })).toThrow(
      new RegExp(`^${name}.* is not available: this host has no`),
    );
  });

  test("in Node, the default host has what the program uses", () => {
    expect(load("PROC p DO RETURN [FILE EXISTS package.json] END").exports.p()).toBe("1");
  });
});

describe("async", () => {
  const source = `PROC pure WITH n DO RETURN [EXPR $n + 1] END
PROC ask DO AFTER 1; RETURN [GETS] END
PROC both DO RETURN [pure [ask]] [lookup k] END
PROC evaluating DO RETURN [EVAL 'PROC inner DO TRY lookup bad CATCH e RETURN $e [ask] END END; inner'] END
PROC tick DO GLOBAL got; SET got [lookup t] END
PROC timers DO GLOBAL got; EVENT TIMER 1 tick; EVENT LOOP; RETURN $got END
PROC idle DO EVENT TIMER 900000 tick; EVENT LOOP; RETURN stopped END
PROC halt DO EVENT STOP END`;
  const options = { async: true, asyncCommands: ["lookup"] };
  const lookup = async (key) => (key === "bad" ? Promise.reject(new Error("refused")) : key.toUpperCase());
  const create = () =>
    load(source, options).exports.default.create({ host: { read: async () => "41\n" }, commands: { lookup } });

  test("only PROCs that can wait become async", () => {
    const names = [...compile(source, options).code.matchAll(/async function (\w+)/g)].map(([, name]) => name);
    expect(names).toEqual(["ask", "both", "evaluating", "tick", "timers", "idle"]);
  });

  test("they wait for timers, input and commands, in evaluated text too", async () => {
    const { procs } = create();
    expect(procs.pure(1)).toBe("2");
    expect([await procs.both(), await procs.evaluating(), await procs.timers()]).toEqual(["42 K", "refused 41", "T"]);
  });

  test("JavaScript can stop a waiting event loop", async () => {
    const { procs } = create();
    const idling = procs.idle();
    procs.halt();
    expect(await idling).toBe("stopped");
  });

  test("a top level that waits makes create() and lazy exports promises", async () => {
    const { exports } = load(
      "AFTER 1\nSET n 5\nPROC p DO GLOBAL n; RETURN $n END\nPROC bad DO AFTER 0\nERROR late\nEND",
      { async: true },
    );
    expect([await exports.p(), (await exports.default.create()).procs.p()]).toEqual(["5", "5"]);
    await expect(exports.bad()).rejects.toMatchObject({ name: "BclError", line: 5 });
  });

  test.each(["AFTER 1", "GETS", "EVENT TIMER 50 p; EVENT LOOP", "slow", "EVAL slow"])(
    "without the option, %s names it",
    (command) => {
      const module = load(command).exports.default;
      expect(() => module.create({ host: { read: async () => "" }, commands: { slow: async () => 1 } })).toThrow(
        "compile with the async option",
      );
    },
  );
});

describe("declared signatures", () => {
  const { exports } = load(`#: proc mean(xs: integer[], @scale: float) -> float
PROC mean WITH xs @scale DO RETURN [EXPR ([LINDEX $xs 0] + [LINDEX $xs 1]) / 2] END
#: proc grid(flag: boolean, name) -> integer[][]
PROC grid WITH flag name DO SET rows "{1 $flag} {}"; RETURN $rows END
#: proc same(text: string) -> boolean
PROC same WITH text DO SET unknown [STRING CAT $text]; RETURN $unknown END`);

  test("shape arguments and results", () => {
    expect([exports.mean([1, 2]), exports.grid(true, [1]), exports.same("false"), exports.same("1")]).toEqual([
      1.5,
      [[1, 1], []],
      false,
      true,
    ]);
  });

  test.each([
    [() => exports.mean("1 2"), 'argument 1 of mean: expected integer[] but got "1 2"'],
    [() => exports.mean([1, 2.5]), "argument 1 of mean[1]: expected integer but got 2.5"],
    [() => exports.mean([1, 2], "3"), 'argument 2 of mean: expected float but got "3"'],
    [() => exports.grid(1, ""), "argument 1 of grid: expected boolean but got 1"],
    [() => exports.same("perhaps"), 'result of same: expected boolean but got "perhaps"'],
  ])("refuse what does not fit: %#", (action, message) => expect(action).toThrow(message));
});

test("a PROC is a plain function, and only a scope that needs a frame has one", () => {
  const sum = "PROC sum DO\n  SET total 0\n  FOR 1 TO 10 DO INCR total $__FOR END\n  RETURN $total\nEND\n";
  const expected = `  function sum() {
    let total = 0;
    for (let __FOR = 1; __FOR <= 10; __FOR++) {
      total += __FOR;
    }
    return total;
  }`;
  expect(compile(sum).code).toContain(expected);
  expect(compile(sum).code).not.toMatch(/evaluator|Frame/);
  expect(compile(`${sum}PROC other DO EVAL sum END`).code).toContain(expected);
});

test("an error that comes out of a wait in a debug build has no frames of an earlier run", async () => {
  const options = { async: true, debug: true, lazy: true, target: "bundler" };
  await load("AFTER 1", { ...options, filename: "earlier.bcl" }).exports.default.create();
  const failing = load("PROC late DO ERROR no; AFTER 1 END\nlate", options).exports.default;
  const { frames } = await failing.create().catch((error) => error);
  expect(frames.map(({ proc, file }) => [proc, file])).toEqual([
    ["late", "case.bcl"],
    [undefined, "case.bcl"],
  ]);
});
