// A PROC that is given globals or PROCs by name, rewritten so that it needs no frame.
import type { Call, Expression, NamedPlace, ProcDefinition, Read, Statement } from "../../syntax/tree.js";

/** How the key starts of a variable that holds a hole's value. No folded name has capitals. */
export const HELD_HOLE = "HOLE ";

export type ScalarRead = Read & { readonly place: NamedPlace };

export function isScalarRead(node: Expression): node is ScalarRead {
  return node.type === "read" && node.place.type === "named" && !node.place.index;
}

/** A global whose name is made of written text and parameters. */
export interface Link {
  readonly key: string;
  readonly name: Expression;
}

/** An EVAL whose command now stands in its place. Only an error still needs its text. */
export interface Inlined {
  /** The text. That of a call is in two halves, of which the second starts with the call. */
  readonly texts: readonly Expression[];
  /** The variables that the text itself reads. */
  readonly reads: readonly ScalarRead[];
}

/** What a hole's value must pass. A hole that stands alone between quotes can take more. */
export type Check = "isPlainWord" | "isQuotable";

/** By the keys of variables. */
export class Checks extends Map<string, Check> {
  add(key: string, check: Check): this {
    return this.get(key) === "isPlainWord" ? this : this.set(key, check);
  }
}

export interface HeldHole {
  readonly key: string;
  readonly written: Expression;
  readonly statement: Statement;
}

/** The new form, and what the tree alone does not say of it. */
export class ByName {
  declare proc: ProcDefinition;
  /** The statement that each new one came from. */
  readonly originals = new Map<Statement, Statement>();
  readonly links = new Map<Statement, readonly Link[]>();
  /** By the statement that may fail, or by the element if only its reading can. */
  readonly inlined = new Map<Statement | NamedPlace, Inlined>();
  /** The names of the PROCs that these call. Each must exist at the start. */
  readonly callees = new Map<Call, { readonly name: Expression; readonly isEvaluated: boolean }>();
  readonly checkedParameters: Checks = new Checks();
  /** What is checked after each of these. */
  readonly checks = new Map<Statement, Checks>();
  /** What is checked before each of these, where the call cannot start again. They count from 1. */
  readonly pauses = new Map<Statement, { readonly at: number; readonly checks: Checks }>();
  /** The same numbers, by the written statements. */
  readonly resumptions = new Map<Statement, number>();
  /** The last number within a statement of either form. */
  readonly lastPause = new Map<Statement, number>();
  /** The holes that are worked out before a statement. */
  readonly held = new Map<Statement, readonly HeldHole[]>();
  /** The written statements that a new frame needs to have run: the GLOBALs, and the SETs of their names. */
  readonly preparing = new Set<Statement>();
  /** Some pause lies outside every FOR, where evaluated text can read the count of one that has ended. */
  showsOldCounter = false;
}

/** What the rewriting has taken for granted. Only an analysis of its result can tell. */
export class Assumptions {
  /** These read parameters that never change. */
  readonly names: ScalarRead[] = [];
  /** Nothing else changes the local variable that each of these sets. */
  readonly derivedNames = new Map<Statement, NamedPlace>();
  /** What these read would pass their checks. */
  readonly holes = new Map<ScalarRead, Check>();
  /** These are plain local variables that exist. */
  readonly existing: NamedPlace[] = [];
  /** These are globals. */
  readonly globals: NamedPlace[] = [];
  /** These are local, and setting them cannot fail. */
  readonly targets: NamedPlace[] = [];
}
