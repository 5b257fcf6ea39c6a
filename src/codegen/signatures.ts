// How an exported PROC's declared types reach the runtime.
import type * as ES from "estree";
import { isContainer, type Type, typeName } from "../check/types.js";
import type { ProcDefinition } from "../syntax/tree.js";
import * as js from "./estree.js";
import type { ModuleWriter } from "./module-writer.js";

/** These types, and all that they hold. */
function typesWithin(roots: readonly Type[]): Type[] {
  const types = new Set(roots);
  for (const type of types) {
    if (type.is === "record") for (const field of type.fields.values()) types.add(field.type);
    else if ("element" in type) types.add(type.element);
  }
  return [...types];
}

/** The fields of each record, as one constant for a named one. */
function recordTable(module: ModuleWriter, types: readonly Type[]): ES.Expression {
  const records = new Map(types.flatMap((type) => (type.is === "record" ? [[type.name, type.fields] as const] : [])));
  return js.object(
    [...records].map(([name, fields]) => {
      const written = js.object(
        [...fields].map(([field, { type, isOptional }]) => [
          isOptional ? `${field}?` : field,
          js.string(typeName(type)),
        ]),
      );
      return [name, name.startsWith("{") ? written : module.constant(name, `type ${name}`, written)];
    }),
  );
}

export function signatureOf(module: ModuleWriter, { key }: ProcDefinition): ES.Expression {
  const signature = module.options.signatures.get(key);
  if (!signature) return js.boolean(null);
  const { params, result } = signature.declared;
  const types = typesWithin([...params, result].flatMap((declared) => declared?.type ?? []));
  const written = [js.array(signature.params.map(js.string)), js.string(signature.result)];
  if (!types.some(isContainer)) return module.helper("signature", ...written);
  const options = module.analysis.options.compat ? [js.object([["compat", js.boolean(true)]])] : [];
  return module.helper("recordSignature", ...written, recordTable(module, types), ...options);
}
