// Renames a variable, a PROC or a type. The renamed programs are read again, and must mean what they meant.
import { foldCase } from "../../runtime/values/value.js";
import { FOR_VARIABLE } from "../../runtime/variables/frame.js";
import { SCALARS } from "../check/named-types.js";
import { isReserved } from "../commands/table.js";
import { applyEdits, countWhile, type Edit } from "./edits.js";
import { unseenUses } from "./evaluated-names.js";
import { type Meaning, occurrenceFrom, placesOf } from "./references.js";
import { identityOf, lineOf, type Survey, surveyProgram, type View } from "./survey.js";
import { symbolsOf } from "./symbols.js";

export type Renaming =
  | { readonly refusal: string }
  | {
      /** By the identity of their file. */
      readonly edits: ReadonlyMap<string, { readonly view: View; readonly edits: Edit[] }>;
      /** Something that the user must look at. */
      readonly notice?: string;
    };

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;
const PROC_NAME = /^[^\s;"'$[\]\\(#][^\s;"'$[\]\\(]*$/;

/** Why this cannot be renamed to anything. */
export function renameObstacle(meanings: readonly Meaning[]): string | undefined {
  if (meanings.length === 0) return "only variables, PROCs and types can be renamed";
  const places = placesOf(meanings, (entity) => entity.occurrences);
  const [{ kind, key, name }] = places;
  if (kind === "variable" && key === foldCase(FOR_VARIABLE)) return `every FOR counts in ${FOR_VARIABLE}`;
  if (kind === "proc" && meanings.some(({ survey }) => survey.foreign.has(key)))
    return `"${name}" is a command from outside this program`;
  if (kind !== "variable" && !places.some(({ role }) => role === "definition")) return `"${name}" is not defined here`;
  const obscured = places.find(({ isObscured }) => isObscured);
  return obscured && `"${name}" is written with escapes or quotes inside it at ${lineOf(obscured, obscured.start)}`;
}

function badName({ entity: { kind }, survey }: Meaning, name: string): string | undefined {
  const key = foldCase(name);
  if (kind === "proc") {
    if (!PROC_NAME.test(name)) return `"${name}" is not a PROC's name: it must be one bare word`;
    if (isReserved(key)) return `${key.toUpperCase()} is a built-in`;
    return survey.foreign.has(key) ? `"${name}" is already a command from outside this program` : undefined;
  }
  if (!PLAIN_NAME.test(name)) return `"${name}" is not a name: use letters, digits and _, and start with a letter or _`;
  const isTaken = kind === "type" ? key === "array" || SCALARS.includes(key) : key === foldCase(FOR_VARIABLE);
  return isTaken ? `"${name}" is built in` : undefined;
}

/** What each `;`, `#`, `[` and keyword of a file is, by its offset. */
function readingOf({ marks, comments }: View["file"], moved = (offset: number): number => offset): Map<number, string> {
  const syntax = marks.filter(({ is }) => is === "separator" || is === "brackets" || is === "keyword");
  return new Map([
    ...syntax.map(({ start, is }) => [moved(start), is] as const),
    ...comments.map(({ start }) => [moved(start), "comment"] as const),
  ]);
}

class Trial {
  private readonly before: Survey;
  private readonly after: Survey;
  private readonly editsIn: (file: View["file"]) => readonly Edit[];

  constructor(survey: Survey, editsIn: (file: View["file"]) => readonly Edit[]) {
    const texts = new Map(survey.files.map((file) => [file.source.path, applyEdits(file.source.text, editsIn(file))]));
    const readFile = (path: string): string | Uint8Array | undefined =>
      texts.get(path) ?? survey.options.readFile?.(path);
    this.before = survey;
    this.after = surveyProgram(texts.get(survey.files[0].source.path) as string, { ...survey.options, readFile });
    this.editsIn = editsIn;
  }

  /** Where the offsets of a file go. */
  private mover(file: View["file"]): (offset: number) => number {
    const edits = this.editsIn(file);
    let growth = 0;
    const growths = [0, ...edits.map(({ start, end, text }) => (growth += text.length - (end - start)))];
    return (offset) => offset + growths[countWhile(edits, ({ start }) => start < offset)];
  }

  private renamed(file: View["file"]): View {
    return {
      survey: this.after,
      file: this.after.files.find(({ source }) => source.path === file.source.path) ?? file,
    };
  }

  misreading(): string | undefined {
    for (const file of this.before.files) {
      const view = this.renamed(file);
      const [was, is] = [readingOf(file, this.mover(file)), readingOf(view.file)];
      const [changed] = [...was.keys(), ...is.keys()].filter((at) => was.get(at) !== is.get(at)).sort((a, b) => a - b);
      if (changed === undefined) continue;
      const mark = /^[;[]/.exec(view.file.source.text[changed])?.[0] ?? "command";
      return `that name would change how the ${mark} at ${lineOf(view, changed)} is read`;
    }
    return undefined;
  }

  newError(): string | undefined {
    const errorsOf = ({ program }: Survey): string[] =>
      program.diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message);
    const [was, is] = [errorsOf(this.before), errorsOf(this.after)];
    return is.length > was.length ? (is.find((message) => !was.includes(message)) ?? is[0]) : undefined;
  }

  clash(name: string): string | undefined {
    const places = this.before.files.flatMap((file) => {
      const moved = this.mover(file);
      return this.editsIn(file).map(({ start }) => ({ ...this.renamed(file), start: moved(start) }));
    });
    const renamed = new Set(places.flatMap(({ file, start }) => occurrenceFrom(file, start) ?? []));
    for (const entity of new Set([...renamed].map((each) => symbolsOf(this.after).entityOf(each)))) {
      const other = entity.occurrences.find((each) => !renamed.has(each));
      if (other) return `"${name}" is already in use at ${lineOf(other, other.start)}; names ignore case`;
    }
    const lost = places.find(({ file, start }) => !occurrenceFrom(file, start));
    return lost && `"${name}" already means something else at ${lineOf(lost, lost.start)}`;
  }
}

export function rename(meanings: readonly Meaning[], written: string): Renaming {
  const name = meanings[0]?.entity.kind === "variable" ? written.replace(/^[$@]/, "") : written;
  const obstacle = renameObstacle(meanings) ?? meanings.map((meaning) => badName(meaning, name)).find(Boolean);
  if (obstacle) return { refusal: obstacle };
  const edits = new Map<string, { view: View; edits: Edit[] }>();
  const places = placesOf(meanings, (entity) => entity.occurrences).sort((a, b) => a.start - b.start);
  for (const place of places) {
    const inFile = edits.get(identityOf(place)) ?? { view: place, edits: [] };
    inFile.edits.push({ start: place.start, end: place.end, text: name });
    edits.set(identityOf(place), inFile);
  }
  for (const survey of new Set(meanings.map((meaning) => meaning.survey))) {
    const trial = new Trial(survey, (file) => edits.get(identityOf({ survey, file }))?.edits ?? []);
    const refusal = trial.misreading() ?? trial.newError() ?? trial.clash(name);
    if (refusal) return { refusal };
  }
  return { edits, notice: unseenUses(meanings) };
}
