// One walk over the program that gathers what the decisions rest on.
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import { bodiesOf, eachPlace, isWrite, type Use } from "../analysis/places.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Call, Expression, For, NamedPlace, TreeNode } from "../syntax/tree.js";
import { eachChild, isLoop } from "../syntax/walk.js";
import { eachOperand, scalarRead, selfEdit } from "./operands.js";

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
    if (node.type === "call") survey.calls.push({ node, scope, isInLoop: loops.length > 0, loopDepth: loops.length });
    else if (node.type === "builtin") survey.builtins.add(node.row.name);
    else if (node.type === "return" && !isSourced) survey.results.push({ node: node.value, scope, isInLoop: false });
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

/** Those that a loop or the event loop calls, those that call themselves, and whatever any of them calls. */
function findRepeated({ definitions, procs, top }: Analysis, { calls, repeated }: Survey): void {
  const reach = (key: string): void => {
    for (const callee of definitions.get(key) ?? []) repeated.add(callee);
  };
  for (const { node, scope, isInLoop } of calls) if (isInLoop || node.key === scope.proc?.key) reach(node.key);
  const scopes = [top, ...procs.values()];
  if (scopes.some((scope) => scope.callsAnyProc)) for (const key of definitions.keys()) reach(key);
  for (const scope of repeated) scope.calls.forEach(reach);
}

/** A variable that is passed for a numeric parameter is numeric too. */
function followArguments({ direct }: Analysis, survey: Survey): void {
  const passedTo = new Map<Binding, { readonly variable: Binding; readonly call: CallSite }[]>();
  for (const call of survey.calls) {
    const callee = direct.get(call.node.key);
    call.node.args.forEach((arg, at) => {
      const variable = scalarRead(call.scope, arg);
      const parameter = callee?.variables.get(callee.proc?.params[at]?.key ?? "");
      if (variable && parameter && !passedTo.get(parameter)?.push({ variable, call }))
        passedTo.set(parameter, [{ variable, call }]);
    });
  }
  const numeric = new Set([...passedTo.keys()].filter((parameter) => survey.usageOf(parameter).isNumeric));
  for (const parameter of numeric) {
    for (const { variable, call } of passedTo.get(parameter) ?? []) {
      survey.noteNumeric(variable, call.scope, call.loopDepth);
      numeric.add(variable);
    }
  }
}

export function surveyProgram(analysis: Analysis): Survey {
  const survey = new Survey();
  for (const scope of [analysis.top, ...analysis.procs.values()]) surveyScope(survey, scope);
  findRepeated(analysis, survey);
  followArguments(analysis, survey);
  return survey;
}
