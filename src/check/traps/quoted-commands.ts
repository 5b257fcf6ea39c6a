// In double quotes, a bracket before anything but a command's name is text, so a misspelt command prints as it stands.
// Prose in brackets is common, so a warning needs both a near name and words that look like arguments.
import { foldCase } from "../../../runtime/values/value.js";
import type { Analysis } from "../../analysis/model.js";
import { COMMANDS, type Command } from "../../commands/table.js";
import { staysText } from "../../syntax/quoted-brackets.js";
import { nearest } from "../../syntax/suggest.js";
import type { Reporter } from "../reporter.js";

/** Looking for a near name takes time in proportion to the number of PROCs. */
const MOST_SEARCHES = 200;
/** Labels in logs and usage texts that are a letter or two from a built-in. */
const LABELS = /^(arg|exp|get|put|index|range|ready|reader|loader|closer|forma[lt]\w*|global\w*|[a-z]+ed)$/i;
const ONLY_IN_TCL = /^(lreverse|lassign|lset|lrepeat|lmap|dict|subst)$/;

interface Bracketed {
  readonly name: string;
  /** The word after the name, and all that follows that. */
  readonly next: string;
  readonly rest: string;
}

interface Slip {
  readonly hint: string;
  readonly isInSubcommand?: boolean;
}

const isCapitals = (word: string): boolean => word === word.toUpperCase();
const substitutes = (text: string): boolean => /(?<!\\)[$[]/.test(text);
const lettersOf = (word: string): string => [...foldCase(word)].sort().join("");

function subcommandSlip(command: Command, { name, next, rest }: Bracketed): Slip | undefined {
  const names = [...(command.subcommands?.keys() ?? [])].map((key) => key.toUpperCase());
  if (names.length === 0 || !/^\w+$/.test(next)) return undefined;
  const near = nearest(next, names);
  const isShuffled = near !== undefined && rest !== "" && lettersOf(near) === lettersOf(next);
  if (!isShuffled && !substitutes(rest) && !(isCapitals(name) && isCapitals(next))) return undefined;
  if (near) return { hint: `did you mean ${command.name} ${near}?`, isInSubcommand: true };
  // FILE, INFO and EVENT start many a label.
  if (rest === "" || (command.name !== "STRING" && command.name !== "ARRAY")) return undefined;
  const longer = next.length > 2 && names.find((each) => each.includes(next.toUpperCase()));
  const hint = longer ? `did you mean ${command.name} ${longer}?` : `${command.name} has ${names.sort().join(", ")}`;
  return { hint, isInSubcommand: true };
}

class Speller {
  private readonly analysis: Analysis;
  private readonly names: readonly string[];
  private readonly found = new Map<string, string | undefined>();

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    const builtins = [...COMMANDS].filter(([key]) => !staysText(key));
    this.names = [
      ...[...analysis.procs.keys()].map(({ name }) => name),
      ...analysis.options.commands,
      ...builtins.map(([, { name }]) => name),
    ];
  }

  slipIn(words: Bracketed): Slip | undefined {
    const { name, next, rest } = words;
    const key = foldCase(name);
    const command = COMMANDS.get(key);
    if (command) return subcommandSlip(command, words);
    if (name.length < 3 || this.analysis.program.known.has(key) || this.analysis.options.commands.has(key)) return;
    if (ONLY_IN_TCL.test(key) && substitutes(next + rest)) return { hint: `BCL has no ${name}: write a PROC for it` };
    if (!this.found.has(key) && this.found.size < MOST_SEARCHES) this.found.set(key, nearest(name, this.names));
    const near = this.found.get(key);
    return near && this.isSlipFor(near, words) ? { hint: `did you mean ${near}?` } : undefined;
  }

  private isSlipFor(near: string, { name, next, rest }: Bracketed): boolean {
    const [key, nearKey] = [foldCase(name), foldCase(near)];
    const builtin = COMMANDS.get(nearKey);
    if (builtin?.subcommands) return builtin.subcommands.has(next.toLowerCase());
    const isCompound = /_|\p{Ll}\p{Lu}/u.test(name);
    const isShuffled = lettersOf(name) === lettersOf(near);
    const [shorter, longer] = key.length < nearKey.length ? [key, nearKey] : [nearKey, key];
    const isInflected = longer.startsWith(shorter) && /^([srd\d]|..)$/.test(longer.slice(shorter.length));
    const isOtherWord = builtin
      ? LABELS.test(name) || near.length < 4 || (!isCapitals(name) && nearKey === `l${key}`)
      : isCapitals(name) !== isCapitals(near) || key[0] !== nearKey[0];
    if (!isCompound && !isShuffled && (isInflected || isOtherWord)) return false;
    const isDistinct = isCompound || isShuffled || name.length >= 6;
    if (next === "") return isDistinct && this.analysis.program.known.get(nearKey)?.takesNoArguments === true;
    if (!isDistinct && name.length === near.length) return false;
    const [callee] = this.analysis.definitions.get(nearKey) ?? [];
    const fitsProc = callee?.proc?.params.length === (next + rest).split(/\s+/).length;
    if (fitsProc && (isShuffled || (isDistinct && name.length !== near.length))) return true;
    return substitutes(next + rest) || /^[-\d"'%]/.test(next) || isCompound || (isDistinct && isCapitals(name));
  }
}

export function lintQuotedCommands(analysis: Analysis, reporter: Reporter): void {
  const bracketed = /\[([\p{L}_][\p{L}\p{Nd}_]*)(?:([ \t]+)([^\s\]]+)([^\]\n]{0,200}))?\]/uy;
  let speller: Speller | undefined;
  for (const file of analysis.program.files) {
    for (const bracket of file.textBrackets) {
      bracketed.lastIndex = bracket;
      const [, name, space = "", next = "", rest = ""] = bracketed.exec(file.source.text) ?? [];
      if (name === undefined) continue;
      speller ??= new Speller(analysis);
      const slip = speller.slipIn({ name, next, rest });
      if (!slip) continue;
      const written = slip.isInSubcommand ? name + space + next : name;
      const site = { file, start: bracket + 1, end: bracket + 1 + written.length };
      const message = `there is no command "${written}", so these brackets stay as text`;
      reporter.warn(site, "command-as-text", message, { hint: slip.hint });
    }
  }
}
