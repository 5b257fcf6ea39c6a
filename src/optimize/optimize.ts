import type { Analysis } from "../analysis/model.js";
import { planWithByName } from "./by-name/choose.js";
import { findFractions } from "./fractions.js";
import { inferKinds } from "./inference.js";
import { chooseLayouts } from "./layouts.js";
import { chooseNumericVersions, type DeclaredParameters } from "./parameters.js";
import type { Plan } from "./plan.js";
import { surveyProgram } from "./usage.js";

export function optimize(written: Analysis, declared: DeclaredParameters): Plan {
  const plan = planWithByName(written);
  const { analysis } = plan;
  const survey = surveyProgram(analysis);
  plan.survey = survey;
  const fractions = findFractions(analysis, survey, declared);
  chooseNumericVersions(plan, survey, fractions, declared);
  inferKinds(plan, survey);
  chooseLayouts(plan, survey, fractions);
  return plan;
}
