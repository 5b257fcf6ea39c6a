import { OWNERS } from "../syntax/blocks.js";
import type { Span } from "../syntax/source.js";
import { builtinUse, cursorAt, keywordAt } from "./cursor.js";
import { typeText } from "./declared.js";
import { type Description, describeBuiltin, describeEntity, describeFunction } from "./descriptions.js";
import { fieldsAt } from "./fields.js";
import { isExpression } from "./options.js";
import { textOf, type View } from "./survey.js";
import { occurrenceAt, symbolsOf } from "./symbols.js";

export interface Hover extends Span, Description {}

function over({ start, end }: Span, description: Description | undefined): Hover | undefined {
  return description && { start, end, ...description };
}

function nameAround(text: string, offset: number): Span {
  const isPart = (char = ""): boolean => /[\p{L}\p{M}\p{Nd}_]/u.test(char);
  let [start, end] = [offset, offset];
  while (isPart(text[start - 1])) start--;
  while (isPart(text[end])) end++;
  return { start, end };
}

function overCommand(view: View, offset: number): Hover | undefined {
  const cursor = cursorAt(view.file, offset);
  const use = cursor?.word && builtinUse(view.survey, cursor.phrase);
  if (!cursor?.word || !use || cursor.index >= use.length) return undefined;
  const { words } = cursor.phrase;
  const name = { start: words[0].start, end: words[use.length - 1].end };
  return over(name, describeBuiltin(use.name));
}

function overName(view: View, offset: number): Hover | undefined {
  const { file } = view;
  const span = nameAround(file.source.text, offset);
  const name = textOf(file, span);
  const type = fieldsAt(view, span.start)?.get(name);
  if (type) return over(span, { code: `${name}: ${typeText(type)}`, documentation: "A field of a record." });
  const cursor = cursorAt(file, offset);
  const isCalled = cursor && isExpression(cursor.phrase) && file.source.text[span.end] === "(";
  return isCalled ? over(span, describeFunction(name.toLowerCase())) : undefined;
}

export function hoverAt(view: View, offset: number): Hover | undefined {
  const keyword = keywordAt(view.file, offset);
  if (keyword) return over(keyword, describeBuiltin((OWNERS[keyword.keyword] ?? keyword.keyword).toUpperCase()));
  const command = overCommand(view, offset);
  const occurrence = command ? undefined : occurrenceAt(view, offset);
  if (!occurrence) return command ?? overName(view, offset);
  return over(occurrence, describeEntity(view.survey, symbolsOf(view.survey).entityOf(occurrence)));
}
