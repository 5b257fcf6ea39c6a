// An expression in the form that its user needs: text, a number or an array key.
import type * as ES from "estree";
import { toKey } from "../../runtime/arrays/keys.js";
import { isPrivateTo } from "../analysis/effects.js";
import { constantOf, literalNumber } from "../analysis/kinds.js";
import { isWithin, type Kind, LIST, NUMBER, SMALL, TEXT } from "../analysis/model.js";
import type { RuntimeName } from "../commands/builtin.js";
import type { Span } from "../syntax/source.js";
import type { Expression, Join } from "../syntax/tree.js";
import { literalText } from "../syntax/word.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";
import { value } from "./expressions.js";

export function textOf(g: Context, held: ES.Expression, kind: Kind): ES.Expression {
  return isWithin(kind, TEXT) ? held : g.module.helper("toText", held);
}

export function text(g: Context, node: Expression): ES.Expression {
  if (node.type === "literal") return g.substitution(node, js.string(node.text));
  return textOf(g, value(g, node), g.kinds.of(node));
}

export function numberReader(g: Context): RuntimeName {
  return g.compat ? "toNumberOrZero" : "toNumber";
}

export function numberOf(g: Context, span: Span, held: ES.Expression, kind: Kind): ES.Expression {
  return isWithin(kind, NUMBER) ? held : g.run(span, numberReader(g), held);
}

/** A variable that only ever holds a spelling such as `9.80` is not parsed again at each use. */
function speltConstant(g: Context, node: Expression): ES.Expression | undefined {
  if (node.type !== "read" || node.place.type !== "named" || node.place.index || g.scope.unproven.has(node.place))
    return undefined;
  const variable = g.scope.variableOf(node.place);
  if (variable.storage !== "scalar" || !isPrivateTo(g.scope, variable)) return undefined;
  const { onlyValue } = variable;
  const n = onlyValue?.type === "literal" && literalNumber(onlyValue) === undefined ? constantOf(onlyValue) : undefined;
  return n === undefined
    ? undefined
    : g.at(node, g.module.constant(`${variable.name}Number`, `${variable.key} ${n}`, js.number(n)));
}

export function number(g: Context, node: Expression): ES.Expression {
  const constant = constantOf(node);
  if (constant !== undefined) return g.substitution(node, js.number(constant));
  return speltConstant(g, node) ?? numberOf(g, node, value(g, node), g.kinds.of(node));
}

export function joined(g: Context, { parts }: Join): ES.Expression {
  if (parts.length === 1) return text(g, parts[0]);
  const texts = [""];
  const expressions: ES.Expression[] = [];
  for (const part of parts) {
    if (part.type === "literal") texts[texts.length - 1] += part.text;
    else {
      expressions.push(isWithin(g.kinds.of(part), TEXT | SMALL | LIST) ? value(g, part) : text(g, part));
      texts.push("");
    }
  }
  return js.template(texts, expressions);
}

export function key(g: Context, node: Expression): ES.Expression {
  const { module } = g;
  if (node.type === "literal") {
    const known = toKey(node.text);
    return typeof known === "number" && known < 0 ? module.prepared("cell", "toKey", node.text) : js.constant(known);
  }
  const parts = node.type === "join" ? node.parts : [node];
  const computed = parts.filter((part) => part.type !== "literal");
  const shape = parts.map((part) => literalText(part) ?? "\0").join("");
  if (parts.length === 1) return module.helper("toKey", value(g, parts[0]));
  if (parts.length === 3 && computed.length === 2 && shape === "\0,\0") {
    return module.helper("pairKey", value(g, parts[0]), value(g, parts[2]));
  }
  const isRepeated = g.loopDepth > 0 || g.scope.proc !== undefined;
  if (computed.length === 1 && isRepeated && g.kinds.of(computed[0]) & NUMBER) {
    const [before = "", after = ""] = [literalText(parts[0]), literalText(parts[parts.length - 1])];
    const label = /[a-z]+/i.exec(before + after)?.[0] ?? "cell";
    return js.call(module.prepared(`${label}Key`, "keyPattern", before, after), [value(g, computed[0])]);
  }
  // Only digits and one comma can spell a key that is held as a number.
  return /[^\d,\0]|,.*,/s.test(shape) ? value(g, node) : module.helper("toKey", value(g, node));
}
