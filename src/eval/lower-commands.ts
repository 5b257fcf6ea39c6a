// Turns commands into steps. They call the same runtime functions as compiled code.

import { fail } from "../../runtime/errors.js";
import * as runtime from "../../runtime/index.js";
import { toText, type Value } from "../../runtime/values/value.js";
import { outputTo, type Place } from "../../runtime/variables/places.js";
import { appendPlace, lappendPlace } from "../../runtime/variables/updates.js";
import type { RuntimeName } from "../commands/builtin.js";
import { SOCKET_WAITS } from "../commands/world.js";
import type { BuiltinCall, Expression, Operand } from "../syntax/tree.js";
import type { Builder } from "./builder.js";
import { startCall, startInvoke } from "./calls.js";
import type { Activation } from "./code.js";
import { activateFile, loadModule } from "./files.js";
import { lowerNumeric, lowerValue } from "./lower-expressions.js";
import { lowerArray, lowerPlace, lowerText, pushConstant } from "./lower-words.js";
import { numberReader } from "./operations.js";
import { activateText } from "./texts.js";

type RuntimeFunction = (...args: unknown[]) => Value | Promise<Value>;

export function runtimeFunction(name: RuntimeName): RuntimeFunction {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: evaluated text may call any built-in
  return runtime[name] as RuntimeFunction;
}

function lowerOperand(b: Builder, node: BuiltinCall, operand: Operand): void {
  if (operand.as === "constant") pushConstant(b, node, operand.constant);
  else if ("place" in operand) {
    if (operand.as === "array") lowerArray(b, operand.place);
    else {
      lowerPlace(b, operand.place);
      b.map(node, outputTo);
    }
  } else if (operand.as === "value") lowerValue(b, operand.value);
  else {
    lowerText(b, operand.value);
    if (operand.as !== "text") b.map(node, runtimeFunction(operand.as.prepare));
  }
}

function lowerBuiltin(b: Builder, node: BuiltinCall): void {
  const { run, compatRun, asyncRun, takes } = node.implementation;
  const blocking = runtimeFunction(b.compat ? (compatRun ?? run) : run);
  const waitingName = asyncRun ?? SOCKET_WAITS[run];
  const waiting = waitingName ? runtimeFunction(waitingName) : blocking;
  if (takes) b.add(node, (running) => running.push(takes === "frame" ? running.frame : running.frame.bcl));
  for (const operand of node.operands) lowerOperand(b, node, operand);
  const count = node.operands.length + (takes ? 1 : 0);
  b.add(node, (running) => {
    const result = (running.canWait ? waiting : blocking)(...running.take<unknown>(count));
    return result instanceof Promise ? result : running.push(result);
  });
}

/** Adds a step that takes `count` operands after a place, and pushes what `change` returns. */
function update(
  b: Builder,
  node: Expression,
  count: number,
  change: (place: Place, operands: Value[]) => unknown,
): void {
  b.add(node, (running: Activation) => {
    const operands = running.take(count);
    return running.push(change(running.pop<Place>(), operands));
  });
}

export function lowerCommand(b: Builder, node: Expression): void {
  const values = (words: readonly Expression[]): number => {
    for (const word of words) lowerValue(b, word);
    return words.length;
  };
  if ("place" in node) lowerPlace(b, node.place);
  switch (node.type) {
    case "set":
      lowerValue(b, node.value);
      b.add(node, (running) => {
        const value = running.pop();
        return running.push(running.pop<Place>().set(value));
      });
      break;
    case "incr": {
      const read = numberReader(b.compat);
      lowerNumeric(b, node.amount);
      update(b, node, 1, (place, [amount]) => place.incr(amount as number, read));
      break;
    }
    case "append":
      update(b, node, values([node.suffix]), (place, [suffix]) => appendPlace(place, toText(suffix)));
      break;
    case "lappend":
      update(b, node, values(node.items), (place, items) => lappendPlace(place, ...items));
      break;
    case "exists":
      b.map(node, (place: Place) => +place.exists());
      break;
    case "unset":
      for (const place of node.places) lowerPlace(b, place);
      b.add(node, (running) => {
        for (const place of running.take<Place>(node.places.length)) place.unset();
        return running.push("");
      });
      break;
    case "global":
      for (const place of node.places) {
        if (place.type === "computed") lowerText(b, place.name);
        else pushConstant(b, place, place.name);
      }
      b.add(node, (running) => {
        running.frame.link(...running.take<string>(node.places.length));
        return running.push("");
      });
      break;
    case "builtin":
      lowerBuiltin(b, node);
      break;
    case "call": {
      const count = values(node.args);
      b.add(node, (running) => startCall(running, node.name, node.key, running.take(count)));
      break;
    }
    case "invoke": {
      const count = values(node.words);
      b.add(node, (running) => startInvoke(running, node.forms, node.isStatement, running.take(count)));
      break;
    }
    case "failure":
      b.quotesText = true;
      values(node.words);
      b.add(node, () => fail(node.message, node.hint));
      break;
    case "eval":
      lowerText(b, node.text);
      b.add(node, (running) => activateText(running, running.pop<string>()));
      break;
    case "source":
      lowerText(b, node.path);
      b.add(node, (running) => activateFile(running, running.pop<string>()));
      break;
    case "load":
      b.add(node, (running) => running.push(loadModule(running, node.path)));
      break;
  }
}
