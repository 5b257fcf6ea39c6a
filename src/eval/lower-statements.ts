// Turns blocks into steps and jumps.

import { define } from "../../runtime/procs.js";
import { forStep } from "../../runtime/values/arithmetic.js";
import { atLeast, atMost, equal } from "../../runtime/values/compare.js";
import type { List } from "../../runtime/values/list.js";
import { toList } from "../../runtime/values/list-parser.js";
import { forCount } from "../../runtime/values/printed.js";
import type { Value } from "../../runtime/values/value.js";
import type { Place as RunPlace } from "../../runtime/variables/places.js";
import type { ParsedFile } from "../syntax/parser.js";
import { hoistedProcs } from "../syntax/program.js";
import type { Span } from "../syntax/source.js";
import type { Block, For, Foreach, If, Place, ProcDefinition, Statement, Switch, Try } from "../syntax/tree.js";
import { Builder } from "./builder.js";
import { type Activation, Code, DONE, type Label } from "./code.js";
import { lowerBranch, lowerNumeric, lowerValue } from "./lower-expressions.js";
import { lowerPlace, pushConstant } from "./lower-words.js";
import { EvaluatedProc } from "./procs.js";

const finish = (): typeof DONE => DONE;
const discard = (running: Activation): undefined => void running.pop();

function lowerIf(b: Builder, node: If, isTail: boolean): void {
  const end = b.label();
  for (const { test, body } of node.branches) {
    const next = b.label();
    lowerBranch(b, test, false, next);
    lowerBlock(b, body, isTail);
    b.jump(node, end);
    b.mark(next);
  }
  lowerBlock(b, node.otherwise ?? [], isTail);
  b.mark(end);
}

function lowerSwitch(b: Builder, node: Switch, isTail: boolean): void {
  const register = b.depth;
  const end = b.label();
  lowerValue(b, node.subject);
  b.add(node, (running) => {
    running.registers[register] = running.pop();
  });
  for (const { tests, isDefault, body } of node.clauses) {
    const [chosen, next] = [b.label(), b.label()];
    for (const test of tests) {
      lowerValue(b, test);
      b.add(test, (running) =>
        equal(running.registers[register] as Value, running.pop()) ? running.jump(chosen) : undefined,
      );
    }
    if (!isDefault) b.jump(node, next);
    b.mark(chosen);
    lowerBlock(b, body, isTail);
    b.jump(node, end);
    b.mark(next);
  }
  b.mark(end);
}

/** Stores the operand that is already on the stack. */
function storeOperand(b: Builder, place: Place): void {
  lowerPlace(b, place);
  b.add(place, (running) => void running.pop<RunPlace>().set(running.pop()));
}

function lowerTry(b: Builder, node: Try, isTail: boolean): void {
  const [handler, end] = [b.label(), b.label()];
  const outer = b.region;
  b.region = { outer, handler };
  lowerBlock(b, node.body, isTail);
  b.region = outer;
  b.jump(node, end);
  b.mark(handler);
  storeOperand(b, node.place);
  lowerBlock(b, node.handler, isTail);
  b.mark(end);
}

/** `head` starts each pass, and jumps to the label when there is none left. */
function lowerLoop(b: Builder, span: Span, body: Block, head: (end: Label) => void): void {
  const outer = b.loop;
  const loop = { next: b.label(), end: b.label() };
  b.mark(loop.next);
  b.add(span, (running) => void running.frame.bcl.timer?.check());
  head(loop.end);
  b.loop = loop;
  lowerBlock(b, body, false);
  b.loop = outer;
  b.jump(span, loop.next);
  b.mark(loop.end);
}

