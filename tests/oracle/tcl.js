// Compares a command with tclsh on seeded random arguments.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commandRunner } from "../support/execute.js";
import { available } from "../support/tools.js";

const hasTcl = available("tclsh", !spawnSync("tclsh", { input: "" }).error);
const numRuns = Number(process.env.BCL_SAMPLES ?? 500);

const quoted = (text) =>
  `"${[...`${text}`].map((char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`).join("")}"`;

function askTcl(command, epilogue, samples) {
  const params = samples[0].map((_, at) => `p${at}`).join(" ");
  const script = [
    `proc run {${params}} { set result [${command.replace(/%(\d)/g, "$p$1")}]; ${epilogue}; return $result }`,
    "proc show {args} { set failed [catch {run {*}$args} text]; puts [concat $failed [lmap char [split $text {}] {scan $char %c}]] }",
    ...samples.map((args) => `show ${args.map(quoted).join(" ")}`),
  ];
  const { stdout } = spawnSync("tclsh", { input: script.join("\n"), encoding: "utf8", maxBuffer: 2 ** 28 });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => {
      const [failed, ...codes] = line.split(" ").map(Number);
      const text = String.fromCodePoint(...codes);
      return failed ? { error: text } : text;
    });
}

/** `%0`, `%1`… are the arguments. `tcl` is the command where Tcl spells it differently; `after` may change `result`. */
export function likeTcl(
  command,
  args,
  { tcl = command.toLowerCase(), after = "", normalize = (result) => result } = {},
) {
  test.skipIf(!hasTcl)(command, () => {
    const samples = fc.sample(Array.isArray(args) ? fc.tuple(...args) : args, { seed: 86, numRuns });
    const run = commandRunner(command, samples[0].length, after);
    const expected = askTcl(tcl, after.toLowerCase(), samples);
    expect(expected).toHaveLength(samples.length);
    const differences = samples
      .map((sample, at) => ({ sample, bcl: normalize(run(...sample.map(String))), tcl: normalize(expected[at]) }))
      .filter(({ bcl, tcl }) => JSON.stringify(bcl) !== JSON.stringify(tcl));
    expect(differences.slice(0, 4).map((difference) => JSON.stringify(difference))).toEqual([]);
  });
}

/** Tcl 8.6 counts UTF-16 units, so all text here lies in the Basic Multilingual Plane. */
export function textOf(units, maxLength = 8) {
  return fc.array(fc.constantFrom(...units), { maxLength, size: "max" }).map((parts) => parts.join(""));
}

export const index = fc.oneof(
  fc.integer({ min: -2, max: 8 }),
  fc.constantFrom("end", "end-1", "end-3", "end+1", "1+1", "4-2", "0-1", "x", "1.5"),
);
