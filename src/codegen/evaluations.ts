// Commands that need the evaluator.
import type * as ES from "estree";
import { seemingMove, type Template, templateOf } from "../optimize/templates.js";
import type { Span } from "../syntax/source.js";
import type { Eval, Invoke } from "../syntax/tree.js";
import { text } from "./conversions.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";
import type { EVALUATOR_USES } from "./module-writer.js";
import { capitalized } from "./names.js";
import { resumedHole } from "./pauses.js";

/** Evaluated code looks for the files that it SOURCEs beside the file that runs it. */
function holderOf({ module, file }: FunctionWriter): ES.Expression {
  const { path } = file.source;
  return js.string(module.options.target === "node" ? module.options.relativePath(path) : path);
}

export function evaluatorCall(
  writer: FunctionWriter,
  span: Span,
  name: keyof typeof EVALUATOR_USES,
  args: ES.Expression[],
): ES.Expression {
  const called = writer.at(
    span,
    js.call(writer.call(span, writer.evaluator(span, name), [writer.frame, holderOf(writer), ...args]), []),
  );
  return writer.analysis.options.async ? writer.awaited(span, called) : called;
}

/** The tag for a template: the scope's own, or in a loop that of a `Mover` for this one EVAL. */
function tagFor(writer: FunctionWriter, node: Eval, template: Template, isResultUsed: boolean): ES.Expression {
  const { module, prelude, frame } = writer;
  const evaluate = module.ownLocal("evaluate");
  prelude.set(evaluate, js.call(writer.evaluator(node, "templates"), [frame, holderOf(writer)]));
  const move = writer.loopDepth > 0 && !isResultUsed ? seemingMove(template) : undefined;
  if (!move) return js.id(evaluate);
  const name = module.ownLocal(`into${capitalized(move.into)}`, `mover ${move.into} ${prelude.size}`);
  prelude.set(name, js.construct(module.evaluator("Mover"), [frame, js.id(evaluate)]));
  return js.member(js.id(name), move.way);
}

export function evalCall(writer: FunctionWriter, node: Eval, isResultUsed: boolean): ES.Expression {
  const template = templateOf(writer.plan, node);
  if (!template) return evaluatorCall(writer, node, "evaluation", [text(writer, node.text)]);
  const { module } = writer;
  const words = [
    tagFor(writer, node, template, isResultUsed),
    ...template.holes.map((hole) => resumedHole(writer, hole, value(writer, hole))),
  ];
  if (module.notesPositions) words.push(module.helper("mark", words.pop() as ES.Expression, writer.note(node)));
  // Engines report the call at its template.
  const quasi = writer.at(node, js.template(template.texts, words.slice(1)));
  return writer.at(node, js.call({ type: "TaggedTemplateExpression", tag: words[0], quasi }, []));
}

export function invokeCall(writer: FunctionWriter, node: Invoke): ES.Expression {
  const words = node.words.map((word) => value(writer, word));
  return evaluatorCall(writer, node, "invocation", [
    js.string(node.forms),
    js.boolean(node.isStatement),
    js.array(words),
  ]);
}
