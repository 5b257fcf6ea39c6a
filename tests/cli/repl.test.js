import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { background, PATIENTLY } from "../support/cli.js";
import { folder } from "../support/folders.js";
import { available } from "../support/tools.js";

const hasScript = available(
  "script (util-linux)",
  `${spawnSync("script", ["--version"]).stdout}`.includes("util-linux"),
);

/** The REPL on a real terminal. `type` waits until the reply to its keys has appeared. */
async function openRepl(cwd) {
  const repl = background(cwd, "script", ["-qec", 'exec "$NODE" "$BCL"', "/dev/null"], {
    BCL_HISTORY: join(cwd, "history"),
    TERM: "xterm",
  });
  const type = async (keys, reply) => {
    const from = keys ? repl.text().length : 0;
    repl.child.stdin.write(keys);
    await expect
      .poll(() => stripVTControlCharacters(repl.text().slice(from)).replaceAll("\r", ""), PATIENTLY)
      .toMatch(reply);
  };
  await type("", "bcl> ");
  return { type, ended: repl.ended };
}

test.skipIf(!hasScript)("blocks, errors, completion, input, interruption and history", async () => {
  const cwd = folder();
  const { type, ended } = await openRepl(cwd);
  await type("PROC double WITH n DO\r", "...> ");
  await type("RETURN [EXPR $n * 2]\r", "...> ");
  await type("END\r", "bcl> ");
  await type("SET Answer [double 21]\r", "\n42\nbcl> ");
  await type("double x\r", /error: expected number but got "x".*bcl> /s);
  await type("dou", "dou");
  await type("\t", "ble");
  await type(" $An", "$An");
  await type("\t", "swer");
  await type("\r", "\n84\nbcl> ");
  await type("\x1b[A", "double $Answer");
  await type("\r", "\n84\nbcl> ");
  await type("PUTS asked; STRING TOUPPER [GETS]\r", "\nasked\n");
  await type("typed\r", "TYPED\nbcl> ");
  await type("PUTS spinning; WHILE 1 DO END\r", "\nspinning\n");
  await type("\x03", /interrupted.*bcl> /s);
  await type("PUTSN $Answer\r", "\n42\nbcl> ");
  await type("EXIT 3\r", "EXIT");
  expect(await ended).toBe(3);
  expect(readFileSync(join(cwd, "history"), "utf8")).toMatch(/^PROC double WITH n DO\n.*EXIT 3\n$/s);

  const again = await openRepl(cwd);
  await again.type("\x1b[A", "EXIT 3");
  await again.type("\r", "");
  expect(await again.ended).toBe(3);
});
