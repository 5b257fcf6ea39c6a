import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { runInNewContext } from "node:vm";
import { nodeHost } from "../../runtime/hosts/node/index.js";
import { nodeOutput } from "../../runtime/hosts/node/stdio.js";
import { errorCode } from "../../runtime/hosts/node/system.js";
import { optionsFor } from "../node/project.js";
import { printError, printOutput, STDIN_NAME } from "../node/terminal.js";
import { Session } from "./repl-session.js";
import type { RunFlags } from "./run.js";

const HISTORY_SIZE = 1000;
const historyPath = (): string => process.env.BCL_HISTORY ?? join(homedir(), ".bcl_history");

/** The file has one line for each entry, oldest first. The REPL works without it. */
function readHistory(): string[] {
  try {
    return readFileSync(historyPath(), "utf8").split("\n").filter(Boolean).reverse();
  } catch {
    return [];
  }
}

function writeHistory(history: readonly string[]): void {
  try {
    writeFileSync(historyPath(), `${history.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // A home that cannot be written only costs the history.
  }
}

/** Ctrl+C stops the code and not the REPL. */
function runInterruptibly(session: Session, text: string): number | undefined {
  try {
    return runInNewContext("run()", { run: () => session.run(text) }, { breakOnSigint: true });
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    printError("\ninterrupted");
    return undefined;
  }
}

export function startRepl(flags: RunFlags): void {
  const { compat = false } = optionsFor(STDIN_NAME, flags);
  const session = new Session({ ...nodeHost(), ...nodeOutput(), argv: [] }, compat);
  const { stdin: input, stdout: output } = process;
  // Without a reader for its prompts the REPL is of no use.
  output.on("error", () => lines.close());
  const lines = createInterface({
    input,
    output,
    history: readHistory(),
    historySize: HISTORY_SIZE,
    completer: (line: string) => session.complete(line),
  });
  let pending: string[] = [];
  let isClosed = false;
  const prompt = (): void => {
    lines.setPrompt(pending.length > 0 ? "...> " : "bcl> ");
    lines.prompt();
  };
  lines.on("history", writeHistory);
  lines.on("close", () => {
    isClosed = true;
    input.destroy();
  });
  lines.on("SIGINT", () => {
    pending = [];
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    printOutput("\n(EXIT or Ctrl+D leaves)\n");
    prompt();
  });
  lines.on("line", (line) => {
    if (isClosed) return;
    pending.push(line);
    const text = pending.join("\n");
    if (session.isUnfinished(text)) return prompt();
    pending = [];
    // GETS and EXEC need the terminal as a shell leaves it.
    const wasRaw = input.isRaw;
    input.setRawMode(false);
    const status = runInterruptibly(session, text);
    input.setRawMode(wasRaw);
    if (status === undefined) return prompt();
    process.exitCode = status & 0xff;
    lines.close();
  });
  printOutput("BCL. Tab completes; EXIT or Ctrl+D leaves.\n");
  prompt();
}
