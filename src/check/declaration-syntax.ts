// Parses one `#:` line.
import { foldCase } from "../../runtime/values/value.js";
import type { Span } from "../syntax/source.js";
import type { Site } from "./reporter.js";

export interface Name extends Span {
  readonly text: string;
  readonly key: string;
}

export type FieldSyntax = readonly [name: Name, type: TypeSyntax, isOptional: boolean];

export type TypeSyntax = Span &
  (
    | { readonly is: "named"; readonly name: Name }
    | { readonly is: "list"; readonly element: TypeSyntax }
    | { readonly is: "array"; readonly key: TypeSyntax; readonly element: TypeSyntax }
    | { readonly is: "record"; readonly fields: readonly FieldSyntax[] }
  );

export interface ParameterSyntax {
  readonly name: Name;
  readonly isOptional: boolean;
  readonly type: TypeSyntax | undefined;
}

export type DeclarationSyntax = Site & { readonly name: Name } & (
    | { readonly declares: "variable" | "const" | "let" | "type"; readonly type: TypeSyntax }
    | {
        readonly declares: "proc";
        readonly params: readonly ParameterSyntax[];
        readonly result: TypeSyntax | undefined;
      }
  );

export class Malformed {
  readonly span: Span;
  readonly message: string;

  constructor(span: Span, message: string) {
    this.span = span;
    this.message = message;
  }
}

const PROC_NAME = /[^\s(]+/y;
const DEEPEST_TYPE = 50;

class Reader {
  private readonly text: string;
  private readonly offset: number;
  private at = 2;
  private depth = 0;

  constructor({ file, start, end }: Site) {
    this.text = file.source.text
      .slice(start, end)
      .replace(/\s;?#.*|\s;.*/, "")
      .trimEnd();
    this.offset = start;
  }

  declaration(site: Site): DeclarationSyntax {
    const first = this.name("a name");
    const rest = this.text.slice(this.at);
    let declaration: DeclarationSyntax;
    if (first.key === "proc" && rest.includes("(")) declaration = { ...site, ...this.signature() };
    else {
      // A variable may itself be called `type`, `const` or `let`.
      const hasKeyword = /^(type|const|let)$/.test(first.key) && /^\s+[^\s<[{]+(\s+[^\s<[]|\s*\{)/.test(rest);
      const declares = hasKeyword ? (first.key as "type") : "variable";
      declaration = { ...site, declares, name: hasKeyword ? this.name("a name") : first, type: this.type() };
    }
    if (this.skip() < this.text.length) this.expected("the end of the declaration");
    return declaration;
  }

  private skip(): number {
    while (/[ \t]/.test(this.text[this.at] ?? "")) this.at++;
    return this.at;
  }

  private expected(what: string): never {
    const found = /^(\w+|.?)/su.exec(this.text.slice(this.skip()))?.[0] ?? "";
    const start = this.offset + this.at;
    throw new Malformed(
      { start, end: start + found.length },
      `expected ${what} but found ${found ? `"${found}"` : "the end of the line"}`,
    );
  }

  private take(mark: string): boolean {
    const isThere = this.text.startsWith(mark, this.skip());
    if (isThere) this.at += mark.length;
    return isThere;
  }

  private need(mark: string): void {
    if (!this.take(mark)) this.expected(`"${mark}"`);
  }

  private name(what: string, pattern = /[\p{L}\p{M}\p{Nd}_]+/uy): Name {
    pattern.lastIndex = this.skip();
    const text = pattern.exec(this.text)?.[0] ?? this.expected(what);
    const start = this.offset + this.at;
    this.at += text.length;
    return { start, end: start + text.length, text, key: foldCase(text) };
  }

  private items<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (this.take(closer)) return items;
    do items.push(item());
    while (this.take(","));
    this.need(closer);
    return items;
  }

  private deeper(): void {
    if (++this.depth > DEEPEST_TYPE) this.expected(`a type at most ${DEEPEST_TYPE} levels deep`);
  }

  private type(): TypeSyntax {
    const start = this.offset + this.skip();
    const span = (): Span => ({ start, end: this.offset + this.at });
    const { depth } = this;
    this.deeper();
    let type: TypeSyntax;
    if (this.take("{")) {
      const fields = this.items("}", () => this.field());
      type = { is: "record", fields, ...span() };
    } else {
      const name = this.name("a type");
      if (name.key === "array") {
        this.need("<");
        const key = this.type();
        this.need(",");
        const element = this.type();
        this.need(">");
        type = { is: "array", key, element, ...span() };
      } else type = { is: "named", name, ...span() };
    }
    while (this.take("[")) {
      this.need("]");
      this.deeper();
      type = { is: "list", element: type, ...span() };
    }
    this.depth = depth;
    return type;
  }

  private field(): FieldSyntax {
    const name = this.name("a field's name");
    const isOptional = this.take("?");
    this.need(":");
    return [name, this.type(), isOptional];
  }

  private signature(): Omit<DeclarationSyntax & { declares: "proc" }, keyof Site> {
    const name = this.name("a PROC's name", PROC_NAME);
    this.need("(");
    const params = this.items(")", (): ParameterSyntax => {
      const isOptional = this.take("@");
      return { isOptional, name: this.name("a parameter's name"), type: this.take(":") ? this.type() : undefined };
    });
    return { declares: "proc", name, params, result: this.take("->") ? this.type() : undefined };
  }
}

/** Throws `Malformed`. */
export function parseDeclaration(site: Site): DeclarationSyntax {
  return new Reader(site).declaration(site);
}
