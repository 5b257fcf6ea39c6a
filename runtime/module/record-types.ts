// The types of a signature with records, read from the way that compiled code writes them.

/** The fields of each record type, by its name. Types are written as in declarations, and `?` ends an optional name. */
export type RecordTable = Readonly<Record<string, Readonly<Record<string, string>>>>;

export interface Field {
  readonly type: Shape;
  readonly isOptional: boolean;
}

export type Shape = { readonly name: string } & (
  | { readonly is: "scalar" }
  | { readonly is: "list"; readonly element: Shape }
  | { readonly is: "array"; readonly key: string; readonly element: Shape }
  | { readonly is: "record"; readonly fields: ReadonlyMap<string, Field> }
);

export function shapeReader(records: RecordTable): (type: string) => Shape {
  const fields = new Map(Object.keys(records).map((name) => [name, new Map<string, Field>()]));
  const read = (name: string): Shape => {
    if (name.endsWith("[]")) return { name, is: "list", element: read(name.slice(0, -2)) };
    const [, key, element] = /^array<(\w+), (.*)>$/.exec(name) ?? [];
    if (key) return { name, is: "array", key, element: read(element) };
    const own = fields.get(name);
    return own ? { name, is: "record", fields: own } : { name, is: "scalar" };
  };
  for (const [name, own] of fields) {
    for (const [field, type] of Object.entries(records[name]))
      own.set(field.replace("?", ""), { type: read(type), isOptional: field.endsWith("?") });
  }
  return read;
}
