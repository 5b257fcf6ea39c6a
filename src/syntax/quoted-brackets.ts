import { foldCase } from "../../runtime/values/value.js";
import { COMMANDS, JUMPS } from "../commands/table.js";
import type { Scanner } from "./scanner.js";

const NAME_IN_BRACKETS = /[^\s"$[\]\\]+(?=[ \t\n\]]|\\\n)/y;
const NEXT_BARE_WORD = /[ \t]+[^\s"'$[\]\\]+(?=[\s\]]|$)/y;
const CLOSING_BRACKET = /[ \t]*\]/y;

/** Whether a bracket before this folded name is text inside double quotes, whatever follows it. */
export function staysText(key: string): boolean {
  return key === "error" || key === "exit" || JUMPS.has(key);
}

/** Whether the bracket at the scanner, inside double quotes, opens a command. */
export function opensCommand(s: Scanner): boolean {
  const name = s.peek(NAME_IN_BRACKETS, s.at + 1);
  if (name === undefined) return false;
  const key = foldCase(name);
  if (staysText(key)) return false;
  const after = s.at + 1 + name.length;
  const builtin = COMMANDS.get(key);
  if (s.peek(CLOSING_BRACKET, after) !== undefined) {
    return builtin
      ? key === "pwd" || key === "argv" || key === "gets"
      : (s.options.known(key)?.takesNoArguments ?? false);
  }
  if (!builtin) return s.options.known(key) !== undefined;
  const subcommand = builtin.subcommands && s.peek(NEXT_BARE_WORD, after);
  return !subcommand || builtin.subcommands.has(subcommand.trim().toLowerCase());
}
