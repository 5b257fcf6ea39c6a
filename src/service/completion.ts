import { SCALARS } from "../check/named-types.js";
import { mathFunctionNames } from "../commands/functions.js";
import { BLOCK_OPENERS, CLOSERS, COMMANDS, JUMPS } from "../commands/table.js";
import type { Span } from "../syntax/source.js";
import { builtinUse, type Cursor, cursorAt, keyOf, keywordAt, namedBy } from "./cursor.js";
import { namedTypesOf, typeText } from "./declared.js";
import { type Description, describeBuiltin, describeEntity, describeFunction, describeProc } from "./descriptions.js";
import { fieldsAt } from "./fields.js";
import { subcommandsOf } from "./manual.js";
import { isExpression, keywordsAt, optionsAt } from "./options.js";
import { touches, type View } from "./survey.js";
import { type Entity, symbolsOf } from "./symbols.js";

export interface CompletionItem {
  readonly label: string;
  readonly kind: "keyword" | "command" | "proc" | "function" | "option" | "variable" | "field" | "type";
  /** One line of plain text. */
  readonly detail?: string;
  /** Markdown. */
  readonly documentation?: string;
}

/** An item's label replaces the span. The editor filters the items by what is typed there. */
export interface Completions extends Span {
  readonly items: readonly CompletionItem[];
}

