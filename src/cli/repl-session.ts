// What the REPL does with lines, apart from the terminal.
import { type Context, createContext } from "../../runtime/context.js";
import { toBclError } from "../../runtime/errors.js";
import type { Host } from "../../runtime/hosts/host.js";
import { addGlobalHint } from "../../runtime/hosts/node/launch.js";
import { guarded } from "../../runtime/module/guard.js";
import { EVAL_FILE, errorReport } from "../../runtime/report.js";
import { foldCase, toText, type Value } from "../../runtime/values/value.js";
import { globalFrame } from "../../runtime/variables/frame.js";
import { storageExists } from "../../runtime/variables/globals.js";
import { builtinNames, CLOSERS, COMMANDS } from "../commands/table.js";
import { evaluation, linkEvaluator } from "../eval/index.js";
import { parse } from "../syntax/parser.js";
import { Source } from "../syntax/source.js";

const UNFINISHED: ReadonlySet<string> = new Set(["unclosed-block", "unclosed-quote", "unclosed-bracket"]);
const KEYWORDS = ["THEN", "DO", "WITH", "STEP", ...[...CLOSERS].map((word) => word.toUpperCase())];

export class Session {
  private readonly bcl: Context;
  private isAtLineStart = true;

  constructor(host: Host, compat: boolean) {
    const write: Host["write"] = (text, stream) => {
      if (text !== "") this.isAtLineStart = text.endsWith("\n");
      host.write?.(text, stream);
    };
    this.bcl = createContext({ ...host, write }, compat);
    linkEvaluator(this.bcl, {});
  }

  /** Whether more lines could complete this text. */
  isUnfinished(text: string): boolean {
    const known = (key: string): { takesNoArguments: boolean } | undefined =>
      this.bcl.procs.get(key) && { takesNoArguments: true };
    const { errors } = parse(new Source(EVAL_FILE, text), { compat: this.bcl.compat, known });
    return /(?<!\\)(\\\\)*\\$/.test(text) || errors.some(({ code }) => UNFINISHED.has(code));
  }

  /** Runs text and prints its result or its error. Returns the status if it was EXIT. */
  run(text: string): number | undefined {
    const { bcl } = this;
    try {
      const result = toText(guarded(bcl, () => evaluation(globalFrame(bcl), "", text)(), addGlobalHint) as Value);
      this.print(result && `${result}\n`, "stdout");
    } catch (thrown) {
      const error = toBclError(thrown);
      if (error.exitCode !== undefined) return error.exitCode;
      this.print(errorReport(error), "stderr");
    }
    return undefined;
  }

  /** Ends a partial line first, which the next prompt would otherwise erase. */
  private print(text: string, stream: "stdout" | "stderr"): void {
    const { host } = this.bcl;
    if (!this.isAtLineStart) host.write?.("\n", "stdout");
    host.write?.(text, stream);
    host.flush?.();
  }

  /** The completions of a line's last word, and that word. */
  complete(line: string): [string[], string] {
    const [, previous = "", dollar, word] = /(?:([^\s["]+)\s+)?(\$?)([^\s[$"(]*)$/.exec(line) as RegExpExecArray;
    const variables = [...this.bcl.globals.values()].filter(storageExists).map(({ name }) => name);
    const subcommands = COMMANDS.get(foldCase(previous))?.subcommands;
    const commands = [...builtinNames(), ...KEYWORDS, ...[...this.bcl.procs.values()].map(({ name }) => name)];
    let names = previous === "" ? commands : [...variables, ...commands];
    if (dollar) names = variables;
    else if (subcommands) names = [...subcommands.keys()].map((name) => name.toUpperCase());
    // Names ignore case, so what was typed is kept, and a word in lower case goes on in lower case.
    const ending = (name: string): string =>
      (/^[a-z]+$/.test(word) && name === name.toUpperCase() ? name.toLowerCase() : name).slice(word.length);
    const matches = names
      .filter((name) => foldCase(name).startsWith(foldCase(word)))
      .map((name) => word + ending(name));
    return [[...new Set(matches)].sort(), word];
  }
}
