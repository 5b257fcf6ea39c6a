// Follows an array key through a declared type. A key with commas reaches into an inner record: `shelf($i,data)`.
import { foldCase } from "../../runtime/values/value.js";
import type { Span } from "../syntax/source.js";
import { didYouMean } from "../syntax/suggest.js";
import type { Expression } from "../syntax/tree.js";
import { indexOf, literal, partsOfWord, spanning } from "../syntax/word.js";
import { fits, isContainer, type Type, typeName, typeOfSpelling, UNKNOWN } from "./types.js";

export interface Misfit {
  readonly span: Span;
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

/** The key up to its first written comma, and the rest. */
function splitKey(key: Expression): [head: Expression, rest: Expression | undefined] {
  const parts = partsOfWord(key);
  const at = parts.findIndex((part) => part.type === "literal" && part.text.includes(","));
  const part = parts[at];
  if (part?.type !== "literal") return [key, undefined];
  const comma = part.text.indexOf(",");
  const middle = Math.min(part.start + comma, part.end);
  const before = literal(part.text.slice(0, comma), { start: part.start, end: middle });
  const after = literal(part.text.slice(comma + 1), { start: Math.min(middle + 1, part.end), end: part.end });
  return [
    indexOf([...parts.slice(0, at), before], spanning(key, before)),
    indexOf([after, ...parts.slice(at + 1)], spanning(after, key)),
  ];
}

export interface KeyContext {
  readonly typeOf: (node: Expression) => Type;
  readonly ignoresCase: boolean;
  readonly report: (misfit: Misfit) => void;
}

function fieldType(record: Type & { is: "record" }, key: Expression, context: KeyContext): Type {
  if (key.type !== "literal") return UNKNOWN;
  const names = [...record.fields.keys()];
  const name = context.ignoresCase ? names.find((each) => foldCase(each) === foldCase(key.text)) : key.text;
  const type = name === undefined ? undefined : record.fields.get(name)?.type;
  if (type) return type;
  const hint = didYouMean(key.text, names) ?? `its fields are ${names.join(", ")}`;
  context.report({ span: key, code: "unknown-field", message: `${record.name} has no field "${key.text}"`, hint });
  return UNKNOWN;
}

export function elementType(container: Type, key: Expression, context: KeyContext): Type {
  if (container.is === "unknown") return UNKNOWN;
  if (!isContainer(container)) {
    const hint = container.is === "list" ? "use LINDEX and LREPLACE on a list" : undefined;
    context.report({
      span: key,
      code: "not-indexable",
      message: `expected an array but found ${typeName(container)}`,
      hint,
    });
    return UNKNOWN;
  }
  const [head, rest] = container.is === "record" || isContainer(container.element) ? splitKey(key) : [key, undefined];
  const inner = container.is === "record" ? fieldType(container, head, context) : container.element;
  // A key that is wholly computed may hold the commas itself.
  if (!rest && isContainer(inner) && head.type !== "literal") return UNKNOWN;
  if (container.is === "array") {
    const found = head.type === "literal" ? typeOfSpelling(head.text) : context.typeOf(head);
    const message = `expected a key of type ${typeName(container.key)} but found ${typeName(found)}`;
    if (!fits(found, container.key)) context.report({ span: head, code: "index-type", message });
  }
  return rest ? elementType(inner, rest, context) : inner;
}
