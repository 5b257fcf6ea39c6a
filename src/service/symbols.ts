// Decides which occurrences mean the same thing.
import { isWrite, type Use } from "../analysis/places.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { ProcDefinition } from "../syntax/tree.js";
import type { WrittenType } from "./declared.js";
import { type Occurrence, occurrencesIn } from "./occurrences.js";
import { memoized, procAround, type Survey, touches, type View } from "./survey.js";

/** A variable, a PROC or a type. */
export interface Entity {
  readonly kind: Occurrence["kind"];
  /** In the order of the program's files, and of their text. */
  readonly occurrences: Occurrence[];
  isGlobal: boolean;
}

/** Where a name is looked up: in a PROC, or in one of the program's own tables. */
type Namespace = ProcDefinition | "globals" | "proc" | "type";

/** One name in one namespace. Those that GLOBAL or SOURCE tie together share a root. */
interface Slot {
  root?: Slot;
  entity?: Entity;
}

function rootOf(slot: Slot): Slot {
  let root = slot;
  while (root.root) root = root.root;
  return root;
}

export function setsVariable({ role }: Occurrence): boolean {
  return role === "array" || isWrite(role as Use);
}

/** Whether a write stands in its PROC's outermost block, and does not read the old value as `SET n [EXPR $n + 1]` does. */
function isSureWrite(all: readonly Occurrence[], at: number): boolean {
  const { proc, file, start, key } = all[at];
  const statement = proc?.body.find((each) => touches(each, start));
  const head = statement?.type === "foreach" ? statement.list : statement;
  if (!head || (statement?.type === "foreach" ? statement.place.start !== start : statement?.type !== "command"))
    return false;
  for (let next = at + 1; all[next]?.file === file && all[next].start < head.end; next++)
    if (all[next].key === key) return false;
  return true;
}

class Symbols {
  private readonly survey: Survey;
  private readonly slots = new Map<Namespace, Map<string, Slot>>();
  /** The scopes in which each file's top level runs. */
  private readonly hosts = new Map<ParsedFile, Set<Namespace>>();
  private readonly entities = new Map<Occurrence, Entity>();

  constructor(survey: Survey) {
    this.survey = survey;
    this.findHosts();
    const all = survey.files.flatMap(occurrencesIn);
    const slots = all.map((occurrence) => {
      const homes = this.homesOf(occurrence);
      return this.tie(occurrence.role === "link" ? ["globals", ...homes] : homes, occurrence.key);
    });
    if (survey.options.compat) this.tieFallbacks(all);
    all.forEach((occurrence, at) => {
      const root = rootOf(slots[at]);
      root.entity ??= { kind: occurrence.kind, occurrences: [], isGlobal: false };
      root.entity.occurrences.push(occurrence);
      this.entities.set(occurrence, root.entity);
    });
    for (const global of this.entitiesIn("globals")) global.isGlobal = true;
  }

  private findHosts(): void {
    const { files, program } = this.survey;
    const run = (file: Survey["files"][number], host: Namespace): void => {
      const hosts = this.hosts.get(file) ?? new Set();
      if (hosts.has(host)) return;
      this.hosts.set(file, hosts.add(host));
      for (const command of file.sources) {
        const sourced = program.sourced.get(command) as typeof file | undefined;
        if (sourced) run(sourced, procAround(file, command.start) ?? host);
      }
    };
    run(files[0], "globals");
  }

  private homesOf({ kind, proc, signed, file }: Occurrence): Namespace[] {
    if (kind !== "variable") return [kind];
    if (signed !== undefined)
      return this.survey.files.flatMap(({ procs }) => procs.filter(({ key }) => key === signed));
    return proc ? [proc] : [...(this.hosts.get(file) ?? [])];
  }

  private tie(homes: readonly Namespace[], key: string): Slot {
    const [first = {}, ...others] = homes.map((home) => {
      const slots = this.slots.get(home) ?? new Map<string, Slot>();
      const slot = slots.get(key) ?? {};
      this.slots.set(home, slots.set(key, slot));
      return rootOf(slot);
    });
    for (const other of others) if (other !== first) other.root = first;
    return first;
  }

  /** Under `compat`, a PROC's variable is the global of its name unless the PROC surely sets it first, and keeps it. */
  private tieFallbacks(all: readonly Occurrence[]): void {
    const settled = new Set<Slot>();
    all.forEach(({ kind, proc, key, role }, at) => {
      const slot = kind === "variable" && proc && this.slots.get(proc)?.get(key);
      if (!slot || proc.params.some((param) => param.key === key)) return;
      const mayFallBack = role === "unset" || (/^(read|update|exists)$/.test(role) && !settled.has(slot));
      if (mayFallBack && this.slots.get("globals")?.has(key)) this.tie(["globals", proc], key);
      else if (role === "write" && !settled.has(slot) && isSureWrite(all, at)) settled.add(slot);
    });
  }

  entityOf(occurrence: Occurrence): Entity {
    return this.entities.get(occurrence) as Entity;
  }

  entitiesIn(namespace: Namespace): Entity[] {
    return [...(this.slots.get(namespace)?.values() ?? [])].flatMap((slot) => rootOf(slot).entity ?? []);
  }

  /** The variables that a `$` can reach at an offset. */
  variablesAt(file: View["file"], offset: number): Entity[] {
    const proc = procAround(file, offset);
    const homes: Namespace[] = proc ? [proc] : [...(this.hosts.get(file) ?? [])];
    if (this.survey.options.compat) homes.push("globals");
    const variables = homes.flatMap((home) => this.entitiesIn(home));
    return [...new Map(variables.reverse().map((each) => [each.occurrences[0].key, each])).values()].reverse();
  }
}

export const symbolsOf: (survey: Survey) => Symbols = memoized((survey) => new Symbols(survey));

/** The name that the cursor touches. A variable's `$` counts as a part of it. */
export function occurrenceAt({ file }: View, offset: number): Occurrence | undefined {
  const lead = /^(\$\{?|@)/.exec(file.source.text.slice(offset, offset + 2))?.[0].length ?? 0;
  const all = occurrencesIn(file);
  return all.find(({ start }) => start === offset + lead) ?? all.find((each) => touches(each, offset));
}

export function declaredType({ occurrences }: Entity): WrittenType | undefined {
  return occurrences.find(({ declared }) => declared)?.declared;
}

/** Where a PROC or a type is defined, and where a variable is a parameter or is first set. */
export function definitionsOf({ kind, occurrences, isGlobal }: Entity): Occurrence[] {
  const defined = occurrences.filter(({ role }) => role === "definition");
  if (defined.length > 0) return defined;
  const writes = occurrences.filter(setsVariable);
  const first =
    writes.find(({ proc }) => isGlobal && !proc) ??
    writes[0] ??
    occurrences.find(({ role }) => role === "declaration" || (kind === "variable" && role === "link"));
  return first ? [first] : [];
}
