// A PROC that is given globals or PROCs by name, rewritten so that it needs no frame.
import type { Call, Expression, NamedPlace, ProcDefinition, Read, Statement } from "../../syntax/tree.js";

/** Thrown where a PROC must stay as it is written. */
export const UNSUITED: unique symbol = Symbol("unsuited");

export function unsuited(): never {
  throw UNSUITED;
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
  readonly reads: readonly Read[];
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
  /** The keys of the parameters that must be plain words. */
  readonly checkedParameters = new Set<string>();
  /** The key of the variable that must be a plain word after each of these. */
  readonly checks = new Map<Statement, string>();
}

/** What the rewriting has taken for granted. Only an analysis of its result can tell. */
export class Assumptions {
  /** These read parameters that never change. */
  readonly names: Read[] = [];
  /** These read plain words. */
  readonly holes: Read[] = [];
  /** These are plain local variables that exist. */
  readonly existing: NamedPlace[] = [];
  /** These are local, and setting them cannot fail. */
  readonly targets: NamedPlace[] = [];
}
