// Follows a declared type from where it is written to the variables that are set from it.
import type { Expression } from "../syntax/tree.js";
import { literalText } from "../syntax/word.js";
import { elementOf, fieldsAfter, signaturesOf, type WrittenType } from "./declared.js";
import type { Survey, View } from "./survey.js";
import { declaredType, type Entity, occurrenceAt, symbolsOf } from "./symbols.js";

function valueType(view: View, value: Expression, seen: Set<Entity>): WrittenType | undefined {
  const { survey } = view;
  if (value.type === "call") {
    const signature = signaturesOf(survey).get(value.key);
    return signature?.result && { file: signature.file, type: signature.result };
  }
  if (value.type === "builtin" && value.row.name === "LINDEX" && value.operands.length === 2) {
    const [list] = value.operands;
    return elementOf(survey, "value" in list ? valueType(view, list.value, seen) : undefined);
  }
  const occurrence = value.type === "read" ? occurrenceAt(view, value.place.start) : undefined;
  const type = occurrence && variableType(survey, symbolsOf(survey).entityOf(occurrence), seen);
  const index = value.type === "read" && value.place.type === "named" ? value.place.index : undefined;
  if (!type || !index) return type;
  return elementOf(survey, type) ?? fieldsAfter(survey, type, []).get(literalText(index) ?? "");
}

/** Its own declared type, or else that of the first declared thing that SET, ARRAY SET or FOREACH gives it. */
export function variableType(survey: Survey, entity: Entity, seen = new Set<Entity>()): WrittenType | undefined {
  const declared = declaredType(entity);
  if (declared || seen.has(entity) || seen.size > 100) return declared;
  seen.add(entity);
  for (const { file, given, isElement } of entity.occurrences) {
    const type = given && valueType({ survey, file }, given, seen);
    if (type) return isElement ? elementOf(survey, type) : type;
  }
  return undefined;
}
