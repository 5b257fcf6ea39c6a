import type * as ES from "estree";
import { isWord, literalNumber } from "../analysis/constants.js";
import { isWithin, LIST, NUMBER, SMALL, TEXT } from "../optimize/kind.js";
import type { Expression } from "../syntax/tree.js";
import { callByName } from "./by-name.js";
import { builtinCall, failure, loadCall, procCall, sourceCall } from "./calls.js";
import { prepared } from "./constants.js";
import { joined } from "./conversions.js";
import { refreshed } from "./debug.js";
import * as js from "./estree.js";
import { evalCall, invokeCall } from "./evaluations.js";
import type { FunctionWriter } from "./function-writer.js";
import { arithmetic, functionCall, test, unary } from "./operators.js";
import { append, incr, lappend, regrown } from "./updates.js";
import { link, read, store, unset } from "./variables.js";

function generate(writer: FunctionWriter, node: Expression): ES.Expression {
  switch (node.type) {
    case "literal":
      return js.constant(literalNumber(node) ?? node.text);
    case "number":
    case "boolean":
      return js.number(+node.value);
    case "join":
      return joined(writer, node);
    case "read":
      return read(writer, node);
    case "set":
      if (node.value.type === "literal" && writer.kinds.storesList(node)) {
        const list = node.value.text === "" ? writer.module.helper("list") : prepared(writer, "toList", node.value);
        return store(writer, node, node.place, list, LIST);
      }
      return store(
        writer,
        node,
        node.place,
        regrown(writer, node) ?? value(writer, node.value),
        writer.kinds.of(node.value),
      );
    case "incr":
      return incr(writer, node, true);
    case "append":
      return append(writer, node);
    case "lappend":
      return lappend(writer, node);
    case "unset":
    case "global":
      return writer.sequence([...effects(writer, node), js.string("")]);
    case "builtin":
      return builtinCall(writer, node);
    case "call":
      return callByName(writer, node) ?? procCall(writer, node);
    case "invoke":
      return invokeCall(writer, node);
    case "failure":
      return failure(writer, node, node.words, node.message, node.hint);
    case "eval":
      return evalCall(writer, node, true);
    case "source":
      return sourceCall(writer, node);
    case "load":
      return loadCall(writer, node);
    case "normalize": {
      const operand = value(writer, node.operand);
      return isWithin(writer.kinds.of(node.operand), NUMBER) || isWord(node.operand)
        ? operand
        : writer.module.helper("normalized", operand);
    }
    case "built": {
      const text = value(writer, node.text);
      return isWithin(writer.kinds.of(node.text), NUMBER)
        ? text
        : writer.call(node, writer.evaluator(node, "calculate"), [writer.module.bcl, text]);
    }
    case "hole": {
      const operand = value(writer, node.operand);
      const kind = writer.kinds.of(node.operand);
      return isWithin(kind, SMALL) || kind === TEXT ? operand : writer.module.helper("asWritten", operand);
    }
    case "unary":
      return unary(writer, node);
    case "arithmetic":
      return arithmetic(writer, node);
    case "function":
      return functionCall(writer, node);
    case "conditional":
      return js.conditional(test(writer, node.test), value(writer, node.whenTrue), value(writer, node.whenFalse));
    default:
      return js.conditional(test(writer, node), js.number(1), js.number(0));
  }
}

const CHAIN_PART = 32;

/** The operand that a chain such as `a + b + c …` or `- - - …` goes on in. */
function nextLink(node: Expression): Expression | undefined {
  if (node.type === "unary") return node.operand;
  return node.type === "arithmetic" || node.type === "comparison" ? node.left : undefined;
}

/** Generates a long chain in parts from its far end, so that the stack stays shallow. */
function generateAhead(writer: FunctionWriter, node: Expression): void {
  const parts: Expression[] = [];
  for (let link = node, depth = 0; link !== writer.ahead?.node; depth++) {
    const next = nextLink(link);
    if (!next) break;
    if (depth > 0 && depth % CHAIN_PART === 0) parts.push(link);
    link = next;
  }
  for (const part of parts.reverse()) writer.ahead = { node: part, code: value(writer, part) };
}

/** A node's value, held as its kind says. */
export function value(writer: FunctionWriter, node: Expression): ES.Expression {
  const { ahead } = writer;
  if (ahead?.node === node) {
    writer.ahead = undefined;
    return ahead.code;
  }
  if (nextLink(node)) generateAhead(writer, node);
  return writer.substitution(node, refreshed(writer, node, generate(writer, node)));
}

/** What a command does when its result is not used. */
export function effects(writer: FunctionWriter, node: Expression): ES.Expression[] {
  if (node.type === "incr") return [refreshed(writer, node, incr(writer, node, false))];
  if (node.type === "eval") return [refreshed(writer, node, evalCall(writer, node, false))];
  if (node.type === "unset" || node.type === "global") {
    const steps = node.type === "unset" ? unset(writer, node) : link(writer, node);
    return steps.map((step, at) => (at === steps.length - 1 ? refreshed(writer, node, step) : step));
  }
  const done = value(writer, node);
  // A string alone could be taken for a directive such as "use strict".
  return done.type === "Literal" ? [] : [done];
}
