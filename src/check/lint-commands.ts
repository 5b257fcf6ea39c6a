// Warnings about commands: those that must fail, and those that can never run.

import { arityProblem } from "../../runtime/procs.js";
import { foldCase } from "../../runtime/values/value.js";
import type { Analysis } from "../analysis/model.js";
import { builtinNames, REPLACEABLE } from "../commands/table.js";
import type { ParsedFile } from "../syntax/parser.js";
import { didYouMean } from "../syntax/suggest.js";
import {
  type Block,
  type BuiltinCall,
  type Call,
  type Expression,
  type ProcDefinition,
  parameterNames,
} from "../syntax/tree.js";
import { blocksOf, mayComplete, walk } from "../syntax/walk.js";
import { type Reporter, siteOf } from "./reporter.js";
import { writtenItems } from "./written-lists.js";

const OTHER_LANGUAGES = new Map([
  ["print", "PUTS"],
  ["echo", "PUTS"],
  ["let", "SET"],
  ["input", "GETS"],
  ["sleep", "AFTER"],
  ["include", "SOURCE"],
]);

class CommandLint {
  private readonly analysis: Analysis;
  private readonly reporter: Reporter;
  private readonly file: ParsedFile;

  constructor(analysis: Analysis, reporter: Reporter, file: ParsedFile) {
    this.analysis = analysis;
    this.reporter = reporter;
    this.file = file;
  }

  run(): void {
    this.reachability(this.file.body);
    for (const { body } of [this.file, ...this.file.procs]) {
      walk(body, (node) => {
        if (node.type === "call") this.call(node);
        else if (node.type === "failure") this.mustFail(node, node.code, node.message, node.hint);
        else if (node.type === "builtin" && node.row.name === "ARRAY SET") this.arraySet(node);
        else if (node.type === "load" && !this.analysis.program.modules.has(node)) {
          this.mustFail(
            node,
            "bad-load",
            `couldn't load "${node.path}": no such file or directory`,
            "the path starts at this file, or at the working directory",
          );
        } else for (const block of blocksOf(node)) this.reachability(block);
      });
    }
  }

  private mustFail(node: Expression, code: string, message: string, hint?: string): void {
    this.reporter.warn(siteOf(this.file, node), code, message, { hint, mustFail: true });
  }

  private call(node: Call): void {
    const { program, options, definitions, mayReplaceProcs, procs } = this.analysis;
    if (mayReplaceProcs || options.commands.has(node.key) || REPLACEABLE.has(node.key)) return;
    if (!program.known.has(node.key)) {
      const names = (): string[] => [...[...procs.keys()].map(({ name }) => name), ...builtinNames(), "ELSEIF"];
      const meant = OTHER_LANGUAGES.get(node.key);
      const near = this.reporter.maySuggest ? didYouMean(node.name, names()) : undefined;
      const hint =
        near ??
        (meant
          ? `did you mean ${meant}?`
          : "define it with PROC; if JavaScript supplies it, name it in the commands option");
      this.mustFail(node, "unknown-command", `invalid command name "${node.name}"`, hint);
      return;
    }
    const scopes = definitions.get(node.key) ?? [];
    const problems = scopes.map(({ proc }) =>
      arityProblem(
        { name: proc?.name ?? "", params: parameterNames(proc as ProcDefinition) },
        node.args.length,
        options.compat,
      ),
    );
    const isLoaded = [...program.modules.values()].some(({ commands }) =>
      commands.some(({ name }) => foldCase(name) === node.key),
    );
    if (isLoaded || !problems[0] || problems.includes(undefined)) return;
    const related = {
      ...siteOf(scopes[0].file, (scopes[0].proc as ProcDefinition).nameSpan),
      message: "it is defined here",
    };
    this.reporter.warn(siteOf(this.file, node), "wrong-argument-count", problems[0], { related, mustFail: true });
  }

  private arraySet({ operands: [, operand] }: BuiltinCall): void {
    if (!("value" in operand)) return;
    const length = writtenItems(operand.value)?.length ?? 0;
    if (length % 2 === 0) return;
    const hint = `it has ${length}: give each key a value, and put braces around a value with spaces`;
    this.mustFail(operand.value, "odd-array-list", "ARRAY SET: list must have an even number of elements", hint);
  }

  private reachability(block: Block): void {
    const last = block.findIndex((statement) => !mayComplete([statement]));
    // A file's PROCs exist from its start, wherever they stand.
    const dead =
      last < 0 ? undefined : block.slice(last + 1).find(({ type }) => type !== "proc" || block !== this.file.body);
    if (!dead) return;
    const related = { ...siteOf(this.file, block[last]), message: "control never gets past this" };
    this.reporter.warn(siteOf(this.file, dead), "unreachable", "this command can never run", { related });
  }
}

export function lintCommands(analysis: Analysis, reporter: Reporter): void {
  for (const file of analysis.program.files) new CommandLint(analysis, reporter, file).run();
}
