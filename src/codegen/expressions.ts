import type * as ES from "estree";
import { isWord, literalNumber } from "../analysis/kinds.js";
import { isWithin, LIST, NUMBER } from "../analysis/model.js";
import type { Expression } from "../syntax/tree.js";
import { builtinCall, evalCall, failure, invokeCall, loadCall, procCall, sourceCall } from "./calls.js";
import type { Context } from "./context.js";
import { joined } from "./conversions.js";
import * as js from "./estree.js";
import { arithmetic, functionCall, test, unary } from "./operators.js";
import { ownEdit, releasing } from "./owned-lists.js";
import { append, incr, lappend } from "./updates.js";
import { link, plainRead, store, unset } from "./variables.js";

function generate(g: Context, node: Expression): ES.Expression {
  switch (node.type) {
    case "literal":
      return js.constant(literalNumber(node) ?? node.text);
    case "number":
    case "boolean":
      return js.number(+node.value);
    case "join":
      return joined(g, node);
    case "read":
      return releasing(g, node.place, plainRead(g, node));
    case "set":
      if (g.kinds.startsList(node)) return store(g, node, node.place, g.module.helper("list"), LIST);
      return store(g, node, node.place, value(g, node.value), g.kinds.of(node.value));
    case "incr":
      return incr(g, node, true);
    case "append":
      return append(g, node);
    case "lappend":
      return lappend(g, node);
    case "unset":
    case "global":
      return js.sequence([...effects(g, node), js.string("")]);
    case "builtin":
      return builtinCall(g, node);
    case "call":
      return procCall(g, node);
    case "invoke":
      return invokeCall(g, node);
    case "failure":
      return failure(g, node, node.words, node.message, node.hint);
    case "eval":
      return evalCall(g, node);
    case "source":
      return sourceCall(g, node);
    case "load":
      return loadCall(g, node);
    case "normalize": {
      const operand = value(g, node.operand);
      return isWithin(g.kinds.of(node.operand), NUMBER) || isWord(node.operand)
        ? operand
        : g.module.helper("normalized", operand);
    }
    case "built": {
      const text = value(g, node.text);
      return isWithin(g.kinds.of(node.text), NUMBER)
        ? text
        : g.call(node, g.module.evaluator("calculate"), [g.module.bcl, text]);
    }
    case "unary":
      return unary(g, node);
    case "arithmetic":
      return arithmetic(g, node);
    case "function":
      return functionCall(g, node);
    case "conditional":
      return js.conditional(test(g, node.test), value(g, node.whenTrue), value(g, node.whenFalse));
    default:
      return js.conditional(test(g, node), js.number(1), js.number(0));
  }
}

/** A node's value, held as its kind says. */
export function value(g: Context, node: Expression): ES.Expression {
  return g.substitution(node, generate(g, node));
}

/** What a command does when its result is not used. */
export function effects(g: Context, node: Expression): ES.Expression[] {
  if (node.type === "incr") return [incr(g, node, false)];
  if (node.type === "unset") return unset(g, node);
  if (node.type === "global") return link(g, node);
  const done = ownEdit(g, node) ?? value(g, node);
  // A string alone could be taken for a directive such as "use strict".
  return done.type === "Literal" ? [] : [done];
}
