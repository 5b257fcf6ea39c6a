// Binds the words of a command to the table of built-ins.
import { foldCase } from "../../runtime/values/value.js";
import type { Argument, Builtin, Param, Slot } from "../commands/builtin.js";
import { lappendByValue } from "../commands/collections.js";
import {
  COMMANDS,
  type Command,
  type Entry,
  missingSubcommand,
  REPLACEABLE,
  unknownSubcommand,
  wrongCount,
} from "../commands/table.js";
import { countHint } from "./count-hints.js";
import { parseExpression } from "./expressions.js";
import { isSocketExtension } from "./paths.js";
import type { Scanner } from "./scanner.js";
import type { Span } from "./source.js";
import { didYouMean } from "./suggest.js";
import type { Expression, Operand } from "./tree.js";
import { typographyIn } from "./typography.js";
import { joinParts, joinWords, literal, literalText, placeOf, variableOf, type Word } from "./word.js";

/** A command that is being bound. */
interface Site extends Span {
  readonly s: Scanner;
  readonly words: readonly Word[];
  readonly isStatement: boolean;
}

const valuesOf = (words: readonly Word[]): Expression[] => words.map((word) => word.value);

function failure({ start, end, words }: Site, code: string, message: string, hint?: string): Expression {
  return { type: "failure", start, end, code, message, hint, words: valuesOf(words) };
}

function invoke({ s, start, end, words, isStatement }: Site): Expression {
  s.findings.evaluates = true;
  return {
    type: "invoke",
    start,
    end,
    words: valuesOf(words),
    forms: words.map((word) => word.form).join(""),
    isStatement,
  };
}

function operandOf(slot: Slot, args: readonly Word[], span: Span): Operand {
  if ("constant" in slot) return { as: "constant", constant: slot.constant };
  if ("joined" in slot)
    return {
      as: "text",
      value: joinWords(
        slot.joined.map((at) => args[at].value),
        span,
      ),
    };
  return wordOperand(args[slot.word].value, slot.as);
}

function wordOperand(value: Expression, as: Param): Operand {
  if (as === "array") return { as, place: variableOf(value) };
  return as === "output" ? { as, place: placeOf(value) } : { as, value };
}

function argumentOf({ value, form }: Word): Argument {
  const isLiteral = form === "b" || form === "q";
  return { text: literalText(value), isLiteral, isBare: form === "b" };
}

function bindBuiltin(site: Site, row: Builtin, args: readonly Word[]): Expression {
  const { start, end } = site;
  site.s.findings.readsBodies ||= row.name === "INFO BODY";
  if (!row.arrange) {
    const { params = ["value"] } = row;
    const operands = args.map((word, at) => wordOperand(word.value, params[Math.min(at, params.length - 1)]));
    return { type: "builtin", start, end, row, implementation: row, operands };
  }
  const arrangement = row.arrange(args.map(argumentOf));
  if (arrangement === "undecided") return invoke(site);
  if ("error" in arrangement) return failure(site, "bad-option", arrangement.error, arrangement.hint);
  const implementation = arrangement.instead ? { ...row, ...arrangement.instead } : row;
  return {
    type: "builtin",
    start,
    end,
    row,
    implementation,
    operands: arrangement.slots.map((slot) => operandOf(slot, args, site)),
  };
}

export function isNativeExtension(path: string): boolean {
  return /\.(so|dll|dylib)(\.\d+)*$/i.test(path);
}

function bindLoad(site: Site, word: Word): Expression {
  const path = literalText(word.value);
  if (path === undefined) return failure(site, "bad-load", "LOAD needs a literal path");
  if (isNativeExtension(path) && !isSocketExtension(path)) {
    const hint = "write the commands as functions that a JavaScript module exports";
    return failure(site, "bad-load", `couldn't load "${path}": native extensions are not supported`, hint);
  }
  const load = { type: "load", start: site.start, end: site.end, path } as const;
  site.s.findings.loads.push(load);
  return load;
}

