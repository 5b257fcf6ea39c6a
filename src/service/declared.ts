// A program's `#:` lines as they are written. Those that are still being typed are passed over.
import { type DeclarationSyntax, Malformed, parseDeclaration, type TypeSyntax } from "../check/declaration-syntax.js";
import type { Span } from "../syntax/source.js";
import type { TranscribedFile } from "../syntax/transcriber.js";
import { memoized, type Survey } from "./survey.js";

export type SignatureSyntax = DeclarationSyntax & { readonly declares: "proc" };
export type TypedSyntax = DeclarationSyntax & { readonly type: TypeSyntax };

/** A type, and the file whose text it points into. */
export interface WrittenType {
  readonly file: DeclarationSyntax["file"];
  readonly type: TypeSyntax;
}

export const declarationsIn: (file: TranscribedFile) => DeclarationSyntax[] = memoized((file) =>
  [file, ...file.procs]
    .flatMap(({ declarations }) => declarations)
    .flatMap((span: Span) => {
      try {
        return [parseDeclaration({ file, ...span })];
      } catch (problem) {
        if (problem instanceof Malformed) return [];
        throw problem;
      }
    }),
);

/** By folded name. */
export const namedTypesOf: (survey: Survey) => Map<string, TypedSyntax> = memoized(({ files }) => {
  const types = files.flatMap(declarationsIn).filter((each): each is TypedSyntax => each.declares === "type");
  return new Map(types.map((each) => [each.name.key, each]));
});

/** By folded name. */
export const signaturesOf: (survey: Survey) => Map<string, SignatureSyntax> = memoized(({ files }) => {
  const signatures = files.flatMap(declarationsIn).filter((each) => each.declares === "proc");
  return new Map(signatures.map((each) => [each.name.key, each]));
});

export function typeText({ file, type }: WrittenType): string {
  return file.source.text.slice(type.start, type.end);
}

/** A declaration's type, and every type inside it. */
export function typesIn(declaration: DeclarationSyntax): TypeSyntax[] {
  const within = (type: TypeSyntax | undefined): TypeSyntax[] => {
    if (!type || type.is === "named") return type ? [type] : [];
    if (type.is === "record") return [type, ...type.fields.flatMap(([, field]) => within(field))];
    return [type, ...(type.is === "array" ? within(type.key) : []), ...within(type.element)];
  };
  if (declaration.declares !== "proc") return within(declaration.type);
  return [...declaration.params.map(({ type }) => type), declaration.result].flatMap(within);
}

function spelledOut(survey: Survey, written: WrittenType | undefined): WrittenType | undefined {
  const seen = new Set<WrittenType>();
  let current = written;
  while (current?.type.is === "named" && !seen.has(current)) {
    seen.add(current);
    current = namedTypesOf(survey).get(current.type.name.key);
  }
  return current;
}

/** The type of a list's or an array's elements. */
export function elementOf(survey: Survey, written: WrittenType | undefined): WrittenType | undefined {
  const container = spelledOut(survey, written);
  return container && "element" in container.type ? { file: container.file, type: container.type.element } : undefined;
}

/** The fields that can follow the first parts of a compound key: `shelf(1,` has the parts `["1"]`. */
export function fieldsAfter(survey: Survey, root: WrittenType, parts: readonly string[]): Map<string, WrittenType> {
  const container = spelledOut(survey, root);
  if (!container) return new Map();
  const { file, type } = container;
  const fields = new Map(type.is === "record" ? type.fields.map(([name, type]) => [name.text, { file, type }]) : []);
  if (parts.length === 0) return fields;
  const inner = type.is === "array" ? { file, type: type.element } : fields.get(parts[0]);
  return inner ? fieldsAfter(survey, inner, parts.slice(1)) : new Map();
}
