// The types that declarations name, and when one fits another.

export type ScalarName = "integer" | "float" | "boolean" | "string";

export type Type =
  | { readonly is: ScalarName }
  /** Fits anything. */
  | { readonly is: "unknown" }
  /** The result of arithmetic on something unknown: it fits wherever some number does. */
  | { readonly is: "number" }
  /** `""`, which fits strings and lists. */
  | { readonly is: "empty" }
  | { readonly is: "list"; readonly element: Type }
  | { readonly is: "array"; readonly key: Type; readonly element: Type }
  | { readonly is: "record"; readonly name: string; readonly fields: ReadonlyMap<string, Type> };

export const UNKNOWN: Type = { is: "unknown" };
export const INTEGER: Type = { is: "integer" };
export const FLOAT: Type = { is: "float" };
export const BOOLEAN: Type = { is: "boolean" };
export const STRING: Type = { is: "string" };
export const SOME_NUMBER: Type = { is: "number" };

export function listOf(element: Type): Type {
  return { is: "list", element };
}

/** Arrays and records are variables, never values. */
export function isContainer(type: Type): type is Type & { is: "array" | "record" } {
  return type.is === "array" || type.is === "record";
}

export function typeName(type: Type): string {
  if (type.is === "list") return type.element.is === "unknown" ? "a list" : `${typeName(type.element)}[]`;
  if (type.is === "array") return `array<${typeName(type.key)}, ${typeName(type.element)}>`;
  return type.is === "record" ? type.name : type.is === "empty" ? "string" : type.is;
}

export function isSame(a: Type, b: Type): boolean {
  return typeName(a) === typeName(b);
}

/** Lists are invariant: their elements must have the very same type, as far as it is known. */
function isSameElement(found: Type, expected: Type): boolean {
  if (found.is === "list" && expected.is === "list") return isSameElement(found.element, expected.element);
  return found.is === "integer" || found.is === "float" ? found.is === expected.is : fits(found, expected);
}

export function fits(found: Type, expected: Type): boolean {
  if (found.is === "unknown" || expected.is === "unknown") return true;
  switch (found.is) {
    case "empty":
      return expected.is === "string" || expected.is === "list";
    case "number":
    case "integer":
      return expected.is === "integer" || expected.is === "float" || expected.is === "string";
    case "float":
      return expected.is === "float" || expected.is === "string";
    case "list":
      return expected.is === "list" && isSameElement(found.element, expected.element);
    default:
      return isSame(found, expected);
  }
}

/** The type of a bare word. */
export function typeOfSpelling(text: string): Type {
  if (/^[+-]?(\d+|0x[\da-f]+)$/i.test(text)) return INTEGER;
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return FLOAT;
  return /^(true|false)$/i.test(text) ? BOOLEAN : text === "" ? { is: "empty" } : STRING;
}
