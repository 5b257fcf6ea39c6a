// One walk over the program that gathers what the decisions rest on.
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import { bodiesOf, eachPlace, isWrite, type Use } from "../analysis/places.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Call, Expression, For, NamedPlace, TreeNode } from "../syntax/tree.js";
import { eachChild, isLoop } from "../syntax/walk.js";
import { findRepeated, followArguments } from "./call-graph.js";
import { eachOperand, listOperand, scalarRead, selfEdit } from "./operands.js";

/** A node where it stands. */
export interface Site<Node extends TreeNode = TreeNode> {
  readonly node: Node;
  readonly scope: Scope;
  readonly isInLoop: boolean;
}

export interface PlaceSite extends Site {
  readonly place: NamedPlace;
  readonly use: Use;
}

export interface CallSite extends Site<Call> {
  readonly loopDepth: number;
}

export class Usage {
  /** The deepest loop nesting at which it is used as a number. */
  numericDepth = 0;
  /** It is computed with, counted or used as a position. */
  isNumeric = false;
  /** It is used where a number would be quicker, but text would do. */
  prefersNumber = false;
  /** LAPPEND grows it, in either form. */
  isListed = false;
  /** Its elements are used, here or in a PROC that it is passed to. */
  isTakenApart = false;
  /** The outermost loops that read it. */
  readIn: Set<TreeNode> | undefined;
  /** What writes it or its elements. */
  readonly stores: PlaceSite[] = [];
  /** Every use of it as an array, and of its name alone by UNSET and INFO EXISTS. */
  readonly arrayUses: PlaceSite[] = [];
}

export class Survey {
  readonly usages = new Map<Binding, Usage>();
  readonly calls: CallSite[] = [];
  readonly results: Site<Expression>[] = [];
  /** The loop whose own counter each `$__FOR` is. */
  readonly counters = new Map<NamedPlace, For>();
  readonly scopesWithLoops = new Set<Scope>();
  /** The PROCs that BCL calls over and over. */
  readonly repeated = new Set<Scope>();
  /** The names of the built-ins that the program uses. */
  readonly builtins = new Set<string>();
  readonly prints: Site[] = [];

  usageOf(variable: Binding): Usage {
    if (!this.usages.has(variable)) this.usages.set(variable, new Usage());
    return this.usages.get(variable) as Usage;
  }

  noteNumeric(variable: Binding, scope: Scope, loopDepth: number): void {
    // A PROC that uses a global may itself be called in a loop.
    const depth = loopDepth + (variable.isGlobal && scope.proc ? 1 : 0);
    for (const each of variable.fallback ? [variable, variable.fallback] : [variable]) {
      const usage = this.usageOf(each);
      usage.isNumeric = true;
      usage.numericDepth = Math.max(usage.numericDepth, each === variable ? depth : depth + 1);
    }
  }

  isRepeated({ scope, isInLoop }: Site): boolean {
    return isInLoop || this.repeated.has(scope);
  }
}

function surveyScope(survey: Survey, scope: Scope): void {
  const loops: TreeNode[] = [];
  const fors: For[] = [];
  let current: TreeNode;
  let isSourced = false;

  const notePlace = (place: NamedPlace, use: Use): void => {
    const node = current;
    const usage = survey.usageOf(scope.variableOf(place));
    if (use === "read" && loops.length > 0) usage.readIn = (usage.readIn ?? new Set()).add(loops[0]);
    if (place.key === COUNTER_KEY && use === "read" && scope.hasLexicalCounter) {
      survey.counters.set(place, fors[fors.length - 1]);
    }
    if (use === "link" || (use === "read" && !place.index)) return;
    const site = { node, scope, isInLoop: loops.length > 0, place, use };
    if (isWrite(use) || use === "array") usage.stores.push(site);
    if (place.index || !isWrite(use)) usage.arrayUses.push(site);
    if (place.index) return;
    usage.isListed ||= node.type === "lappend" || (node.type === "set" && selfEdit(node));
    usage.isNumeric ||= node.type === "incr" || node.type === "for";
  };

  const noteOperand = (operand: Expression, isNumeric: boolean): void => {
    const variable = scalarRead(scope, operand);
    if (!variable) return;
    survey.usageOf(variable).prefersNumber = true;
    if (isNumeric) survey.noteNumeric(variable, scope, loops.length);
  };

  const noteAnyPlace: Parameters<typeof eachPlace>[1] = (place, use) => place.type === "named" && notePlace(place, use);

  const visit = (node: TreeNode): void => {
    current = node;
    eachPlace(node, noteAnyPlace);
    eachOperand(node, noteOperand);
    const list = listOperand(node);
    const listed = list && scalarRead(scope, list);
    if (listed) survey.usageOf(listed).isTakenApart = true;
    if (node.type === "call") survey.calls.push({ node, scope, isInLoop: loops.length > 0, loopDepth: loops.length });
    else if (node.type === "builtin") survey.builtins.add(node.row.name);
    else if (node.type === "return" && !isSourced) survey.results.push({ node: node.value, scope, isInLoop: false });
    if (node.type === "builtin" && node.row.name.startsWith("PUTS"))
      survey.prints.push({ node, scope, isInLoop: loops.length > 0 });
    if (isLoop(node)) visitLoop(node);
    else eachChild(node, visit);
  };

  const visitLoop = (node: TreeNode): void => {
    survey.scopesWithLoops.add(scope);
    loops.push(node);
    if (node.type === "for") {
      for (const bound of [node.from, node.to, node.step]) if (bound) visit(bound);
      fors.push(node);
      node.body.forEach(visit);
      fors.pop();
    } else eachChild(node, visit);
    loops.pop();
  };

  for (const part of bodiesOf(scope)) {
    isSourced = part.isSourced;
    part.body.forEach(visit);
  }
}

export function surveyProgram(analysis: Analysis): Survey {
  const survey = new Survey();
  for (const scope of [analysis.top, ...analysis.procs.values()]) surveyScope(survey, scope);
  findRepeated(analysis, survey);
  followArguments(analysis, survey);
  return survey;
}
