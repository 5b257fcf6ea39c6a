// The command line's grammar. Each verb's code is loaded only when it runs.
import { isatty } from "node:tty";
import { pathToFileURL } from "node:url";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { MILLISECONDS } from "../node/options.js";
import { distPath } from "../node/package.js";
import { printError, printOutput } from "../node/terminal.js";
import type { BuildFlags } from "./build-plan.js";
import type { CheckFlags } from "./check.js";
import type { FormatFlags } from "./fmt.js";
import { type Invocation, type RunFlags, runFile, runText } from "./run.js";
import type { TypesFlags } from "./types.js";

function withCompat(command: Command): Command {
  return command
    .option("--compat", "accept the habits of the C interpreter")
    .option("--no-compat", "do not, though package.json says so");
}

function milliseconds(text: string): unknown {
  const value = MILLISECONDS.read(text);
  if (!MILLISECONDS.accepts(value)) throw new InvalidArgumentError(`It must be ${MILLISECONDS.expected}.`);
  return value;
}

function withCodeOptions(command: Command): Command {
  return command
    .option("--debug", "build for a debugger: no optimisation, and readable values")
    .option("--no-debug", "optimise, even under a debugger")
    .option(
      "--time-limit <milliseconds>",
      "how long the top level, and each call from JavaScript, may take",
      milliseconds,
    );
}

function withRunOptions(command: Command): Command {
  return withCodeOptions(withCompat(command.option("-e, --eval <code>", "run this code instead of a file")));
}

function namesOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value: string, before: string[] = []) => [
    ...before,
    ...value.split(","),
  ]);
}

function withSourceOptions(command: Command): Command {
  return withCompat(command).addOption(
    namesOption("--commands <names>", "commands that JavaScript supplies, separated by commas"),
  );
}

function withModuleOptions(command: Command): Command {
  return withSourceOptions(command)
    .option("--async", "make the PROCs that can wait async functions")
    .addOption(
      namesOption("--async-commands <names>", "JavaScript commands that return promises").implies({ async: true }),
    )
    .option("--lazy", "run the top level at the first use of an export, not on import");
}

/** Editors add these when they start a language server. */
function withClientOptions(command: Command): Command {
  return command.addOption(new Option("--stdio").hideHelp()).addOption(new Option("--clientProcessId <id>").hideHelp());
}

export async function runVerb(args: readonly string[], invocation: Invocation): Promise<void> {
  const run = async (file: string | undefined, flags: RunFlags & { eval?: string }): Promise<void> => {
    if (flags.eval === undefined && file === undefined && isatty(0))
      return (await import("./repl.js")).startRepl(flags);
    const settings = { ...flags, ...invocation };
    return flags.eval === undefined ? runFile(file ?? "-", settings) : runText(flags.eval, "<command line>", settings);
  };
  // Importing the server starts it.
  const serve = async (): Promise<void> => void (await invocation.importer(pathToFileURL(distPath("lsp.js")).href));
  const bcl = withClientOptions(withRunOptions(new Command("bcl")))
    .description("Runs BCL, and compiles it to JavaScript. Without a file it opens a REPL, or runs what is piped in.")
    .version(manifest.version, "-v, --version")
    .configureOutput({ writeOut: printOutput, writeErr: (text) => printError(text.replace(/\n$/, "")) })
    .showHelpAfterError("(bcl --help lists the options)")
    .enablePositionalOptions()
    .helpCommand(true)
    .argument("[file]", "the program to run, or - for standard input")
    .argument("[args...]", "its arguments")
    .option("--lsp", "the same as bcl lsp, even beside a file of that name")
    .action((file: string | undefined, _: unknown, flags: RunFlags & { lsp?: boolean }) =>
      flags.lsp ? serve() : run(file, flags),
    );
  const flagsOf = <Flags extends object>(command: Command): Flags =>
    command.optsWithGlobals<Flags & Record<string, unknown>>();

  const runCommand = withRunOptions(bcl.command("run"))
    .description("run a program; everything after the file is its own")
    .argument("[file]", "the program, or - for standard input")
    .argument("[args...]", "its arguments")
    .action(async (file: string | undefined) => {
      const flags = flagsOf<RunFlags & { eval?: string }>(runCommand);
      if (file === undefined && flags.eval === undefined) runCommand.error("error: missing required argument 'file'");
      await run(file, flags);
    });

  const build: Command = withCodeOptions(withModuleOptions(bcl.command("build")))
    .description("compile programs to JavaScript")
    .argument("<files...>", "the programs, or - for standard input")
    .addOption(
      new Option("-o, --output <file>", "where to write one program, or - for standard output").conflicts("outDir"),
    )
    .option("--out-dir <directory>", "where to write; the default is beside each source")
    .addOption(
      new Option("--source-map <kind>", "the default is external, or inline on standard output").choices([
        "external",
        "inline",
        "none",
      ]),
    )
    .option("--bundle", "write one self-contained file, with only the runtime that it uses")
    .addOption(
      new Option(
        "--format <format>",
        "the default is what Node expects where the file goes; iife is a bundle for a page",
      ).choices(["esm", "cjs", "iife"]),
    )
    .option("--global-name <name>", "the variable that holds an iife's exports")
    .option("--dts", "also write TypeScript declarations")
    .option("--watch", "build again whenever a source changes")
    .action(async (files: string[]) => (await import("./build.js")).build(files, flagsOf<BuildFlags>(build)));

  const check: Command = withSourceOptions(bcl.command("check"))
    .description("find mistakes without running anything")
    .argument("<paths...>", "files, or folders of .bcl and .blb files")
    .option("--json", "print the diagnostics as JSON")
    .option("--deny-warnings", "fail on any warning")
    .action(async (paths: string[]) => (await import("./check.js")).check(paths, flagsOf<CheckFlags>(check)));

  const types: Command = withModuleOptions(bcl.command("types"))
    .description("write FILE.d.ts beside each file, for importing it through a plugin")
    .argument("<paths...>", "files, folders of .bcl and .blb files, or - for standard input")
    .option("-o, --output <file>", "where to write the declarations of one program, or - for standard output")
    .option("--nodenext", "name them NAME.d.bcl.ts, as TypeScript's nodenext resolution wants")
    .action(async (paths: string[]) => (await import("./types.js")).writeTypes(paths, flagsOf<TypesFlags>(types)));

  const fmt: Command = withSourceOptions(bcl.command("fmt"))
    .description("indent blocks and tidy white space")
    .argument("<paths...>", "files, folders of .bcl and .blb files, or - for standard input")
    .option("--check", "change nothing; fail if a file is not formatted")
    .action(async (paths: string[]) => (await import("./fmt.js")).formatFiles(paths, flagsOf<FormatFlags>(fmt)));

  withClientOptions(bcl.command("lsp")).description("serve an editor over standard input and output").action(serve);

  await bcl.parseAsync(args, { from: "user" });
}
