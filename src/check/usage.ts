// What a program does with one variable.
import type { Scope } from "../analysis/model.js";
import type { Expression, NamedPlace, Parameter, TreeNode } from "../syntax/tree.js";
import type { Site } from "./reporter.js";
import type { Variables } from "./variables.js";

/** The commands whose first word is a list. */
export const TAKES_LIST: ReadonlySet<string> = new Set([
  "LLENGTH",
  "LINDEX",
  "LRANGE",
  "LINSERT",
  "LREPLACE",
  "LSORT",
  "LSEARCH",
  "JOIN",
]);

export interface Reading {
  readonly site: Site;
  readonly place: NamedPlace;
  readonly scope: Scope;
  /** Nothing in this scope can have set it yet. */
  readonly isEarly: boolean;
  readonly isInTry: boolean;
}

/** A word that a variable is set to, or that a call passes for it. */
export interface Given {
  readonly value: Expression;
  readonly site: Site;
  readonly variables: Variables;
}

/** How one variable is used, in all the scopes that mean it. */
export class Usage {
  readonly name: string;
  readonly isGlobal: boolean;
  parameter: Parameter | undefined;
  /** The first in each scope. */
  readonly reads: Reading[] = [];
  readonly writers = new Set<Scope>();
  readonly given: Given[] = [];
  /** The words that its elements are set to. */
  readonly givenToElements: Given[] = [];
  /** The commands that write it as a scalar, by the type of their node. */
  readonly writtenBy = new Set<TreeNode["type"]>();
  /** For a parameter: the first write under each other spelling. */
  respelt: Map<string, Site> | undefined;
  asScalar: Site | undefined;
  asArray: Site | undefined;
  /** The first ARRAY command or INFO EXISTS that only looks for its elements. */
  inspected: Site | undefined;
  /** The first INCR, APPEND or LAPPEND whose result is dropped. */
  updated: Site | undefined;
  /** The result of an update is used, or ARRAY may read it. */
  isReadIndirectly = false;
  /** It is an operand of arithmetic. */
  isNumber = false;
  /** Each key that is stored is one number or one substitution. */
  hasOnlyPlainKeys = true;
  /** It is looped over, or given to a list command. */
  isList = false;
  /** It is tested or compared, so the program may allow for any value. */
  isExamined = false;
  isLinked = false;
  isReturned = false;
  isTested = false;
  isUnset = false;

  constructor(name: string, isGlobal: boolean) {
    this.name = name;
    this.isGlobal = isGlobal;
  }
}

export type Usages = Map<string, Usage>;