function bindForm(site: Site, name: string, args: readonly Word[]): Expression {
  const { s, start, end } = site;
  if (name === "EXPR") return parseExpression(s, args, site, false);
  const values = valuesOf(args);
  const [first, second] = values;
  switch (name) {
    case "SET":
      return second
        ? { type: "set", start, end, place: placeOf(first), value: second }
        : { type: "read", start, end, place: placeOf(first) };
    case "INCR":
      return {
        type: "incr",
        start,
        end,
        place: placeOf(first),
        amount: second ?? literal("1", { start: end, end }, true),
      };
    case "APPEND":
      return { type: "append", start, end, place: placeOf(first), suffix: joinParts(values.slice(1), site) };
    case "LAPPEND":
      if (!site.isStatement && args[0].form !== "b" && args[0].form !== "s")
        return bindBuiltin(site, lappendByValue, args);
      return { type: "lappend", start, end, place: placeOf(first), items: values.slice(1) };
    case "UNSET":
      return { type: "unset", start, end, places: values.map(placeOf) };
    case "GLOBAL":
      return { type: "global", start, end, places: values.map(variableOf) };
    case "INFO EXISTS":
      return { type: "exists", start, end, place: placeOf(first) };
    case "EVAL":
      s.findings.evaluates = true;
      return { type: "eval", start, end, text: joinWords(values, site) };
    case "SOURCE": {
      const source = { type: "source", start, end, path: first } as const;
      s.findings.sources.push(source);
      s.findings.usesSourceResult ||= !site.isStatement;
      return source;
    }
    case "LOAD":
      return bindLoad(site, args[0]);
    default:
      return failure(site, "misplaced-command", `${name} must be written out: its name cannot be quoted or computed`);
  }
}

function bindEntry(site: Site, entry: Entry, args: readonly Word[]): Expression {
  if (args.length < entry.min || args.length > entry.max) {
    return failure(site, "wrong-argument-count", wrongCount(entry, args.length), countHint(site.s.text, entry, args));
  }
  return "run" in entry.row ? bindBuiltin(site, entry.row, args) : bindForm(site, entry.row.name, args);
}

function bindSubcommand(site: Site, command: Command): Expression {
  if (site.words.length < 2) return failure(site, "wrong-argument-count", missingSubcommand(command));
  const name = literalText(site.words[1].value);
  if (name === undefined) return invoke(site);
  const entry = command.subcommands?.get(name.toLowerCase());
  if (entry) return bindEntry(site, entry, site.words.slice(2));
  const near = didYouMean(
    name,
    [...(command.subcommands?.keys() ?? [])].map((key) => key.toUpperCase()),
  );
  const hint = [near, command.name === "ARRAY" && "INCR and VALUE are options too"].filter(Boolean).join(" ");
  return failure(site, "unknown-subcommand", unknownSubcommand(command, name), hint || undefined);
}

/** Reports the habits of other languages and of word processors in a command's name. */
function checkUnknownName({ s, words }: Site, name: string, key: string): void {
  const odd = words[0].form === "b" ? typographyIn(name, words[0].start, false) : undefined;
  if (odd) s.error(odd, odd.code, odd.message, odd.hint);
  else if (key === "call" && words.length > 1 && words[0].form === "b" && !s.options.known(key)) {
    const hint = `call a PROC by its name alone: ${s.text.slice(words[1].start, words[1].end)} …`;
    s.error(words[0], "foreign-syntax", "BCL has no CALL", hint);
  }
}

export function bindCommand(
  s: Scanner,
  words: readonly Word[],
  { start, end }: Span,
  isStatement: boolean,
): Expression {
  const site: Site = { s, start, end, words, isStatement };
  const name = literalText(words[0].value);
  if (name === undefined) return invoke(site);
  const key = foldCase(name);
  const command = REPLACEABLE.has(key) && s.options.known(key) ? undefined : COMMANDS.get(key);
  if (command) return command.entry ? bindEntry(site, command.entry, words.slice(1)) : bindSubcommand(site, command);
  checkUnknownName(site, name, key);
  return { type: "call", start, end, name, key, args: valuesOf(words.slice(1)) };
}
