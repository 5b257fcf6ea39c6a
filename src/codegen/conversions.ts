// An expression in the form that its user needs: text or a number.

import type * as ES from "estree";
import { constantOf } from "../analysis/constants.js";
import type { RuntimeName } from "../commands/builtin.js";
import { isWithin, type Kind, LIST, NUMBER, SMALL, TEXT } from "../optimize/kind.js";
import { scalarRead } from "../optimize/operands.js";
import { speltNumber } from "../optimize/texts.js";
import type { Span } from "../syntax/source.js";
import type { Expression, Join } from "../syntax/tree.js";
import { splitAtHoles } from "../syntax/word.js";
import { readNumber } from "./elements.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";
import type { FunctionWriter } from "./function-writer.js";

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

function speltConstant(writer: FunctionWriter, node: Expression): ES.Expression | undefined {
  const n = speltNumber(writer.plan, writer.scope, node);
  const variable = scalarRead(writer.scope, node);
  if (n === undefined || !variable) return undefined;
  return writer.at(node, writer.module.constant(`${variable.name}Number`, `${variable.key} ${n}`, js.number(n)));
}

export function number(writer: FunctionWriter, node: Expression): ES.Expression {
  const constant = constantOf(node);
  if (constant !== undefined) return writer.substitution(node, js.number(constant));
  return (
    speltConstant(writer, node) ??
    readNumber(writer, node) ??
    numberOf(writer, node, value(writer, node), writer.kinds.of(node))
  );
}

export function joined(writer: FunctionWriter, { parts }: Join): ES.Expression {
  if (parts.length === 1) return text(writer, parts[0]);
  const { texts, holes } = splitAtHoles(parts);
  const expressions = holes.map((hole) =>
    isWithin(writer.kinds.of(hole), TEXT | SMALL | LIST) ? value(writer, hole) : text(writer, hole),
  );
  return js.template(texts, expressions);
}
