import type { Analysis } from "../analysis/model.js";
import { ConstantRules } from "./constants.js";
import { Declarations, type Declared } from "./declarations.js";
import type { Reporter } from "./reporter.js";
import { TypeRules } from "./type-rules.js";
import { typeName } from "./types.js";

/** A PROC's declared types as they are written, with aliases spelt out. Empty text is an undeclared one. */
export interface WrittenSignature {
  readonly params: readonly string[];
  readonly result: string;
}

/** Checks the declared types, and returns the signatures by folded name. */
export function checkTypes(analysis: Analysis, reporter: Reporter): Map<string, WrittenSignature> {
  const declarations = new Declarations(analysis, reporter);
  const rules = { declarations, reporter, constants: new ConstantRules(reporter) };
  for (const scope of [analysis.top, ...analysis.procs.values()]) new TypeRules(analysis, scope, rules).run();
  const written = (declared: Declared | undefined): string => (declared ? typeName(declared.type) : "");
  return new Map(
    [...declarations.signatures].map(([key, { params, result }]) => [
      key,
      { params: params.map(written), result: written(result) },
    ]),
  );
}
