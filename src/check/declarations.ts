// Gathers a program's declarations, and resolves the names in them.
import type { Analysis, Scope } from "../analysis/model.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import { didYouMean } from "../syntax/suggest.js";
import { type ProcDefinition, parameterNames } from "../syntax/tree.js";
import { type DeclarationSyntax, Malformed, parseDeclaration, type TypeSyntax } from "./declaration-syntax.js";
import { badDeclaration, NamedTypes } from "./named-types.js";
import { type Reporter, type Site, siteOf } from "./reporter.js";
import { isSame, type Type, typeName } from "./types.js";

/** A declared variable, parameter or result. */
export interface Declared extends Site {
  /** As messages call it. */
  readonly name: string;
  readonly type: Type;
  readonly binding: "variable" | "const" | "let";
  /** It is a parameter or a result. There a record or an array is a list of keys and values, and not a variable. */
  readonly isValue?: boolean;
}

export interface DeclaredSignature {
  readonly params: readonly (Declared | undefined)[];
  readonly result: Declared | undefined;
}

const FORMS = "write #: name type, #: const name type, #: type Name {field: type} or #: proc name(param: type) -> type";

export class Declarations {
  /** By folded name. */
  readonly signatures = new Map<string, DeclaredSignature>();
  /** For each scope, by folded name. The top level's are the globals'. */
  readonly variables = new Map<Scope, Map<string, Declared>>();
  readonly types: NamedTypes;
  private readonly analysis: Analysis;
  private readonly reporter: Reporter;

  constructor(analysis: Analysis, reporter: Reporter) {
    this.analysis = analysis;
    this.reporter = reporter;
    const parsed = new Map<ParsedFile | ProcDefinition, DeclarationSyntax[]>();
    for (const file of analysis.program.files) {
      for (const owner of [file, ...file.procs])
        parsed.set(
          owner,
          owner.declarations.flatMap((span) => this.parse(siteOf(file, span))),
        );
    }
    const all = [...parsed.values()].flat();
    this.types = new NamedTypes(
      all.flatMap((syntax) => (syntax.declares === "type" ? [syntax] : [])),
      reporter,
    );
    for (const syntax of all) if (syntax.declares === "proc") this.addSignature(syntax);
    for (const scope of [analysis.top, ...analysis.procs.values()]) {
      const owners = new Set([...scope.sourcedFiles, scope.proc ?? scope.file]);
      this.addVariables(
        scope,
        [...owners].flatMap((owner) => parsed.get(owner) ?? []),
      );
    }
  }

  private complain(file: ParsedFile, span: Span, message: string, hint?: string, earlier?: Site): void {
    badDeclaration(this.reporter, siteOf(file, span), message, hint, earlier);
  }

  private parse(site: Site): DeclarationSyntax[] {
    try {
      return [parseDeclaration(site)];
    } catch (problem) {
      if (!(problem instanceof Malformed)) throw problem;
      this.complain(site.file, problem.span, problem.message, `${FORMS}; an ordinary comment has no : after its #`);
      return [];
    }
  }

  private addSignature(syntax: DeclarationSyntax & { readonly declares: "proc" }): void {
    const { file, name } = syntax;
    const { definitions, program, options, mayReplaceProcs } = this.analysis;
    if (!program.known.has(name.key) && !options.commands.has(name.key) && !mayReplaceProcs) {
      const names = [...this.analysis.procs.keys()].map((proc) => proc.name);
      this.complain(
        file,
        name,
        `there is no PROC "${name.text}"`,
        didYouMean(name.text, names) ?? "define it, or remove its declaration",
      );
    }
    const declared = syntax.params.map((param) => (param.isOptional ? "@" : "") + param.name.key).join(", ");
    for (const scope of definitions.get(name.key) ?? []) {
      const proc = scope.proc as ProcDefinition;
      if (proc.params.map(({ key, isOptional }) => (isOptional ? "@" : "") + key).join(", ") === declared) continue;
      const message = `the parameters of "${name.text}" are (${parameterNames(proc).join(", ")}), not (${declared})`;
      this.complain(file, name, message, "list the same names in the same order", siteOf(scope.file, proc.nameSpan));
      return;
    }
    if (this.signatures.has(name.key)) this.complain(file, name, `"${name.text}" has two signatures`, "remove one");
    const typed = (label: string, start: number, type: TypeSyntax | undefined): Declared | undefined =>
      type && {
        file,
        start,
        end: type.end,
        name: label,
        type: this.types.resolve(file, type),
        binding: "variable",
        isValue: true,
      };
    this.signatures.set(name.key, {
      params: syntax.params.map((param) => typed(`"${param.name.text}"`, param.name.start, param.type)),
      result: typed(`the result of "${name.text}"`, syntax.result?.start ?? 0, syntax.result),
    });
  }

  private addVariables(scope: Scope, declarations: readonly DeclarationSyntax[]): void {
    const variables = new Map<string, Declared>();
    this.variables.set(scope, variables);
    scope.proc?.params.forEach(({ key }, at) => {
      const declared = this.signatures.get(scope.proc?.key ?? "")?.params[at];
      if (declared) variables.set(key, declared);
    });
    for (const syntax of declarations) {
      if (syntax.declares === "proc" || syntax.declares === "type") continue;
      const { file, start, end, name, declares: binding } = syntax;
      const type = this.types.resolve(file, syntax.type);
      const global = scope.variables.get(name.key)?.isGlobal
        ? this.variables.get(this.analysis.top)?.get(name.key)
        : undefined;
      const earlier = variables.get(name.key) ?? global;
      if (earlier && !isSame(earlier.type, type)) {
        this.complain(
          file,
          name,
          `"${name.text}" is declared as ${typeName(earlier.type)} and as ${typeName(type)}`,
          "keep one of the two",
          earlier,
        );
      } else if (!earlier || (earlier.binding === "variable" && binding !== "variable")) {
        variables.set(name.key, { file, start, end, name: `"${name.text}"`, type, binding, isValue: earlier?.isValue });
      }
    }
  }
}
