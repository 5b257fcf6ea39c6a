// Finds the PROCs that compiled code may call directly: those that are defined once, and before any call of them.
import { foldCase } from "../../runtime/values/value.js";
import type { ParsedFile } from "../syntax/parser.js";
import { hoistedProcs, type Program } from "../syntax/program.js";
import type { Block, ProcDefinition, TreeNode } from "../syntax/tree.js";
import { contains, walk } from "../syntax/walk.js";
import type { Scope } from "./model.js";
import { isEvaluation } from "./places.js";

/**
 * Follows the top level in order, noting which files have surely started. Each body is checked once, at the first
 * moment at which it may run: later moments can only have more files.
 */
class StartUp {
  private readonly program: Program;
  private readonly definitions: ReadonlyMap<string, readonly Scope[]>;
  private readonly direct: Map<string, Scope>;
  private readonly started = new Set<ParsedFile>();
  private readonly reached = new Set<ProcDefinition | ParsedFile>();
  private readonly queue: { readonly body: Block; readonly file: ParsedFile }[] = [];
  /** The started files whose PROCs have not all been checked. */
  private unchecked: ParsedFile[] = [];

  constructor(program: Program, definitions: ReadonlyMap<string, readonly Scope[]>, direct: Map<string, Scope>) {
    this.program = program;
    this.definitions = definitions;
    this.direct = direct;
  }

  follow(): void {
    this.run(this.program.files[0], true);
    // JavaScript may call any PROC once the top level has ended.
    this.unchecked = [...this.program.files];
    this.reachAll();
    this.drain();
  }

  private run(file: ParsedFile, isEntry: boolean): void {
    this.started.add(file);
    this.unchecked.push(file);
    let mayHaveReturned = false;
    for (const statement of file.body) {
      const command = statement.type === "command" ? statement.command : undefined;
      const sourced = command?.type === "source" ? this.program.sourced.get(command) : undefined;
      if (sourced && !mayHaveReturned && !this.started.has(sourced)) this.run(sourced, false);
      else {
        this.queue.push({ body: [statement], file });
        this.drain();
      }
      mayHaveReturned ||= !isEntry && contains(statement, (node) => node.type === "return");
    }
  }

  private drain(): void {
    for (let next = this.queue.pop(); next; next = this.queue.pop()) {
      const { body, file } = next;
      walk(body, (node) => this.check(node, file));
    }
  }

  private reach(owner: ProcDefinition | ParsedFile, file: ParsedFile): void {
    if (this.reached.has(owner)) return;
    this.reached.add(owner);
    this.queue.push({ body: owner.body, file });
    // When a file may start is not followed, so its PROCs count as running from now on.
    if (owner === file) for (const proc of file.procs) this.reach(proc, file);
  }

  private reachAll(): void {
    for (const file of this.unchecked.splice(0)) for (const proc of file.procs) this.reach(proc, file);
  }

  private check(node: TreeNode, file: ParsedFile): void {
    if (node.type === "call") {
      for (const target of this.definitions.get(node.key) ?? []) {
        if (target.file !== file && !this.started.has(target.file)) this.direct.delete(node.key);
        this.reach((target.written ?? target).proc as ProcDefinition, target.file);
      }
    } else if (isEvaluation(this.program, node) || (node.type === "builtin" && node.implementation.callsProcs)) {
      this.reachAll();
    } else if (node.type === "source") {
      const sourced = this.program.sourced.get(node) as ParsedFile;
      this.reach(sourced, sourced);
    }
  }
}

export function findDirectProcs(
  program: Program,
  definitions: ReadonlyMap<string, readonly Scope[]>,
): Map<string, Scope> {
  const direct = new Map<string, Scope>();
  for (const { key } of program.files.flatMap(hoistedProcs)) {
    const scopes = definitions.get(key) ?? [];
    if (scopes.length === 1) direct.set(key, scopes[0]);
  }
  for (const { commands } of program.modules.values()) for (const { name } of commands) direct.delete(foldCase(name));
  if (program.files.length > 1) new StartUp(program, definitions, direct).follow();
  return direct;
}
