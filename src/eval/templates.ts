// EVAL of a template. Where each hole is one plain word or number, its command runs with no text built or read.

import { cached } from "../../runtime/cache.js";
import { TOO_DEEP, toBclError } from "../../runtime/errors.js";
import { immediate, type ProcFunction, procFor, writtenForm } from "../../runtime/procs.js";
import { EVAL_FILE } from "../../runtime/report.js";
import { foldCase, toText, type Value } from "../../runtime/values/value.js";
import { asWritten, isPlainWord } from "../../runtime/variables/by-name.js";
import { filled } from "../../runtime/variables/computed-elements.js";
import type { Frame } from "../../runtime/variables/frame.js";
import type { Place } from "../../runtime/variables/places.js";
import { isReserved } from "../commands/table.js";
import { UNSUITED } from "../syntax/unsuited.js";
import type { ReadyCall } from "./code.js";
import { addFrames } from "./error-frames.js";
import { readTemplate, type TemplateCall, type TemplateCommand } from "./template-commands.js";
import type { Move } from "./template-moves.js";

export type Tag = (texts: readonly string[], ...holes: Value[]) => ReadyCall;

class Template {
  readonly texts: readonly string[];
  readonly command: TemplateCommand | undefined;
  readonly move: Move | undefined;
  /** The last name that it called, which is no built-in's. */
  callee: string | undefined;
  /** The last word that each hole was found to hold. */
  private readonly words: string[] = [];

  constructor(texts: readonly string[], compat: boolean) {
    this.texts = texts;
    const read = readTemplate(texts, compat);
    this.command = read?.command;
    this.move = read?.move;
  }

  /** Gives each hole the value that its text would have. False if one is not plain. */
  settle(holes: Value[]): boolean {
    for (let at = 0; at < holes.length; at++) {
      const hole = holes[at];
      if (typeof hole === "number") holes[at] = asWritten(hole);
      else if (hole !== this.words[at]) {
        const word = toText(hole);
        if (!isPlainWord(word)) return false;
        holes[at] = this.words[at] = word;
      }
    }
    return true;
  }
}

/** By the texts that a tagged template passes, which are the same array each time. */
const known = /* @__PURE__ */ new WeakMap<readonly string[], Template>();
const isBuiltIn = /* @__PURE__ */ cached((name) => isReserved(foldCase(name)));

/** A call of a PROC whose words are known. */
interface PreparedCall {
  readonly template: Template;
  readonly holes: readonly Value[];
  readonly name: string;
  readonly run: ProcFunction;
  readonly args: readonly Value[];
  readonly target: Place | undefined;
  /** Where an error would be reported, in the text with marks. */
  at: number;
}

function prepareCall(template: Template, frame: Frame, holes: readonly Value[]): PreparedCall | undefined {
  const call = template.command as TemplateCall;
  const name = call.name.text(frame, holes);
  if (name !== template.callee && isBuiltIn(name)) return undefined;
  template.callee = name;
  const target = call.target?.place(frame, holes);
  const args = call.args(frame, holes);
  const { run: usual } = procFor(frame.bcl, name, args.length);
  const run = frame.isHandedOver ? writtenForm(frame.bcl, name, args.length) : usual;
  return { template, holes, name, run, args, target, at: call.start };
}

function finishCall(call: PreparedCall, answer: Value | Promise<Value>): Value {
  const result = immediate(answer, call.name);
  call.at = (call.template.command as TemplateCall).commandStart;
  return call.target ? call.target.set(result) : result;
}

function failure({ template: { texts, command }, holes, at }: PreparedCall, thrown: unknown): unknown {
  const error = toBclError(thrown);
  const { marks } = command as TemplateCall;
  const before = filled(texts, marks).slice(0, at);
  const count = marks.filter((mark) => before.includes(mark)).length;
  const shift = filled(texts, holes.slice(0, count)).length - filled(texts, marks.slice(0, count)).length;
  const place = { proc: undefined, file: EVAL_FILE, line: 1, column: at + shift + 1, source: filled(texts, holes) };
  if (error.exitCode === undefined) addFrames(error, [place], runTemplateCall);
  return error;
}

/** Recursion stacks up this function, so it stays small. Error reports find it in JavaScript stacks by its name. */
function runTemplateCall(call: PreparedCall): Value {
  const { run, args } = call;
  try {
    return finishCall(call, run(...args));
  } catch (thrown) {
    throw failure(call, thrown);
  }
}

export function templateOf(texts: readonly string[], frame: Frame): Template {
  let template = known.get(texts);
  if (!template) {
    template = new Template(texts, frame.bcl.compat);
    known.set(texts, template);
  }
  return template;
}

let lastResult: Value = "";
const takeResult: ReadyCall = () => lastResult;

/** Undefined after any failure: the evaluator then starts afresh, and reports it in its own way. */
function attempt(texts: readonly string[], frame: Frame, holes: Value[]): ReadyCall | undefined {
  const template = templateOf(texts, frame);
  const { command } = template;
  if (!command || !template.settle(holes)) return undefined;
  try {
    if (typeof command === "function") {
      lastResult = command(frame, holes);
      return takeResult;
    }
    const call = prepareCall(template, frame, holes);
    return call && runTemplateCall.bind(undefined, call);
  } catch (thrown) {
    // V8 aborts the process if the parser first uses a regular expression with the stack nearly full.
    if (thrown !== UNSUITED && toBclError(thrown).message === TOO_DEEP) throw thrown;
    return undefined;
  }
}

/** The tag of the EVAL templates of one scope. `evaluate` takes any text. */
export function templateTag(frame: Frame, evaluate: (text: string) => ReadyCall): Tag {
  return (texts, ...holes) => attempt(texts, frame, holes) ?? evaluate(filled(texts, holes));
}
