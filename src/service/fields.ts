// The fields that an array's key can go on with.
import { foldCase } from "../../runtime/values/value.js";
import { fieldsAfter, type WrittenType } from "./declared.js";
import { variableType } from "./record-types.js";
import type { View } from "./survey.js";
import { symbolsOf } from "./symbols.js";

const OPEN_ELEMENT = /([\p{L}_][\p{L}\p{M}\p{Nd}_]*)\(((?:[^()]|\([^()]*\))*)$/u;
const FIELD = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;

/** A key's parts, leaving whole whatever stands in brackets or parentheses. */
function keyParts(key: string, separator: RegExp): string[] {
  return key.replace(/\([^()]*\)|\[[^[\]]*\]/g, "").split(separator);
}

/**
 * For a field that starts at `offset`, in the key of an element: the fields of its declared record, or else those that
 * the program writes there elsewhere. Undefined outside a key.
 */
export function fieldsAt(view: View, offset: number): Map<string, WrittenType | undefined> | undefined {
  const { survey, file } = view;
  const before = file.source.text.slice(Math.max(file.source.lineStart(offset), offset - 300), offset);
  const [, name, key] = OPEN_ELEMENT.exec(before) ?? [];
  if (name === undefined || !/(^|[,.])"?$/.test(key)) return undefined;
  const variables = symbolsOf(survey).variablesAt(file, offset);
  const array = variables.find(({ occurrences }) => occurrences[0].key === foldCase(name));
  if (!array) return undefined;
  const type = variableType(survey, array);
  if (type) return fieldsAfter(survey, type, keyParts(key, /,/).slice(0, -1));
  const depth = keyParts(key, /[,.]/).length - 1;
  const others = array.occurrences.filter((each) => each.file !== file || each.end !== offset - key.length - 1);
  const written = others.map(({ index = "" }) => keyParts(index, /[,.]/)[depth] ?? "");
  return new Map(written.filter((field) => FIELD.test(field)).map((field) => [field, undefined]));
}