const NAME_PART = /[\p{L}\p{M}\p{Nd}_]*$/u;
/** A PROC's name may hold any character of a bare word. */
const BARE_PART = /[^\s;"'$[\]]*$/;
const LONGEST_CONTEXT = 300;

function item(label: string, kind: CompletionItem["kind"], description?: Description): CompletionItem {
  if (!description) return { label, kind };
  return { label, kind, detail: description.code.split("\n")[0], documentation: description.documentation };
}

function plain(labels: readonly string[], kind: CompletionItem["kind"]): CompletionItem[] {
  return labels.map((label) => item(label, kind));
}

class Completer {
  private readonly view: View;
  private readonly offset: number;
  /** The line up to the cursor. */
  private readonly before: string;

  constructor(view: View, offset: number) {
    const { source } = view.file;
    this.view = view;
    this.offset = offset;
    this.before = source.text.slice(Math.max(source.lineStart(offset), offset - LONGEST_CONTEXT), offset);
  }

  run(): Completions {
    const { view, offset, before } = this;
    const { file } = view;
    const comment = file.comments.find(({ start, end }) => start < offset && offset <= end);
    if (comment) return this.replacing(NAME_PART, /^\s*#:[^#]*$/.test(before) ? this.inDeclaration() : []);
    const cursor = cursorAt(file, offset);
    const piece = cursor?.word?.pieces.find((each) => each.start < offset && offset <= each.end);
    const quote = piece?.kind === "quoted" ? file.source.text[piece.start] : undefined;
    if (quote === "'" && !view.survey.options.compat) return this.replacing(NAME_PART, []);
    if (/(?<!\\)\$\{?$/.test(before.replace(NAME_PART, ""))) return this.replacing(NAME_PART, this.variables());
    const fields = fieldsAt(view, this.replacing(NAME_PART, []).start);
    if (fields) {
      const items = [...fields].map(([label, type]) => ({ ...item(label, "field"), detail: type && typeText(type) }));
      return this.replacing(NAME_PART, items);
    }
    if (quote) return this.replacing(BARE_PART, this.inQuotes());
    const keyword = keywordAt(file, offset)?.keyword;
    if (keyword === "then" || keyword === "do")
      return this.replacing(NAME_PART, plain([keyword.toUpperCase()], "keyword"));
    if (!cursor || keyword || (cursor.index === 0 && cursor.phrase.is !== "header"))
      return this.replacing(BARE_PART, this.commands(cursor?.phrase.is !== "brackets"));
    return this.inArguments(cursor);
  }

  private replacing(typed: RegExp, items: readonly CompletionItem[]): Completions {
    return { start: this.offset - (typed.exec(this.before)?.[0].length ?? 0), end: this.offset, items };
  }

  /** Leaves out what exists only because it is being typed. */
  private named(entities: readonly Entity[], kind: CompletionItem["kind"]): CompletionItem[] {
    const { view, offset } = this;
    return entities.flatMap((entity) => {
      const others = entity.occurrences.filter((each) => each.file !== view.file || !touches(each, offset));
      const first = others.find(({ role }) => role === "definition") ?? (kind === "variable" ? others[0] : undefined);
      return first ? [item(first.name, kind, describeEntity(view.survey, entity))] : [];
    });
  }

  private variables(): CompletionItem[] {
    const { view, offset } = this;
    const items = this.named(symbolsOf(view.survey).variablesAt(view.file, offset), "variable");
    const counts = view.file.marks.some(
      (mark) => mark.start < offset && mark.is === "header" && mark.keyword === "for",
    );
    return counts && !items.some(({ label }) => /^__for$/i.test(label)) ? [...items, item("__FOR", "variable")] : items;
  }

  private procs(): CompletionItem[] {
    const { survey } = this.view;
    const foreign = [...survey.foreign].map(([key, name]) =>
      item(name, "proc", describeBuiltin(name) ?? describeProc(survey, key)),
    );
    return [...this.named(symbolsOf(survey).entitiesIn("proc"), "proc"), ...foreign];
  }

  private commands(isStatement: boolean): CompletionItem[] {
    const builtin = (key: string, kind: CompletionItem["kind"]): CompletionItem =>
      item(key.toUpperCase(), kind, describeBuiltin(key.toUpperCase()));
    const keywords = isStatement ? [...BLOCK_OPENERS, ...CLOSERS, ...JUMPS] : [];
    return [
      ...this.procs(),
      ...[...COMMANDS.keys()].filter((key) => !JUMPS.has(key)).map((key) => builtin(key, "command")),
      ...keywords.map((key) => builtin(key, "keyword")),
    ];
  }

  private subcommands(key: string): CompletionItem[] {
    const name = key.toUpperCase();
    if (!COMMANDS.has(key) && this.view.survey.foreign.get(key) !== name) return [];
    return subcommandsOf(name).map((each) => item(each, "command", describeBuiltin(`${name} ${each}`)));
  }

  /** Until its name is complete, a command in quotes is only text. */
  private inQuotes(): CompletionItem[] {
    const found = /(?<!\\)\[(?:(\w+)[ \t]+)?$/.exec(this.before.replace(BARE_PART, ""));
    if (!found) return [];
    return found[1] ? this.subcommands(found[1].toLowerCase()) : this.commands(false);
  }

  private inDeclaration(): CompletionItem[] {
    const { survey } = this.view;
    const written = this.before.replace(NAME_PART, "").replace(/^\s*#:\s*/, "");
    if (written === "") return [...plain(["const", "let", "type", "proc"], "keyword"), ...this.variables()];
    if (/^proc\s+$/i.test(written)) return this.procs();
    if (/^(const|let)\s+$/i.test(written)) return this.variables();
    if (/^type\s+$|[{(@]\s*$/i.test(written)) return [];
    const types = [...namedTypesOf(survey).values()].map((each) => ({
      ...item(each.name.text, "type"),
      detail: typeText(each),
    }));
    return [...plain([...SCALARS, "array"], "type"), ...types];
  }

  private inArguments(cursor: Cursor): Completions {
    const { phrase, index } = cursor;
    const items = phrase.is === "header" ? plain(keywordsAt(cursor), "keyword") : [];
    if (isExpression(phrase)) {
      items.push(...plain(["AND", "OR", "NOT", "true", "false"], "keyword"));
      items.push(...mathFunctionNames().map((name) => item(name, "function", describeFunction(name))));
    } else if (phrase.is === "header") {
      if (index === 0 && (phrase.keyword === "foreach" || phrase.keyword === "catch")) items.push(...this.variables());
    } else if (index === 1) items.push(...this.subcommands(keyOf(phrase.words[0])));
    const use = builtinUse(this.view.survey, phrase);
    const named = use && namedBy(use, index);
    if (named === "proc") return this.replacing(BARE_PART, this.procs());
    if (use?.name === "GLOBAL")
      items.push(...this.named(symbolsOf(this.view.survey).entitiesIn("globals"), "variable"));
    else if (named) items.push(...this.variables());
    if (use) items.push(...plain(optionsAt(use, index), "option"));
    return this.replacing(NAME_PART, items);
  }
}

export function completionsAt(view: View, offset: number): Completions {
  return new Completer(view, offset).run();
}
