// How a rewritten PROC hands a call over in its middle, and how the written one skips to that statement.
import type * as ES from "estree";
import { COUNTER_KEY } from "../analysis/scopes.js";
import { HELD_HOLE } from "../optimize/by-name/rewritten.js";
import type { Block, Expression, Statement } from "../syntax/tree.js";
import { wholeArray } from "./arrays.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import { isOnlyFallback } from "./names.js";

/** The last parameter of a written PROC that may have to go on from a pause. */
export function pausedName({ module }: FunctionWriter): ES.Identifier {
  return js.id(module.ownLocal("paused"));
}

/** The number of the last pause in a statement of either form. */
function lastPauseIn({ byName, resumed }: FunctionWriter, node: Statement): number | undefined {
  return (byName ?? resumed)?.lastPause.get(node);
}

/** All that the written PROC needs to go on at a statement. */
export function newPause(writer: FunctionWriter, at: number, heldKeys: readonly string[]): ES.Expression {
  const { module, scope, progress } = writer;
  const variables = [...scope.variables.values()];
  const locals = variables
    .filter((variable) => !variable.isGlobal && !variable.parameter && !isOnlyFallback(variable))
    .filter(({ key }) => !key.startsWith(HELD_HOLE) && !(key === COUNTER_KEY && scope.hasLexicalCounter))
    .map((variable) => {
      const held = js.id(module.names.of(variable));
      return [variable.name, variable.isArray ? wholeArray(module, variable, held) : held] as const;
    });
  const loops = progress.map((names) => js.object(Object.entries(names).map(([role, name]) => [role, js.id(name)])));
  const holes = variables.filter(({ key }) => heldKeys.includes(key)).map((each) => js.id(module.names.of(each)));
  const rest = holes.length > 0 ? [loops, holes] : loops.length > 0 ? [loops] : [];
  return js.construct(module.runtime("Pause"), [js.number(at), js.object(locals), ...rest.map(js.array)]);
}

/** Generates a loop's body, in which a pause passes on the variables that `names` has for each role. */
export function withProgress<Made>(
  writer: FunctionWriter,
  loop: Statement,
  names: Readonly<Record<string, string>>,
  generate: () => Made,
): Made {
  if (lastPauseIn(writer, loop) === undefined) return generate();
  writer.progress.push(names);
  const made = generate();
  writer.progress.pop();
  return made;
}

/** Whether the written PROC may have to enter a statement in its middle. */
function isEntered({ resumed }: FunctionWriter, node: Statement): boolean {
  return (resumed?.lastPause.get(node) ?? 0) > (resumed?.resumptions.get(node) ?? 0);
}

/** The first value of a loop's own variable. */
export function resumedPart(
  writer: FunctionWriter,
  loop: Statement,
  role: string,
  fresh: ES.Expression,
): ES.Expression {
  if (!isEntered(writer, loop)) return fresh;
  const progress = js.index(js.member(pausedName(writer), "loops"), js.number(writer.progress.length));
  return js.conditional(pausedName(writer), js.member(progress, role), fresh);
}

export function resumedElements(writer: FunctionWriter, loop: Statement, fresh: ES.Expression): ES.Expression {
  if (!isEntered(writer, loop)) return fresh;
  const paused = pausedName(writer);
  return js.conditional(paused, js.methodCall(paused, "rest", js.number(writer.progress.length)), fresh);
}

export function unlessPaused(writer: FunctionWriter, loop: Statement, fresh: ES.Expression): ES.Expression {
  return isEntered(writer, loop) ? js.logical(pausedName(writer), "||", fresh) : fresh;
}

function isWithinReach(writer: FunctionWriter, last: number): ES.Expression {
  return js.binary(js.member(pausedName(writer), "at"), "<=", js.number(last));
}

/** The test of one branch of an IF. */
export function resumedTest(writer: FunctionWriter, node: Statement, body: Block, test: ES.Expression): ES.Expression {
  if (!isEntered(writer, node)) return test;
  const last = Math.max(0, ...body.map((each) => lastPauseIn(writer, each) ?? 0));
  const paused = pausedName(writer);
  return last > 0 ? js.conditional(paused, isWithinReach(writer, last), test) : js.logical(js.not(paused), "&&", test);
}

/** A hole that the rewritten PROC may have worked out before it paused. */
export function resumedHole(writer: FunctionWriter, hole: Expression, fresh: ES.Expression): ES.Expression {
  const { resumed } = writer;
  const isHeld = [...(resumed?.pauses.keys() ?? [])].some((node) =>
    resumed?.held.get(node)?.some(({ written }) => written === hole),
  );
  if (!isHeld) return fresh;
  const [paused, holes] = [pausedName(writer), writer.module.ownLocal("holes")];
  writer.prelude.set(holes, js.conditional(paused, js.member(paused, "holes"), js.array([])));
  return js.logical(js.methodCall(js.id(holes), "shift"), "??", fresh);
}

function restoring(writer: FunctionWriter, at: number): ES.Statement {
  const paused = pausedName(writer);
  const test = js.logical(paused, "&&", js.binary(js.member(paused, "at"), "===", js.number(at)));
  const steps = [js.methodCall(paused, "restore", writer.frame), js.assign(paused, js.id("undefined"))];
  return { type: "IfStatement", test, consequent: js.block(steps.map(js.statement)) };
}

/** A block of the written PROC. */
export function resumableBlock(
  writer: FunctionWriter,
  body: Block,
  generate: (node: Statement) => ES.Statement[],
): ES.Statement[] {
  const { resumed } = writer;
  const final = body.findLastIndex((node) => lastPauseIn(writer, node) !== undefined);
  const made: ES.Statement[] = [];
  const unless = (test: ES.Expression, own: ES.Statement[]): ES.Statement[] => {
    made.push({ type: "IfStatement", test, consequent: js.block(own) });
    return own;
  };
  let skipped: ES.Statement[] | undefined;
  body.forEach((node, index) => {
    const [at, last] = [resumed?.resumptions.get(node), lastPauseIn(writer, node)];
    const own = [...(at === undefined ? [] : [restoring(writer, at)]), ...generate(node)];
    const isFresh = js.not(pausedName(writer));
    if (index < final && last === undefined && !resumed?.preparing.has(node)) {
      skipped ??= unless(isFresh, []);
      skipped.push(...own);
      return;
    }
    skipped = undefined;
    if (index < final && last !== undefined) unless(js.logical(isFresh, "||", isWithinReach(writer, last)), own);
    else made.push(...own);
  });
  return made;
}
