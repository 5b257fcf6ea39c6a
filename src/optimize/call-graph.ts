// What the survey of each scope means for its callers and its callees.
import { addTo } from "../../runtime/groups.js";
import { foldCase } from "../../runtime/values/value.js";
import type { Analysis, Binding } from "../analysis/model.js";
import { scalarRead } from "./operands.js";
import type { CallSite, Survey } from "./usage.js";

/**
 * Those that a loop or the event loop calls, those that call themselves, those whose names are given to a PROC that
 * evaluates, and whatever any of them calls.
 */
export function findRepeated({ definitions, procs, top }: Analysis, { calls, repeated }: Survey): void {
  const reach = (key: string): void => {
    for (const callee of definitions.get(key) ?? []) repeated.add(callee);
  };
  for (const { node, scope, isInLoop } of calls) if (isInLoop || node.key === scope.proc?.key) reach(node.key);
  for (const { node } of calls) {
    if (!definitions.get(node.key)?.some(({ evaluates }) => evaluates)) continue;
    for (const arg of node.args) if (arg.type === "literal") reach(foldCase(arg.text));
  }
  const scopes = [top, ...procs.values()];
  if (scopes.some((scope) => scope.callsAnyProc)) for (const key of definitions.keys()) reach(key);
  for (const scope of repeated) {
    scope.calls.forEach(reach);
    if (scope.written) repeated.add(scope.written);
  }
}

/** A variable that is passed for a numeric parameter is numeric too, and likewise for a list. */
export function followArguments({ direct }: Analysis, survey: Survey): void {
  const passedTo = new Map<Binding, { readonly variable: Binding; readonly call: CallSite }[]>();
  for (const call of survey.calls) {
    const callee = direct.get(call.node.key);
    call.node.args.forEach((arg, at) => {
      const variable = scalarRead(call.scope, arg);
      const parameter = callee?.variables.get(callee.proc?.params[at]?.key ?? "");
      if (variable && parameter) addTo(passedTo, parameter, { variable, call });
    });
  }
  const spread = (flag: "isNumeric" | "isTakenApart", note: (variable: Binding, call: CallSite) => void): void => {
    const flagged = new Set([...passedTo.keys()].filter((parameter) => survey.usageOf(parameter)[flag]));
    for (const parameter of flagged) {
      for (const { variable, call } of passedTo.get(parameter) ?? []) {
        note(variable, call);
        flagged.add(variable);
      }
    }
  };
  spread("isNumeric", (variable, { scope, loopDepth }) => survey.noteNumeric(variable, scope, loopDepth));
  spread("isTakenApart", (variable) => {
    survey.usageOf(variable).isTakenApart = true;
  });
}
