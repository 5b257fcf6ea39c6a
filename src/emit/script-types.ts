// Declared types as TypeScript writes them.
import type { Type } from "../check/types.js";
import { isIdentifierName } from "../codegen/estree.js";
import { isBindable } from "../codegen/names.js";

/** The names that TypeScript keeps, and those that the declarations use themselves. */
const TAKEN =
  /^(any|unknown|never|number|bigint|symbol|object|undefined|keyof|infer|readonly|unique|intrinsic|as|Promise|Record|ReadonlyMap|BclInput|BclModule|Instance|Procs|SharedProcs)$/;

export const quoted = (name: string): string => (isIdentifierName(name) ? name : JSON.stringify(name));

/** No name in a declaration holds a `$`, so this one is free. */
function localName(name: string): string {
  return isBindable(name) && !TAKEN.test(name) ? name : `type$${name.replace(/[^\p{ID_Continue}]/gu, "$")}`;
}

function fieldLines({ fields }: Type & { is: "record" }): string[] {
  return [...fields].map(
    ([name, { type, isOptional }]) => `${quoted(name)}${isOptional ? "?" : ""}: ${scriptType(type)};`,
  );
}

export function scriptType(type: Type): string {
  if (type.is === "list") return `${scriptType(type.element)}[]`;
  if (type.is === "array")
    return `Record<${type.key.is === "integer" || type.key.is === "float" ? "number" : "string"}, ${scriptType(type.element)}>`;
  if (type.is === "record")
    return type.name.startsWith("{") ? ["{", ...fieldLines(type), "}"].join(" ") : localName(type.name);
  return type.is === "integer" || type.is === "float" ? "number" : type.is;
}

export function parameterType(type: Type): string {
  return type.is === "array"
    ? `${scriptType(type)} | ReadonlyMap<${scriptType(type.key)}, ${scriptType(type.element)}>`
    : scriptType(type);
}

/** `exportedProcs` are the names that a renamed type cannot also be exported under. */
export function namedTypeLines(name: string, type: Type, exportedProcs: ReadonlySet<string>): string[] {
  const local = localName(name);
  const isAliased =
    local !== name && isIdentifierName(name) && !exportedProcs.has(name) && !/^(default|Procs|SharedProcs)$/.test(name);
  const start = isAliased ? "" : "export ";
  const lines =
    type.is === "record" && type.name === name
      ? [`${start}interface ${local} {`, ...fieldLines(type).map((line) => `  ${line}`), "}"]
      : [`${start}type ${local} = ${scriptType(type)};`];
  return isAliased ? [...lines, `export type { ${local} as ${name} };`] : lines;
}
