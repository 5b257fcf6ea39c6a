import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { BclError, nodeHost } from "../../dist/runtime.js";
import { load } from "../support/execute.js";

const SOURCE = `PROC spin DO
  GLOBAL passes
  WHILE 1 DO INCR passes END
END
PROC stubborn DO
  WHILE 1 DO
    TRY spin CATCH why END
  END
END
PROC evaluated DO EVAL 'WHILE 1 DO TRY FOR 1 TO 1e300 DO END CATCH why END END' END
PROC branching WITH n DO
  IF $n > 0 THEN TRY branching [EXPR $n - 1] CATCH why END; branching [EXPR $n - 1] END
END
PROC sleeping DO WHILE 1 DO AFTER 5 END END
PROC ticking DO EVENT TIMER 0 ticking END
PROC looping DO ticking; EVENT LOOP END
PROC sum WITH n DO FOR 1 TO $n DO INCR total $__FOR END; RETURN $total END
`;

async function failureOf(action) {
  try {
    return await action();
  } catch (error) {
    expect(error).toBeInstanceOf(BclError);
    return { message: error.message, timedOut: error.timedOut, at: `${error.file}:${error.line}` };
  }
}

const ENDED = { message: "the time limit of 30 ms has passed", timedOut: true };

describe.each([{}, { debug: true }, { async: true }, { async: true, debug: true }])("with %j", (options) => {
  const create = (source, timeLimit = 30) =>
    load(source, { ...options, timeLimit }).exports.default.create({ host: { sleep: nodeHost().sleep } });

  test.each([
    ["spin", "case.bcl:3"],
    ["stubborn", "case.bcl:3"],
    ["evaluated", "<eval>:1"],
    ["branching", "case.bcl:11"],
    ["sleeping", "case.bcl:14"],
    ["looping", "case.bcl:15"],
  ])("%s ends at %s, and the instance goes on", async (name, at) => {
    const { procs } = await create(SOURCE);
    const failure = await failureOf(() => procs[name](...(name === "branching" ? [200] : [])));
    // On a busy machine the time may be up before the inner loop starts.
    expect(failure).toEqual({ ...ENDED, at: name === "stubborn" ? expect.stringMatching(/:[1356]$/) : at });
    await expect.poll(() => procs.sum(4)).toBe("10");
  });

  test("the top level has the limit too", async () => {
    expect(await failureOf(() => create("SET n 0\nWHILE 1 DO END"))).toEqual({ ...ENDED, at: "case.bcl:2" });
  });
});

test("a call that waits keeps its own deadline while others come and go", async () => {
  const { procs } = load(SOURCE, { async: true, timeLimit: 30 }).exports.default.create();
  const others = setInterval(() => failureOf(() => procs.sum(2)), 1);
  expect(await failureOf(procs.sleeping).finally(() => clearInterval(others))).toMatchObject(ENDED);
});

test("without the option, the output has no trace of it", () => {
  expect(compile(SOURCE, { timeLimit: 30 }).code).toContain("timer.check()");
  expect(compile(SOURCE).code).not.toMatch(/timer\b/);
});
