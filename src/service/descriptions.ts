// What hover, completion and signature help say about a thing.
import { mathFunction } from "../commands/functions.js";
import type { TranscribedFile } from "../syntax/transcriber.js";
import { type ProcDefinition, parameterNames } from "../syntax/tree.js";
import { signaturesOf, typeText } from "./declared.js";
import { manual, subcommandsOf } from "./manual.js";
import type { Occurrence } from "./occurrences.js";
import { type Survey, textOf } from "./survey.js";
import { declaredType, definitionsOf, type Entity } from "./symbols.js";

export interface Description {
  /** Its usage or declaration, as plain text. */
  readonly code: string;
  /** Markdown. It may be empty. */
  readonly documentation: string;
}

function paragraphs(...texts: readonly (string | false | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

/** `name` is in capitals. */
export function describeBuiltin(name: string): Description | undefined {
  const article = manual().get(name);
  if (article) {
    const example = article.example && `Example: ${article.example}`;
    return { code: article.forms.join("\n"), documentation: paragraphs(...article.descriptions, example) };
  }
  const subcommands = subcommandsOf(name).map((each) => `\`${each}\``);
  if (subcommands.length === 0) return undefined;
  return { code: `${name} subcommand ?arg …?`, documentation: `The subcommands are ${subcommands.join(", ")}.` };
}

export function describeFunction(name: string): Description | undefined {
  const found = mathFunction(name);
  const args = found && (found.max > 2 ? "x, …" : ["x", "y"].slice(0, found.max).join(", "));
  return found && { code: `${name}(${args})`, documentation: "" };
}

/** The comment lines just above an offset's line, without their marks, declarations and rules of dashes. */
function commentAbove({ source, comments }: TranscribedFile, offset: number): string {
  const lines: string[] = [];
  let below = source.lineStart(offset);
  for (let at = comments.findLastIndex(({ end }) => end < below); comments[at]?.end === below - 1; at--) {
    below = source.lineStart(comments[at].start);
    const line = source.text.slice(below, comments[at].end).trim();
    if (!/^[#;]/.test(line)) break;
    if (!/^(#[:!]|[#;]+\s*bcl-ignore\b|[#;\s]*[-=*#_]{3,}$)/.test(line)) lines.unshift(line.replace(/^[#;]+ ?/, ""));
  }
  return lines.join("\n").trim();
}

function procHeader(proc: ProcDefinition): string {
  return ["PROC", proc.name, ...(proc.params.length > 0 ? ["WITH"] : []), ...parameterNames(proc)].join(" ");
}

/** `key` is the command's folded name, and `definition` is absent for one from JavaScript. */
export function describeProc(survey: Survey, key: string, definition?: Occurrence): Description | undefined {
  const signature = signaturesOf(survey).get(key);
  const declaration = signature?.file.source.text.slice(signature.start, signature.end).trimEnd();
  const header = definition?.proc ? procHeader(definition.proc) : survey.foreign.get(key);
  if (header === undefined) return undefined;
  return {
    code: declaration ? `${header}\n${declaration}` : header,
    documentation: definition ? commentAbove(definition.file, definition.start) : "A command from JavaScript.",
  };
}

function describeVariable(entity: Entity): Description {
  const [{ name, key, role, proc } = entity.occurrences[0]] = definitionsOf(entity);
  const type = declaredType(entity);
  const declaration = entity.occurrences.find((each) => each.declared && each.signed === undefined);
  const line = declaration?.file.source.text.slice(declaration.end, declaration.file.source.lineEnd(declaration.end));
  const remark = /\s;?#\s*(.*)/.exec(line ?? "")?.[1];
  let place = `A local variable${proc ? ` of \`${proc.name}\`` : ""}.`;
  if (key === "__for") place = "The count of the innermost `FOR`.";
  else if (entity.isGlobal) place = "A global variable.";
  else if (role === "definition") {
    const isOptional = proc?.params.some((param) => param.key === key && param.isOptional);
    place = `${isOptional ? "An optional" : "A"} parameter of \`${proc?.name}\`.`;
  }
  return { code: type ? `${name}: ${typeText(type)}` : name, documentation: paragraphs(place, remark) };
}

export function describeEntity(survey: Survey, entity: Entity): Description | undefined {
  if (entity.kind === "variable") return describeVariable(entity);
  const definition = entity.occurrences.find(({ role }) => role === "definition");
  if (entity.kind === "proc") return describeProc(survey, entity.occurrences[0].key, definition);
  if (!definition?.declared) return undefined;
  const { file, declared } = definition;
  return {
    code: `#: type ${textOf(file, definition)} ${typeText(declared)}`,
    documentation: commentAbove(file, definition.start),
  };
}
