// What the manual says about each built-in, read from its tables so that there is one description.
import commandsPage from "../../docs/commands.md" with { type: "text" };
import socketsPage from "../../docs/sockets.md" with { type: "text" };
import { COMMANDS } from "../commands/table.js";
import { SHAPES } from "../syntax/headers.js";

export interface Article {
  /** Each way of writing it, such as `GETS ?handle?`. */
  readonly forms: string[];
  /** In Markdown, one for each row that it has. */
  readonly descriptions: string[];
  example?: string;
}

const TABLE = /^\| Command \| What it does \|.*\n.*\n((?:\|.*\n)+)/gm;

function rowsOf(page: string): string[][] {
  return [...page.replaceAll("\r", "").matchAll(TABLE)]
    .flatMap(([, rows]) => rows.trimEnd().split("\n"))
    .map((row) =>
      row
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("\\|", "|")),
    );
}

function nameOf(form: string): string {
  const [command, next = ""] = form.split(" ");
  const hasSubcommand = /^[A-Z]+$/.test(next) && !COMMANDS.get(command.toLowerCase())?.entry;
  return hasSubcommand ? `${command} ${next}` : command;
}

/** A row that covers several commands spells out only the first. */
function completeForm(name: string): string {
  const [command, subcommand] = name.toLowerCase().split(" ");
  const found = COMMANDS.get(command);
  const usage = (found?.entry ?? found?.subcommands?.get(subcommand))?.row.usage.replaceAll("...", "…") ?? "";
  return SHAPES[command] ?? `${name} ${usage}`.trim();
}

function readArticles(): Map<string, Article> {
  const articles = new Map<string, Article>();
  for (const [forms, description, example, result] of [commandsPage, socketsPage].flatMap(rowsOf)) {
    for (const [, form] of forms.matchAll(/`([A-Z][^`]*)`/g)) {
      const name = nameOf(form);
      const article = articles.get(name) ?? { forms: [], descriptions: [] };
      articles.set(name, article);
      article.forms.push(form === name ? completeForm(name) : form);
      const text = description.replace(/\[([^\]`]+)\]\([\w./#-]+\)/g, "$1");
      if (!article.descriptions.includes(text)) article.descriptions.push(text);
      if (example?.includes(name)) article.example ??= `${example} gives ${result}`;
    }
  }
  return articles;
}

let articles: ReadonlyMap<string, Article> | undefined;

/** By name in capitals, such as `STRING INDEX`. */
export function manual(): ReadonlyMap<string, Article> {
  articles ??= readArticles();
  return articles;
}

export function subcommandsOf(command: string): string[] {
  return [...manual().keys()].flatMap((name) =>
    name.startsWith(`${command} `) ? [name.slice(command.length + 1)] : [],
  );
}
