import type { Plan } from "./plan.js";

/** Whether a program prints over and over, and runs no JavaScript that could print between its lines. */
export function mayJoinWrites({ analysis, survey }: Plan, callsOutside: boolean): boolean {
  if (!survey || callsOutside || analysis.program.evaluates || analysis.program.modules.size > 0) return false;
  const hasHandlers = [...survey.builtins].some((name) => name.startsWith("EVENT"));
  return !hasHandlers && survey.prints.some((site) => survey.isRepeated(site));
}
