// What stands at an offset, and which built-in a run of words calls.
import { foldCase } from "../../runtime/values/value.js";
import { COMMANDS } from "../commands/table.js";
import type { Mark, Phrase } from "../syntax/marks.js";
import type { TranscribedFile } from "../syntax/transcriber.js";
import { literalText, type Word } from "../syntax/word.js";
import { manual } from "./manual.js";
import { type Survey, touches } from "./survey.js";

export interface Cursor {
  /** The innermost one. */
  readonly phrase: Phrase;
  /** Of the word that the cursor touches, or of the one that typing there would start. */
  readonly index: number;
  readonly word: Word | undefined;
}

export function isPhrase(mark: Mark): mark is Phrase {
  return "words" in mark;
}

/** False for brackets that are left open, and for other phrases. */
export function hasClosingBracket({ source }: TranscribedFile, { is, start, end, words }: Phrase): boolean {
  return is === "brackets" && source.text[end - 1] === "]" && (words.at(-1)?.end ?? start) < end;
}

export function cursorAt(file: TranscribedFile, offset: number): Cursor | undefined {
  const holds = (phrase: Phrase): boolean =>
    touches(phrase, offset) &&
    (phrase.is === "command" || offset > phrase.start) &&
    (offset < phrase.end || !hasClosingBracket(file, phrase));
  const phrase = file.marks.find((mark): mark is Phrase => isPhrase(mark) && holds(mark));
  if (!phrase) return undefined;
  const index = phrase.words.filter(({ end }) => end < offset).length;
  const word = phrase.words.at(index);
  return { phrase, index, word: word && touches(word, offset) ? word : undefined };
}

export function keywordAt(file: TranscribedFile, offset: number): (Mark & { is: "keyword" }) | undefined {
  return file.marks.find((mark): mark is Mark & { is: "keyword" } => mark.is === "keyword" && touches(mark, offset));
}

export function keyOf(word: Word | undefined): string {
  return foldCase((word && literalText(word.value)) ?? "");
}

export interface BuiltinUse {
  /** Such as `STRING INDEX`, or `STRING` alone where the next word is none of its subcommands. */
  readonly name: string;
  /** How many words the name takes. */
  readonly length: number;
  /** The names of its arguments, as the table of built-ins has them. */
  readonly usage: readonly string[];
  /** How many of them are required. */
  readonly min: number;
}

/** An extension's commands are calls like any others, and only the manual knows their subcommands. */
function extensionUse({ program }: Survey, [first, second]: readonly Word[]): BuiltinUse | undefined {
  const name = keyOf(first).toUpperCase();
  const isLoaded = [...program.modules.values()].some(
    ({ isBuiltIn, commands }) => isBuiltIn && commands.some((command) => command.name === name),
  );
  if (!isLoaded) return undefined;
  const full = `${name} ${keyOf(second).toUpperCase()}`;
  return { ...(manual().has(full) ? { name: full, length: 2 } : { name, length: 1 }), usage: [], min: 0 };
}

export function builtinUse(survey: Survey, phrase: Phrase): BuiltinUse | undefined {
  return phrase.bound?.type === "call" ? extensionUse(survey, phrase.words) : tableUse(phrase);
}

/** For a command in the table of built-ins. */
export function tableUse({ is, words, bound }: Phrase): BuiltinUse | undefined {
  const command = is === "header" || bound?.type === "call" ? undefined : COMMANDS.get(keyOf(words[0]));
  const entry = command?.entry ?? command?.subcommands?.get(keyOf(words[1]));
  if (!entry) return command && { name: command.name, length: 1, usage: [], min: 0 };
  const usage = entry.row.usage.replaceAll("?", "").split(" ");
  return { name: entry.row.name, length: command?.entry ? 1 : 2, usage, min: entry.min };
}

/** What the word at an index is the name of, going by a built-in's usage. */
export function namedBy({ name, length, usage }: BuiltinUse, index: number): "variable" | "proc" | undefined {
  const at = index - length;
  const argument = (usage.at(-1) === "..." && at >= usage.length - 1 ? usage.at(-2) : usage[at]) ?? "";
  if (/^proc(name)?$/i.test(argument)) return "proc";
  return at >= 0 && (name === "UNSET" || /^(varName|arrayName)$/.test(argument)) ? "variable" : undefined;
}