function lowerFor(b: Builder, node: For): void {
  const register = b.depth;
  type Counting = { first: number; last: number; step: number; passes: number; outerCount: number | undefined };
  const stateOf = (running: Activation): Counting => running.registers[register] as Counting;
  lowerNumeric(b, node.from);
  lowerNumeric(b, node.to);
  if (node.step) lowerNumeric(b, node.step);
  else pushConstant(b, node, 1);
  b.add(node, (running) => {
    const [first, last, step] = running.take<number>(3);
    running.registers[register] = {
      first,
      last,
      step: forStep(step),
      passes: 0,
      outerCount: running.frame.count,
    } satisfies Counting;
  });
  const leave = (running: Activation): undefined => void running.frame.endFor(stateOf(running).outerCount);
  const outer = b.region;
  b.region = { outer, leave };
  lowerLoop(b, node, node.body, (end) =>
    b.add(node, (running) => {
      const state = stateOf(running);
      const count = state.passes++ === 0 ? state.first : forCount(state.first, state.step, state.passes - 1);
      if (!(state.step > 0 ? atMost : atLeast)(count, state.last)) return running.jump(end);
      return void running.frame.startPass(count);
    }),
  );
  b.region = outer;
  b.add(node, leave);
}

function lowerForeach(b: Builder, node: Foreach): void {
  const register = b.depth;
  lowerValue(b, node.list);
  b.add(node.list, (running) => {
    running.registers[register] = { items: toList(running.pop()), index: 0 };
  });
  lowerLoop(b, node, node.body, (end) => {
    b.add(node, (running) => {
      const state = running.registers[register] as { items: List; index: number };
      return state.index < state.items.length ? running.push(state.items.at(state.index++)) : running.jump(end);
    });
    storeOperand(b, node.place);
  });
}

/** Leaves the code with the operand as its result. */
function lowerLeaving(b: Builder, span: Span): void {
  for (let region = b.region; region; region = region.outer) {
    const { leave } = region;
    if (leave) b.add(span, (running) => void leave(running));
  }
  b.add(span, finish);
}

function lowerDefinition(b: Builder, proc: ProcDefinition): void {
  const { source } = b.code;
  let body: Code | undefined;
  const code = (): Code => {
    body ??= lowerBody(new Builder(new Code(source), b.compat), proc.body, false);
    return body;
  };
  b.add(proc, ({ frame: { bcl }, holder }) => void define(bcl, new EvaluatedProc(bcl, proc, source, holder, code)));
}

function lowerStatement(b: Builder, node: Statement, isTail: boolean): void {
  switch (node.type) {
    case "command":
      lowerValue(b, node.command);
      if (isTail) lowerLeaving(b, node);
      else b.add(node, discard);
      break;
    case "return":
      lowerValue(b, node.value);
      lowerLeaving(b, node);
      break;
    case "break":
    case "continue":
      b.jump(node, (node.type === "break" ? b.loop?.end : b.loop?.next) as Label);
      break;
    case "if":
      lowerIf(b, node, isTail);
      break;
    case "switch":
      lowerSwitch(b, node, isTail);
      break;
    case "try":
      lowerTry(b, node, isTail);
      break;
    case "while":
      if (node.setup)
        lowerStatement(b, { type: "command", start: node.start, end: node.end, command: node.setup }, false);
      lowerLoop(b, node, node.body, (end) => lowerBranch(b, node.test, false, end));
      break;
    case "for":
      lowerFor(b, node);
      break;
    case "foreach":
      lowerForeach(b, node);
      break;
    case "proc":
      if (!b.hoisted?.has(node)) lowerDefinition(b, node);
      break;
  }
}

/** In tail position, the last command's result is the code's. */
function lowerBlock(b: Builder, body: Block, isTail: boolean): void {
  b.depth++;
  for (let at = 0; at < body.length; at++) lowerStatement(b, body[at], isTail && at === body.length - 1);
  b.depth--;
}

export function lowerBody(b: Builder, body: Block, isTail: boolean): Code {
  lowerBlock(b, body, isTail);
  const end = { start: 0, end: 0 };
  pushConstant(b, end, "");
  b.add(end, finish);
  return b.code;
}

/** A file or an EVAL text. Its hoisted PROCs are defined first. */
export function lowerFile(b: Builder, file: ParsedFile): Code {
  if (file.procs.length > 0) b.hoisted = new Set(hoistedProcs(file));
  for (const proc of b.hoisted ?? []) lowerDefinition(b, proc);
  return lowerBody(b, file.body, true);
}
