// The one table of built-ins. The parser, the checker, the code generator, the evaluator and INFO all read it.
import { wrongArguments } from "../../runtime/errors.js";
import type { Builtin, Row } from "./builtin.js";
import { arrayRows, listRows } from "./collections.js";
import { coreRows, formRows } from "./core.js";
import { patternRows } from "./patterns.js";
import { stringRows } from "./strings.js";
import { channelRows, fileRows, processRows, timeRows } from "./world.js";

export interface Entry {
  readonly row: Row | Builtin;
  readonly min: number;
  readonly max: number;
}

/** A built-in has either an entry of its own or subcommands. */
export interface Command {
  readonly name: string;
  readonly entry?: Entry;
  readonly subcommands?: Map<string, Entry>;
}

export const BLOCK_OPENERS: ReadonlySet<string> = new Set(["if", "while", "for", "foreach", "switch", "proc", "try"]);
/** The words that end a block or a clause. */
export const CLOSERS: ReadonlySet<string> = new Set(["end", "else", "elseif", "case", "default", "catch"]);
export const JUMPS: ReadonlySet<string> = new Set(["return", "break", "continue"]);
/** The built-ins that a PROC may replace. */
export const REPLACEABLE: ReadonlySet<string> = new Set(["error", "flush"]);

const infoCommands: Builtin = {
  name: "INFO COMMANDS",
  usage: "?pattern?",
  run: "infoCommands",
  takes: "context",
  result: "list",
  arrange: (args) => ({
    slots: [
      { constant: builtinNames().join(" ") },
      ...args.map((_, word) => ({ word, as: { prepare: "caselessGlob" } }) as const),
    ],
  }),
};

const ROWS: readonly (Row | Builtin)[] = [
  ...formRows,
  ...coreRows,
  infoCommands,
  ...arrayRows,
  ...listRows,
  ...stringRows,
  ...patternRows,
  ...channelRows,
  ...fileRows,
  ...processRows,
  ...timeRows,
];

function entryOf(row: Row): Entry {
  const count = (usage: string): number => usage.split(" ").filter(Boolean).length;
  const max = row.usage.includes("...") ? Number.POSITIVE_INFINITY : count(row.usage);
  return { row, min: count(row.usage.split("?")[0]), max };
}

function indexRows(): Map<string, Command> {
  const commands = new Map<string, Command>();
  for (const row of ROWS) {
    const [name, subcommand] = row.name.split(" ");
    const key = name.toLowerCase();
    if (subcommand === undefined) commands.set(key, { name, entry: entryOf(row) });
    else {
      if (!commands.has(key)) commands.set(key, { name, subcommands: new Map() });
      commands.get(key)?.subcommands?.set(subcommand.toLowerCase(), entryOf(row));
    }
  }
  return commands;
}

/** By folded name. */
export const COMMANDS: ReadonlyMap<string, Command> = indexRows();

export function isReserved(key: string): boolean {
  return COMMANDS.has(key) || BLOCK_OPENERS.has(key) || CLOSERS.has(key);
}

export function builtinNames(): string[] {
  return [...COMMANDS.keys(), ...BLOCK_OPENERS].map((key) => key.toUpperCase()).sort();
}

const ARRAY_USAGE = `ARRAY: ${wrongArguments("ARRAY option arrayName ?arg ...?")}`;

export function missingSubcommand({ name }: Command): string {
  return name === "ARRAY" ? ARRAY_USAGE : wrongArguments(`${name} subcommand ?arg ...?`);
}

export function unknownSubcommand({ name, subcommands }: Command, given: string): string {
  if (name === "ARRAY") return `ARRAY: bad option "${given}": must be EXISTS, GET, NAMES, SET, SIZE, or UNSET`;
  const names = [...(subcommands?.keys() ?? [])].map((key) => key.toUpperCase()).sort();
  const choices = `${names.slice(0, -1).join(", ")}${names.length > 2 ? "," : ""} or ${names.at(-1)}`;
  return `unknown or ambiguous subcommand "${given}": must be ${choices}`;
}

export function wrongCount({ row, max }: Entry, count: number): string {
  if (!row.name.startsWith("ARRAY ")) return wrongArguments(`${row.name} ${row.usage}`);
  return count > max ? ARRAY_USAGE : `${row.name}: missing ${count === 0 ? "array name" : row.usage.split(" ")[1]}`;
}
