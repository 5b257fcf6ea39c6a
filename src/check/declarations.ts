// Gathers a program's declarations, and resolves the names in them.
import type { Analysis, Scope } from "../analysis/model.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import { didYouMean } from "../syntax/suggest.js";
import { type ProcDefinition, parameterNames } from "../syntax/tree.js";
import { type DeclarationSyntax, Malformed, parseDeclaration, type TypeSyntax } from "./declaration-syntax.js";
import { type Reporter, type Site, siteOf } from "./reporter.js";
import { isContainer, isSame, listOf, type ScalarName, type Type, typeName, UNKNOWN } from "./types.js";

/** A declared variable, parameter or result. */
export interface Declared extends Site {
  /** As messages call it. */
  readonly name: string;
  readonly type: Type;
  readonly binding: "variable" | "const" | "let";
}

export interface DeclaredSignature {
  readonly params: readonly (Declared | undefined)[];
  readonly result: Declared | undefined;
}

const SCALARS: readonly string[] = ["integer", "float", "boolean", "string"] satisfies ScalarName[];
const FORMS = "write #: name type, #: const name type, #: type Name {field: type} or #: proc name(param: type) -> type";
const HABITS = new Map([
  ["int", "integer"],
  ["bool", "boolean"],
  ["str", "string"],
  ["number", "float"],
  ["double", "float"],
  ["list", "string[]"],
]);

export class Declarations {
  /** By folded name. */
  readonly signatures = new Map<string, DeclaredSignature>();
  /** For each scope, by folded name. The top level's are the globals'. */
  readonly variables = new Map<Scope, Map<string, Declared>>();
  private readonly analysis: Analysis;
  private readonly reporter: Reporter;
  private readonly typeSyntax = new Map<string, DeclarationSyntax & { readonly type: TypeSyntax }>();
  /** Undefined while a type is being resolved. */
  private readonly types = new Map<string, Type | undefined>();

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
    for (const syntax of all) if (syntax.declares === "type") this.addType(syntax);
    for (const syntax of this.typeSyntax.values()) this.namedType(syntax.file, syntax.name);
    for (const syntax of all) if (syntax.declares === "proc") this.addSignature(syntax);
    for (const scope of [analysis.top, ...analysis.procs.values()]) {
      const owners = new Set([...scope.sourcedFiles, scope.proc ?? scope.file]);
      this.addVariables(
        scope,
        [...owners].flatMap((owner) => parsed.get(owner) ?? []),
      );
    }
  }

  private complain(file: ParsedFile, span: Span, message: string, hint?: string, earlier?: Site): Type {
    const related = earlier && { ...siteOf(earlier.file, earlier), message: "the other one is here" };
    this.reporter.error(siteOf(file, span), "bad-declaration", message, { hint, related });
    return UNKNOWN;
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

  private addType(syntax: DeclarationSyntax & { readonly type: TypeSyntax }): void {
    const { file, name } = syntax;
    const earlier = this.typeSyntax.get(name.key);
    const written = ({ file: { source }, type }: typeof syntax): string =>
      source.text.slice(type.start, type.end).replace(/\s/g, "");
    if (SCALARS.includes(name.key) || name.key === "array")
      this.complain(file, name, `"${name.text}" is a built-in type`, "choose another name");
    else if (!earlier) this.typeSyntax.set(name.key, syntax);
    else if (written(earlier) !== written(syntax))
      this.complain(file, name, `the type "${name.text}" is declared twice`, "rename one", earlier);
  }

  private namedType(file: ParsedFile, name: DeclarationSyntax["name"], depth = 0): Type {
    if (SCALARS.includes(name.key)) return { is: name.key as ScalarName };
    const syntax = this.typeSyntax.get(name.key);
    if (!syntax) {
      const names = [...SCALARS, ...[...this.typeSyntax.values()].map((each) => each.name.text)];
      const hint =
        didYouMean(HABITS.get(name.key) ?? name.text, [...names, "string[]"]) ??
        `the scalar types are ${SCALARS.join(", ")}`;
      this.reporter.error(siteOf(file, name), "unknown-type", `there is no type "${name.text}"`, { hint });
      return UNKNOWN;
    }
    if (depth > 200) return this.complain(file, name, "types are built on one another too deeply");
    if (!this.types.has(name.key)) {
      this.types.set(name.key, undefined);
      this.types.set(name.key, this.resolve(syntax.file, syntax.type, syntax.name.text, depth + 1));
    }
    return (
      this.types.get(name.key) ??
      this.complain(file, name, `the type "${name.text}" contains itself`, "keep a key to the other record instead")
    );
  }

  private valueType(file: ParsedFile, syntax: TypeSyntax, depth = 0): Type {
    const type = this.resolve(file, syntax, undefined, depth + 1);
    if (!isContainer(type)) return type;
    return this.complain(
      file,
      syntax,
      `${typeName(type)} is an array, and arrays are not values`,
      "nest records through compound keys: array<integer, Box>",
    );
  }

  private resolve(file: ParsedFile, syntax: TypeSyntax, name?: string, depth = 0): Type {
    if (syntax.is === "named") return this.namedType(file, syntax.name, depth);
    if (syntax.is === "list") return listOf(this.valueType(file, syntax.element, depth));
    if (syntax.is === "array") {
      const key = this.valueType(file, syntax.key, depth);
      if (key.is === "list")
        this.complain(file, syntax.key, "an array's keys must have a scalar type", "use string for compound keys");
      return { is: "array", key, element: this.resolve(file, syntax.element, undefined, depth + 1) };
    }
    const fields = new Map<string, Type>();
    for (const [field, type] of syntax.fields) {
      if (fields.has(field.text)) this.complain(file, field, `the field "${field.text}" is repeated`, "remove one");
      fields.set(field.text, this.resolve(file, type, undefined, depth + 1));
    }
    return { is: "record", name: name ?? file.source.text.slice(syntax.start, syntax.end), fields };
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
      type && { file, start, end: type.end, name: label, type: this.valueType(file, type), binding: "variable" };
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
      const type = this.resolve(file, syntax.type);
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
        variables.set(name.key, { file, start, end, name: `"${name.text}"`, type, binding });
      }
    }
  }
}
