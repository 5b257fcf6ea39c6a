// A debugger stops at each part of a JavaScript loop's head. In the debug build a loop has one stop for each pass.
import type * as ES from "estree";
import type { Span } from "../syntax/source.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";

export interface LoopParts {
  readonly bindings: readonly js.Declarator[];
  readonly test: ES.Expression;
  /** Runs at the start of each pass. */
  readonly start?: ES.Expression;
  readonly update?: ES.Expression;
  readonly body: ES.Statement[];
}

/** A loop's test stops at its last operator, and again at each call to the left of that. This puts an operator first. */
export function oneStop(writer: FunctionWriter, span: Span, test: ES.Expression): ES.Expression {
  return writer.module.options.debug ? writer.at(span, js.unary("!", js.unary("!", test))) : test;
}

/** `wrap` may put a `try` around the loop, inside the block that holds its variables. */
export function steppedLoop(
  writer: FunctionWriter,
  span: Span,
  { bindings, test, start, update, body }: LoopParts,
  wrap = (loop: ES.Statement): ES.Statement => loop,
): ES.Statement {
  const names = bindings.map(([name]) => name as ES.Identifier);
  const setUp = bindings.map(([, first], at) => js.assign(js.id(names[at].name), first as ES.Expression));
  const enters = start ? js.logical(test, "&&", writer.sequence([start, js.boolean(true)])) : test;
  const after = (before: ES.Expression[]): ES.Expression => oneStop(writer, span, writer.sequence([...before, enters]));
  const passes: ES.Statement = { type: "DoWhileStatement", body: js.block(body), test: after(update ? [update] : []) };
  const loop = writer.at<ES.Statement>(span, {
    type: "IfStatement",
    test: after(setUp),
    consequent: js.block([passes]),
  });
  // A function is the only declaration in a block that gives a debugger nothing to stop at.
  const declarations = names.map((name) => writer.at(span, js.declareFunction(name, [], [])));
  return js.block([...declarations, wrap(loop)]);
}
