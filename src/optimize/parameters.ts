// Chooses the PROCs that get a second version, in which some parameters are known to be numbers.
import { addTo } from "../../runtime/groups.js";
import { constantOf, isWord } from "../analysis/constants.js";
import type { Binding, Scope } from "../analysis/model.js";
import type { Call, Expression } from "../syntax/tree.js";
import type { Fractions } from "./fractions.js";
import { NUMBER, SMALL } from "./kind.js";
import { scalarRead } from "./operands.js";
import { type Plan, Version } from "./plan.js";
import type { Site, Survey } from "./usage.js";

/** The written types of each PROC's parameters, by its folded name. They are not checked as it runs. */
export type DeclaredParameters = ReadonlyMap<string, { readonly params: readonly string[] }>;

type Look = "number" | "text" | "unknown";

function lookOf(survey: Survey, scope: Scope, arg: Expression | undefined): Look {
  if (!arg) return "unknown";
  if (constantOf(arg) !== undefined || /^(arithmetic|function|unary|incr)$/.test(arg.type)) return "number";
  if (isWord(arg) || (arg.type === "builtin" && arg.row.name === "LIST")) return "text";
  if (arg.type === "builtin" && /^(integer|number)$/.test(arg.implementation.result)) return "number";
  const variable = scalarRead(scope, arg);
  const usage = variable && survey.usageOf(variable);
  const isSetToNumber = ({ node }: Site): boolean =>
    node.type === "set" && node.value.type !== "read" && lookOf(survey, scope, node.value) === "number";
  return usage && (usage.isNumeric || usage.stores.slice(0, 4).some(isSetToNumber)) ? "number" : "unknown";
}

function isWorthAssuming(survey: Survey, scope: Scope, parameter: Binding, looks: readonly Look[]): boolean {
  const { isNumeric, prefersNumber } = survey.usageOf(parameter);
  const isBusy = survey.repeated.has(scope) || survey.scopesWithLoops.has(scope);
  if (looks.includes("text")) return false;
  return looks.includes("number") ? isNumeric || (prefersNumber && isBusy) : isNumeric && isBusy;
}

export function chooseNumericVersions(
  plan: Plan,
  survey: Survey,
  fractions: Fractions,
  declared: DeclaredParameters,
): void {
  const callsOf = new Map<string, Site<Call>[]>();
  for (const call of survey.calls) addTo(callsOf, call.node.key, call);
  for (const [key, scope] of plan.analysis.direct) {
    if (scope.hasFrame || scope.sourcedFiles.size > 0) continue;
    const version = new Version(scope);
    scope.proc?.params.forEach((param, at) => {
      const parameter = scope.variables.get(param.key) as Binding;
      if (param.isOptional || parameter.storage !== "scalar" || parameter.mayBeUnset) return;
      const type = declared.get(key)?.params[at];
      const looks = (callsOf.get(key) ?? []).map((call) => lookOf(survey, call.scope, call.node.args[at]));
      if (scope.written) {
        // Its second function is the slow one, so it assumes nothing. The look only guides its layouts.
        survey.usageOf(parameter).isNumeric ||= looks.includes("number") && !looks.includes("text");
        return;
      }
      const isDeclared = (type === "integer" || type === "float") && survey.usageOf(parameter).prefersNumber;
      if (!isDeclared && !isWorthAssuming(survey, scope, parameter, looks)) return;
      // A number that BCL never passes may well be a fraction, and so may one that is declared so.
      const mayBeFraction = type !== "integer" && (fractions.reach(parameter) || looks.length === 0);
      version.assumed.set(parameter, { kind: mayBeFraction ? NUMBER : SMALL });
    });
    if (version.assumed.size > 0) plan.numeric.set(scope, version);
  }
}
