// An expression in the form that its user needs: text, a number or an array key.
import type * as ES from "estree";
import { toKey } from "../../runtime/arrays/keys.js";
import { constantOf, literalNumber } from "../analysis/constants.js";
import { isPrivateTo } from "../analysis/effects.js";
import { isWithin, type Kind, LIST, NUMBER, SMALL, TEXT } from "../analysis/model.js";
import type { RuntimeName } from "../commands/builtin.js";
import type { Span } from "../syntax/source.js";
import type { Expression, Join } from "../syntax/tree.js";
import { literalText } from "../syntax/word.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./writers.js";

export function textOf(writer: FunctionWriter, held: ES.Expression, kind: Kind): ES.Expression {
  return isWithin(kind, TEXT) ? held : writer.module.helper("toText", held);
}

export function text(writer: FunctionWriter, node: Expression): ES.Expression {
  if (node.type === "literal") return writer.substitution(node, js.string(node.text));
  return textOf(writer, value(writer, node), writer.kinds.of(node));
}

export function numberReader(writer: FunctionWriter): RuntimeName {
  return writer.compat ? "toNumberOrZero" : "toNumber";
}

export function numberOf(writer: FunctionWriter, span: Span, held: ES.Expression, kind: Kind): ES.Expression {
  return isWithin(kind, NUMBER) ? held : writer.run(span, numberReader(writer), held);
}

/** A variable that only ever holds a spelling such as `9.80` is not parsed again at each use. */
function speltConstant(writer: FunctionWriter, node: Expression): ES.Expression | undefined {
  if (node.type !== "read" || node.place.type !== "named" || node.place.index || writer.scope.unproven.has(node.place))
    return undefined;
  const variable = writer.scope.variableOf(node.place);
  if (variable.storage !== "scalar" || !isPrivateTo(writer.scope, variable)) return undefined;
  const { onlyValue } = variable;
  const n = onlyValue?.type === "literal" && literalNumber(onlyValue) === undefined ? constantOf(onlyValue) : undefined;
  return n === undefined
    ? undefined
    : writer.at(node, writer.module.constant(`${variable.name}Number`, `${variable.key} ${n}`, js.number(n)));
}

export function number(writer: FunctionWriter, node: Expression): ES.Expression {
  const constant = constantOf(node);
  if (constant !== undefined) return writer.substitution(node, js.number(constant));
  return speltConstant(writer, node) ?? numberOf(writer, node, value(writer, node), writer.kinds.of(node));
}

export function joined(writer: FunctionWriter, { parts }: Join): ES.Expression {
  if (parts.length === 1) return text(writer, parts[0]);
  const texts = [""];
  const expressions: ES.Expression[] = [];
  for (const part of parts) {
    if (part.type === "literal") texts[texts.length - 1] += part.text;
    else {
      expressions.push(isWithin(writer.kinds.of(part), TEXT | SMALL | LIST) ? value(writer, part) : text(writer, part));
      texts.push("");
    }
  }
  return js.template(texts, expressions);
}

export function key(writer: FunctionWriter, node: Expression): ES.Expression {
  const { module } = writer;
  if (node.type === "literal") {
    const known = toKey(node.text);
    return typeof known === "number" && known < 0 ? module.prepared("cell", "toKey", node.text) : js.constant(known);
  }
  const parts = node.type === "join" ? node.parts : [node];
  const computed = parts.filter((part) => part.type !== "literal");
  const shape = parts.map((part) => literalText(part) ?? "\0").join("");
  if (parts.length === 1) return module.helper("toKey", value(writer, parts[0]));
  if (parts.length === 3 && computed.length === 2 && shape === "\0,\0") {
    return module.helper("pairKey", value(writer, parts[0]), value(writer, parts[2]));
  }
  const isRepeated = writer.loopDepth > 0 || writer.scope.proc !== undefined;
  if (computed.length === 1 && isRepeated && writer.kinds.of(computed[0]) & NUMBER) {
    const [before = "", after = ""] = [literalText(parts[0]), literalText(parts[parts.length - 1])];
    const label = /[a-z]+/i.exec(before + after)?.[0] ?? "cell";
    return js.call(module.prepared(`${label}Key`, "keyPattern", before, after), [value(writer, computed[0])]);
  }
  // Only digits and one comma can spell a key that is held as a number.
  return /[^\d,\0]|,.*,/s.test(shape) ? value(writer, node) : module.helper("toKey", value(writer, node));
}
