import { statOf } from "../node/files.js";

const OTHER_VERBS: ReadonlySet<string> = new Set(["build", "check", "types", "help"]);
/** A script of such a name still runs, as it did before there was the verb. */
const YIELDING_VERBS: ReadonlySet<string> = new Set(["fmt", "lsp"]);

export interface SplitArguments {
  readonly own: readonly string[];
  /** Everything after FILE, or after the code of `-e`. */
  readonly scriptArguments: readonly string[];
  /** Set for `bcl FILE` and `bcl run FILE` without options. */
  readonly plainFile?: string;
}

export function splitArguments(args: readonly string[]): SplitArguments {
  let hasVerb = false;
  for (let at = 0; at < args.length; at++) {
    const arg = args[at];
    const takesNext = arg === "-e" || arg === "--eval" || arg === "--";
    if (!hasVerb && (OTHER_VERBS.has(arg) || arg === "--lsp")) break;
    if (!hasVerb && YIELDING_VERBS.has(arg)) {
      if (!statOf(arg)?.isFile()) break;
      return splitArguments(args.toSpliced(at, 0, "run"));
    }
    if (!hasVerb && arg === "run") hasVerb = true;
    else if (arg === "--time-limit") at++;
    else if (takesNext || arg === "-" || !arg.startsWith("-") || arg.startsWith("--eval=")) {
      const end = at + (takesNext ? 2 : 1);
      const isPlain = at === (hasVerb ? 1 : 0) && !arg.startsWith("-");
      return { own: args.slice(0, end), scriptArguments: args.slice(end), plainFile: isPlain ? arg : undefined };
    }
  }
  return { own: args, scriptArguments: [] };
}
