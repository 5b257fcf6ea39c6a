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
  /** `pairsOf` is the type of the array that ARRAY GET has listed. */
  | { readonly is: "list"; readonly element: Type; readonly pairsOf?: Container }
  | Container;

/** As a variable, an array. As a value, the list of its keys and values. */
export type Container =
  | { readonly is: "array"; readonly key: Type; readonly element: Type }
  | { readonly is: "record"; readonly name: string; readonly fields: ReadonlyMap<string, Field> };

export interface Field {
  readonly type: Type;
  readonly isOptional: boolean;
}

export const UNKNOWN: Type = { is: "unknown" };
export const INTEGER: Type = { is: "integer" };
export const FLOAT: Type = { is: "float" };
export const BOOLEAN: Type = { is: "boolean" };
export const STRING: Type = { is: "string" };
export const SOME_NUMBER: Type = { is: "number" };

export function listOf(element: Type): Type {
  return { is: "list", element };
}

export function isContainer(type: Type): type is Container {
  return type.is === "array" || type.is === "record";
}

/** The array whose keys and values a value of this type lists. */
export function containerIn(type: Type): Container | undefined {
  return isContainer(type) ? type : type.is === "list" ? type.pairsOf : undefined;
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
function isSameElement(found: Type, expected: Type, depth: number): boolean {
  if (found.is === "list" && expected.is === "list") return isSameElement(found.element, expected.element, depth);
  return found.is === "integer" || found.is === "float" ? found.is === expected.is : fits(found, expected, depth);
}

/** The required fields of a record that another one does not have. */
export function missingFields(found: Container, expected: Container): string[] {
  if (found.is !== "record" || expected.is !== "record") return [];
  const isRequired = ({ type, isOptional }: Field): boolean => !isOptional && type.is !== "array";
  return [...expected.fields].flatMap(([name, field]) => (isRequired(field) && !found.fields.has(name) ? [name] : []));
}

/** Records may hold themselves, so those nested deeper than this are taken to fit. */
const DEEPEST_COMPARISON = 4;

/** Whether the keys that both may have hold fitting values. */
export function sharedKeysFit(found: Container, expected: Container, depth = 0): boolean {
  if (found === expected || depth > DEEPEST_COMPARISON) return true;
  const fitsInside = (inner: Type, outer: Type | undefined): boolean => !outer || fits(inner, outer, depth + 1);
  if (found.is === "array")
    return expected.is === "record"
      ? found.key.is === "string" && [...expected.fields.values()].some(({ type }) => fitsInside(found.element, type))
      : fits(found.key, expected.key) && fitsInside(found.element, expected.element);
  return [...found.fields].every(([name, { type }]) =>
    expected.is === "record"
      ? fitsInside(type, expected.fields.get(name)?.type)
      : fits(typeOfSpelling(name), expected.key) && fitsInside(type, expected.element),
  );
}

function fitsContainer(found: Type, expected: Container, depth: number): boolean {
  const given = containerIn(found);
  if (given) return missingFields(given, expected).length === 0 && sharedKeysFit(given, expected, depth);
  if (found.is === "empty") return fitsContainer({ is: "record", name: "", fields: new Map() }, expected, depth);
  return (
    found.is === "list" && (expected.is === "array" || found.element.is === "unknown" || found.element.is === "string")
  );
}

export function fits(found: Type, expected: Type, depth = 0): boolean {
  if (found.is === "unknown" || expected.is === "unknown") return true;
  if (isContainer(expected)) return fitsContainer(found, expected, depth);
  switch (found.is) {
    case "empty":
      return expected.is === "string" || expected.is === "list";
    case "number":
    case "integer":
      return expected.is === "integer" || expected.is === "float" || expected.is === "string";
    case "float":
      return expected.is === "float" || expected.is === "string";
    case "list":
      return expected.is === "list" && isSameElement(found.element, expected.element, depth);
    case "array":
    case "record":
      return expected.is === "list" && expected.element.is === "string";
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
