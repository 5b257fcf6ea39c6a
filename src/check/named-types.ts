// Resolves the types that declarations write, and the names that `#: type` gives them.
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";
import { didYouMean } from "../syntax/suggest.js";
import type { DeclarationSyntax, Name, TypeSyntax } from "./declaration-syntax.js";
import { type Reporter, type Site, siteOf } from "./reporter.js";
import { type Field, isContainer, listOf, type ScalarName, type Type, UNKNOWN } from "./types.js";

type Definition = DeclarationSyntax & { readonly type: TypeSyntax };

export const SCALARS: readonly string[] = ["integer", "float", "boolean", "string"] satisfies ScalarName[];
const HABITS = new Map([
  ["int", "integer"],
  ["bool", "boolean"],
  ["str", "string"],
  ["number", "float"],
  ["double", "float"],
  ["list", "string[]"],
]);
const LONGEST_CHAIN = 200;

export function badDeclaration(reporter: Reporter, site: Site, message: string, hint?: string, earlier?: Site): void {
  const related = earlier && { ...siteOf(earlier.file, earlier), message: "the other one is here" };
  reporter.error(site, "bad-declaration", message, { hint, related });
}

export class NamedTypes {
  /** By the name as it is declared. */
  readonly all = new Map<string, Type>();
  private readonly reporter: Reporter;
  private readonly definitions = new Map<string, Definition>();
  /** By folded name. Undefined while an alias is being resolved. */
  private readonly types = new Map<string, Type | undefined>();

  constructor(definitions: readonly Definition[], reporter: Reporter) {
    this.reporter = reporter;
    for (const definition of definitions) this.add(definition);
    // Every record exists before any has fields, so that records can hold lists of one another.
    const records = [...this.definitions.values()].flatMap(({ file, name, type }) => {
      if (type.is !== "record") return [];
      const fields = new Map<string, Field>();
      this.types.set(name.key, { is: "record", name: name.text, fields });
      return [{ file, name, type, fields }];
    });
    for (const { file, name } of this.definitions.values()) this.all.set(name.text, this.named(file, name, 0));
    for (const { file, type, fields } of records) this.fill(fields, file, type, 0);
    const finished = new Map<string, boolean>();
    for (const { file, name } of records) this.refuseEndless(file, { is: "named", name, ...name }, finished, 0);
  }

  resolve(file: ParsedFile, syntax: TypeSyntax, depth = 0): Type {
    if (syntax.is === "named") return this.named(file, syntax.name, depth);
    if (syntax.is === "list") return listOf(this.resolve(file, syntax.element, depth + 1));
    if (syntax.is === "array") {
      const key = this.resolve(file, syntax.key, depth + 1);
      if (key.is === "list" || isContainer(key))
        this.complain(file, syntax.key, "an array's keys must have a scalar type", "use string for compound keys");
      return { is: "array", key, element: this.resolve(file, syntax.element, depth + 1) };
    }
    const fields = new Map<string, Field>();
    this.fill(fields, file, syntax, depth);
    return { is: "record", name: file.source.text.slice(syntax.start, syntax.end), fields };
  }

  private complain(file: ParsedFile, span: Span, message: string, hint?: string, earlier?: Site): Type {
    badDeclaration(this.reporter, siteOf(file, span), message, hint, earlier);
    return UNKNOWN;
  }

  private add(definition: Definition): void {
    const { file, name } = definition;
    const earlier = this.definitions.get(name.key);
    const written = ({ file: { source }, type }: Definition): string =>
      source.text.slice(type.start, type.end).replace(/\s/g, "");
    if (SCALARS.includes(name.key) || name.key === "array")
      this.complain(file, name, `"${name.text}" is a built-in type`, "choose another name");
    else if (!earlier) this.definitions.set(name.key, definition);
    else if (written(earlier) !== written(definition))
      this.complain(file, name, `the type "${name.text}" is declared twice`, "rename one", earlier);
  }

  private fill(
    fields: Map<string, Field>,
    file: ParsedFile,
    syntax: TypeSyntax & { is: "record" },
    depth: number,
  ): void {
    for (const [name, type, isOptional] of syntax.fields) {
      if (fields.has(name.text)) this.complain(file, name, `the field "${name.text}" is repeated`, "remove one");
      fields.set(name.text, { type: this.resolve(file, type, depth + 1), isOptional });
    }
  }

  private named(file: ParsedFile, name: Name, depth: number): Type {
    if (SCALARS.includes(name.key)) return { is: name.key as ScalarName };
    const definition = this.definitions.get(name.key);
    if (!definition) {
      const names = [...SCALARS, ...[...this.definitions.values()].map((each) => each.name.text)];
      const hint =
        didYouMean(HABITS.get(name.key) ?? name.text, [...names, "string[]"]) ??
        `the scalar types are ${SCALARS.join(", ")}`;
      this.reporter.error(siteOf(file, name), "unknown-type", `there is no type "${name.text}"`, { hint });
      return UNKNOWN;
    }
    if (depth > 2 * LONGEST_CHAIN) return this.complain(file, name, "types are built on one another too deeply");
    if (!this.types.has(name.key)) {
      this.types.set(name.key, undefined);
      this.types.set(name.key, this.resolve(definition.file, definition.type, depth + 1));
    }
    return (
      this.types.get(name.key) ??
      this.containsItself(file, name, "only a named record can, in a list or an optional field")
    );
  }

  private containsItself(file: ParsedFile, name: Name, hint: string): Type {
    return this.complain(file, name, `the type "${name.text}" contains itself`, hint);
  }

  /** No value fits a record that requires itself. */
  private refuseEndless(file: ParsedFile, syntax: TypeSyntax, finished: Map<string, boolean>, depth: number): void {
    if (syntax.is === "record") {
      for (const [, type, isOptional] of syntax.fields)
        if (!isOptional) this.refuseEndless(file, type, finished, depth + 1);
    }
    const definition = syntax.is === "named" && this.definitions.get(syntax.name.key);
    if (!definition || depth > 2 * LONGEST_CHAIN) return;
    const { key } = definition.name;
    if (finished.get(key) === false)
      this.containsItself(file, syntax.name, "make the field optional with ?, or a list");
    if (finished.has(key)) return;
    finished.set(key, false);
    this.refuseEndless(definition.file, definition.type, finished, depth + 1);
    finished.set(key, true);
  }
}
