// Finds every place in a file where a variable, a PROC or a type is named.
import { foldCase } from "../../runtime/values/value.js";
import { eachPlace, type Use } from "../analysis/places.js";
import type { Name } from "../check/declaration-syntax.js";
import { SCALARS } from "../check/named-types.js";
import type { Phrase } from "../syntax/marks.js";
import type { Span } from "../syntax/source.js";
import type { TranscribedFile } from "../syntax/transcriber.js";
import type { Expression, Place, ProcDefinition } from "../syntax/tree.js";
import { literalText, placeOf } from "../syntax/word.js";
import { isPhrase, namedBy, tableUse } from "./cursor.js";
import { declarationsIn, typesIn, type WrittenType } from "./declared.js";
import { memoized, procAround, textOf } from "./survey.js";

/** Its span is the name alone, without a `$`, an `@`, quotes or an index. */
export interface Occurrence extends Span {
  readonly file: TranscribedFile;
  readonly kind: "variable" | "proc" | "type";
  readonly name: string;
  readonly key: string;
  /** A `definition` is a PROC's or a type's, or a parameter. A `declaration` is a name that a `#:` line is about. */
  readonly role: Use | "definition" | "declaration";
  /** For a variable, the PROC that it stands in; for a PROC's definition, that PROC. */
  readonly proc?: ProcDefinition;
  /** For a parameter in a `#: proc` line, the folded name of that PROC. */
  readonly signed?: string;
  readonly declared?: WrittenType;
  /** The value that the variable is set to, or with `isElement` the list that it runs through. */
  readonly given?: Expression;
  readonly isElement?: boolean;
  /** What stands between an element's parentheses. */
  readonly index?: string;
  /** It is written with escapes or in pieces, so its span is a whole word. */
  readonly isObscured?: boolean;
}

type Details = Pick<Occurrence, "kind" | "role"> & Partial<Occurrence>;

class Finder {
  readonly found = new Map<number, Occurrence>();
  private readonly file: TranscribedFile;

  constructor(file: TranscribedFile) {
    this.file = file;
    for (const mark of file.marks) {
      if (mark.is === "variable") this.place(mark.place, "read");
      else if (isPhrase(mark)) this.phrase(mark);
    }
    for (const proc of file.procs) {
      this.add(proc.name, proc.nameSpan, { kind: "proc", role: "definition", proc });
      for (const param of proc.params) this.add(param.name, param, { kind: "variable", role: "definition", proc });
    }
    this.declarations();
  }

  /** `span` is the word or substitution that holds the name. */
  private add(name: string, span: Span, details: Details): void {
    if (name === "") return;
    const { file } = this;
    const written = textOf(file, span);
    const lead = written.startsWith(name) ? 0 : (/^(\$\{?|["'@])/.exec(written)?.[0].length ?? 0);
    const isObscured = !written.startsWith(name, lead);
    const start = span.start + (isObscured ? 0 : lead);
    const end = isObscured ? span.end : start + name.length;
    const index = /^\((.*?)\)?["'}]?$/s.exec(written.slice(end - span.start))?.[1];
    if (!this.found.has(start))
      this.found.set(start, { file, start, end, name, key: foldCase(name), index, isObscured, ...details });
  }

  private place(place: Place, role: Use, details?: Partial<Occurrence>): void {
    if (place.type === "named")
      this.add(place.name, place, {
        kind: "variable",
        role,
        proc: procAround(this.file, place.start),
        ...(!place.index && details),
      });
  }

  private phrase(phrase: Phrase): void {
    const { words, bound, keyword } = phrase;
    const last = words.at(-1)?.value;
    if (last && keyword === "catch") this.place(placeOf(last), "write");
    if (last && keyword === "foreach") this.place(placeOf(words[0].value), "write", { given: last, isElement: true });
    if (!bound || words.length === 0) return;
    if (bound.type === "call") this.add(bound.name, words[0], { kind: "proc", role: "read" });
    const use = tableUse(phrase);
    const given = bound.type === "set" || use?.name === "ARRAY SET" ? last : undefined;
    eachPlace(bound, (place, role) => this.place(place, role, { given }));
    const isUnbound = bound.type === "failure" || bound.type === "invoke";
    words.forEach((word, at) => {
      const kind = use && namedBy(use, at);
      if (kind === "proc") this.add(literalText(word.value) ?? "", word, { kind, role: "read" });
      else if (kind && isUnbound) this.place(placeOf(word.value), "write");
    });
  }

  private declarations(): void {
    const { file } = this;
    const add = (name: Name, details: Details): void => this.add(name.text, name, details);
    for (const declaration of declarationsIn(file)) {
      const { name, start } = declaration;
      if (declaration.declares === "proc") {
        add(name, { kind: "proc", role: "declaration" });
        for (const { name: param, type } of declaration.params)
          add(param, { kind: "variable", role: "declaration", signed: name.key, declared: type && { file, type } });
      } else if (declaration.declares === "type")
        add(name, { kind: "type", role: "definition", declared: declaration });
      else add(name, { kind: "variable", role: "declaration", proc: procAround(file, start), declared: declaration });
      for (const type of typesIn(declaration))
        if (type.is === "named" && !SCALARS.includes(type.name.key)) add(type.name, { kind: "type", role: "read" });
    }
  }
}

/** In the order of the text. */
export const occurrencesIn: (file: TranscribedFile) => readonly Occurrence[] = memoized((file) =>
  [...new Finder(file).found.values()].sort((a, b) => a.start - b.start),
);
