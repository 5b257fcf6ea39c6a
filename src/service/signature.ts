// Shows the usage of the command being typed, and which argument comes now.
import type { Span } from "../syntax/source.js";
import { builtinUse, type Cursor, cursorAt, keyOf } from "./cursor.js";
import { signaturesOf, typeText } from "./declared.js";
import { describeBuiltin, describeProc } from "./descriptions.js";
import type { View } from "./survey.js";
import { symbolsOf } from "./symbols.js";

export interface SignatureHelp {
  readonly label: string;
  /** Spans of the label. */
  readonly parameters: readonly Span[];
  /** An index into `parameters`, or their number where the command takes no more. */
  readonly active: number;
  /** Markdown. */
  readonly documentation: string;
}

interface Usage {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly result?: string;
}

/** `?MATCH var?` is one parameter, and so is `name …`. */
function parametersOf(form: string): string[] {
  const parameters: string[] = [];
  let depth = 0;
  for (const word of form.split(" ").filter(Boolean)) {
    const joins = depth > 0 || (word === "…" && parameters.length > 0);
    parameters.push(joins ? `${parameters.pop()} ${word}` : word);
    depth += word.length - word.replace(/^\?+/, "").length - (word.length - word.replace(/\?+$/, "").length);
  }
  return parameters;
}

/** `given` are the folded arguments before the cursor. */
function activeOf(parameters: readonly string[], given: readonly string[]): number {
  const wordsOf = parameters.map((parameter) => parameter.replaceAll("?", "").split(" "));
  const option = wordsOf.findIndex(([first, second]) => second && first === given.at(-1)?.toUpperCase());
  const required = parameters.filter((parameter) => !parameter.startsWith("?")).length;
  if (option >= 0 && given.length > required) return option;
  let rest = given.length;
  const found = wordsOf.findIndex((words) => {
    rest -= words.length;
    return rest < 0 || words.includes("…") || /^(flags|options)$/.test(words[0]);
  });
  return found < 0 ? parameters.length : found;
}

function helpOf({ name, parameters, result }: Usage, active: number, documentation: string): SignatureHelp {
  let label = name;
  const spans = parameters.map((parameter) => {
    label += ` ${parameter}`;
    return { start: label.length - parameter.length, end: label.length };
  });
  return { label: result ? `${label} -> ${result}` : label, parameters: spans, active, documentation };
}

function procHelp({ survey }: View, { phrase, index }: Cursor): SignatureHelp | undefined {
  const key = keyOf(phrase.words[0]);
  const definition = symbolsOf(survey)
    .entitiesIn("proc")
    .flatMap(({ occurrences }) => (occurrences[0].key === key ? occurrences : []))
    .find(({ role }) => role === "definition");
  const signature = signaturesOf(survey).get(key);
  const declared = signature?.params.map(({ name, isOptional }) => ({ name: name.text, isOptional }));
  const params = definition?.proc?.params ?? declared;
  const description = describeProc(survey, key, definition);
  if (!params || !description) return undefined;
  const written = (type: NonNullable<typeof signature>["result"]): string | undefined =>
    signature && type && typeText({ file: signature.file, type });
  const parameters = params.map(({ name, isOptional }, at) =>
    [(isOptional ? "@" : "") + name, written(signature?.params[at]?.type)].filter(Boolean).join(": "),
  );
  const usage = {
    name: definition?.name ?? signature?.name.text ?? key,
    parameters,
    result: written(signature?.result),
  };
  return helpOf(usage, Math.min(index - 1, parameters.length), description.documentation);
}

export function signatureAt(view: View, offset: number): SignatureHelp | undefined {
  const cursor = cursorAt(view.file, offset);
  if (!cursor || cursor.phrase.is === "header" || cursor.index === 0) return undefined;
  const use = builtinUse(view.survey, cursor.phrase);
  if (!use) return procHelp(view, cursor);
  const description = describeBuiltin(use.name);
  if (!description || cursor.index < use.length) return undefined;
  const given = cursor.phrase.words.slice(use.length, cursor.index).map(keyOf);
  const helps = description.code.split("\n").map((form) => {
    const parameters = parametersOf(form.slice(use.name.length));
    return helpOf({ name: use.name, parameters }, activeOf(parameters, given), description.documentation);
  });
  return helps.find(({ parameters, active }) => active < parameters.length) ?? helps[0];
}
