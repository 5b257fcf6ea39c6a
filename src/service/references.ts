// Follows a name through every program that shares a file with it.
import { countWhile } from "./edits.js";
import { type Occurrence, occurrencesIn } from "./occurrences.js";
import { identityOf, type Survey, touches, type View } from "./survey.js";
import { definitionsOf, type Entity, occurrenceAt, symbolsOf } from "./symbols.js";

/** A file, by its identity, as each of its programs sees it. The same program must be the same `Survey` each time. */
export type ViewFinder = (identity: string) => readonly View[];

/** What a name means in one program. */
export interface Meaning {
  readonly survey: Survey;
  readonly entity: Entity;
}

export interface Reference extends View {
  readonly start: number;
  readonly end: number;
}

export function occurrenceFrom(file: View["file"], offset: number): Occurrence | undefined {
  const all = occurrencesIn(file);
  const found = all[countWhile(all, ({ start }) => start < offset)];
  return found?.start === offset ? found : undefined;
}

export function meaningsAt(views: readonly View[], offset: number, viewsOf: ViewFinder): Meaning[] {
  const meanings = new Map<Entity, Survey>();
  const add = (survey: Survey, occurrence: Occurrence | undefined): void => {
    if (occurrence) meanings.set(symbolsOf(survey).entityOf(occurrence), survey);
  };
  for (const view of views) add(view.survey, occurrenceAt(view, offset));
  // The loop also visits the entries that it adds.
  for (const [{ occurrences }, survey] of meanings) {
    for (const file of new Set(occurrences.map((each) => each.file))) {
      for (const other of viewsOf(identityOf({ survey, file }))) {
        for (const { start } of occurrences.filter((each) => each.file === file))
          add(other.survey, occurrenceFrom(other.file, start));
      }
    }
  }
  return [...meanings].map(([entity, survey]) => ({ survey, entity }));
}

/** Each place once, though several programs may hold its file. */
export function placesOf(
  meanings: readonly Meaning[],
  choose: (entity: Entity) => readonly Occurrence[],
): (Reference & Occurrence)[] {
  const places = meanings.flatMap(({ survey, entity }) => choose(entity).map((each) => ({ ...each, survey })));
  return [...new Map(places.map((place) => [`${place.start} ${identityOf(place)}`, place])).values()];
}

/** The path after SOURCE leads to the start of that file. */
export function definitionsAt(views: readonly View[], offset: number): Reference[] {
  const meanings = meaningsAt(views, offset, () => []);
  if (meanings.length > 0) return placesOf(meanings, definitionsOf);
  for (const { survey, file } of views) {
    const command = file.sources.find(({ path }) => touches(path, offset));
    const sourced = survey.files.find((each) => command && each === survey.program.sourced.get(command));
    if (sourced) return [{ survey, file: sourced, start: 0, end: 0 }];
  }
  return [];
}
