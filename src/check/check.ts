import type { Analysis } from "../analysis/model.js";
import { ConstantRules } from "./constants.js";
import { Declarations, type Declared, type DeclaredSignature } from "./declarations.js";
import type { Reporter } from "./reporter.js";
import { TypeRules } from "./type-rules.js";
import { type Type, typeName } from "./types.js";

/** A PROC's declared types as they are written, with aliases spelt out. Empty text is an undeclared one. */
export interface WrittenSignature {
  readonly params: readonly string[];
  readonly result: string;
  readonly declared: DeclaredSignature;
}

/** The signatures by folded name, and the types that the program names. */
export class Signatures extends Map<string, WrittenSignature> {
  namedTypes: ReadonlyMap<string, Type> = new Map();
}

export function checkTypes(analysis: Analysis, reporter: Reporter): Signatures {
  const declarations = new Declarations(analysis, reporter);
  const rules = { declarations, reporter, constants: new ConstantRules(reporter) };
  for (const scope of [analysis.top, ...analysis.procs.values()]) new TypeRules(analysis, scope, rules).run();
  const written = (declared: Declared | undefined): string => (declared ? typeName(declared.type) : "");
  const signatures = new Signatures();
  signatures.namedTypes = declarations.types.all;
  for (const [key, declared] of declarations.signatures)
    signatures.set(key, { params: declared.params.map(written), result: written(declared.result), declared });
  return signatures;
}
