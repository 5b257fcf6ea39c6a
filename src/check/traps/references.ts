// Words that name a PROC or a file that is not there.
import { arityProblem } from "../../../runtime/procs.js";
import { foldCase } from "../../../runtime/values/value.js";
import type { Program } from "../../syntax/program.js";
import {
  type BuiltinCall,
  operandValues,
  parameterNames,
  type SourceCommand,
  type TreeNode,
} from "../../syntax/tree.js";
import { contains, walk } from "../../syntax/walk.js";
import { literalText, outline } from "../../syntax/word.js";
import { testsOf } from "../walker.js";
import type { Spot } from "./spot.js";

/** The commands that name a handler, and the parameters that it needs. Its name follows those words and one more. */
const HANDLERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["EVENT TIMER", []],
  ["EVENT CREATE", ["handle"]],
]);

export function checkProcName(node: BuiltinCall, spot: Spot): void {
  const passed = HANDLERS.get(node.row.name);
  const word = passed && operandValues(node)[passed.length + 1];
  const name = word && literalText(spot.variables.resolved(word));
  const { program, options, definitions, mayReplaceProcs } = spot.analysis;
  if (!word || name === undefined || mayReplaceProcs || options.commands.has(foldCase(name))) return;
  const header = (called: string): string => `PROC ${called} ${passed.map((each) => `WITH ${each} `).join("")}DO … END`;
  if (!program.known.has(foldCase(name))) {
    const hint = /^\S+$/.test(name)
      ? (spot.nearProc(name) ?? `define it: ${header(name)}`)
      : `a handler is a PROC's name alone: put this in ${header("handler")}`;
    spot.warn(word, "bad-handler", `there is no PROC "${name}" for the event to call`, hint);
    return;
  }
  const problems = (definitions.get(foldCase(name)) ?? []).map(
    ({ proc }) => proc && arityProblem({ name, params: parameterNames(proc) }, passed.length, options.compat),
  );
  if (problems.length === 0 || problems.includes(undefined)) return;
  const message = `the event calls "${name}" with ${passed.length > 0 ? "the handle alone" : "no arguments"}`;
  spot.warn(word, "bad-handler", message, `write ${header(name)}`);
}

const isFileCommand = (node: TreeNode): node is BuiltinCall =>
  node.type === "builtin" && /^(FILE (EXISTS|ISFILE|COPY|RENAME)|OPEN|EXEC|GLOB)$/.test(node.row.name);

const mentions = new WeakMap<Program, string>();

/** The written words of the commands that may test for a file or make one, and of the SETs that may feed them. */
function mentionedPaths(program: Program): string {
  if (!mentions.has(program)) {
    const words: string[] = [];
    for (const { body } of program.files.flatMap((file) => [file, ...file.procs])) {
      walk(body, (node) => {
        const values = isFileCommand(node)
          ? operandValues(node)
          : node.type === "call"
            ? node.args
            : node.type === "set"
              ? [node.value]
              : [];
        for (const value of values) words.push(outline(value, ""));
      });
    }
    mentions.set(program, words.join("\n"));
  }
  return mentions.get(program) as string;
}

export function checkSource(node: SourceCommand, spot: Spot): void {
  const { program } = spot.analysis;
  const path = literalText(node.path);
  if (path === undefined || program.sourced.has(node)) return;
  const isGuard = (around: TreeNode): boolean =>
    around.type === "try" || testsOf(around).some((test) => contains(test, isFileCommand));
  if (spot.ancestors.some(isGuard) || mentionedPaths(program).includes(path)) return;
  const written = spot.quote(node.path);
  const hint = `the path starts at this file, or at the working directory; for an optional file, write IF [FILE EXISTS ${written}] THEN SOURCE ${written} END`;
  spot.warn(node.path, "missing-source", `there is no file "${path}", so it is looked for again at run time`, hint);
}
