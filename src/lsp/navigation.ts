// The requests about a name: its definition, its references, and renaming it.
import {
  DocumentHighlightKind,
  type Location,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { definitionsAt, type Meaning, meaningsAt, placesOf, type Reference } from "../service/references.js";
import { rename, renameObstacle } from "../service/rename.js";
import { memoized, type View } from "../service/survey.js";
import { definitionsOf, occurrenceAt, setsVariable, symbolsOf } from "../service/symbols.js";
import { Positions } from "./positions.js";
import type { EditorSession, Subject } from "./session.js";

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, `Cannot rename: ${reason}`);
}

export function serveNavigation(session: EditorSession): ServerCapabilities {
  const { connection, workspace } = session;
  const meanings = ({ views, positions }: Subject, position: Position): Meaning[] =>
    meaningsAt(views, positions.offset(position), (identity) => workspace.viewsOf(identity));
  const locations = (references: readonly Reference[]): Location[] => {
    const surveys = new Map(references.map(({ file, survey }) => [file, survey]));
    const positionsIn = memoized(
      (file: View["file"]) => new Positions(workspace, { file, survey: surveys.get(file) as View["survey"] }),
    );
    return references.map((reference) => positionsIn(reference.file).location(reference));
  };
  connection.onDefinition(
    session.about(({ views, positions }, { position }) => locations(definitionsAt(views, positions.offset(position)))),
  );
  connection.onReferences(
    session.about((subject, { position, context }) =>
      locations(
        placesOf(meanings(subject, position), (entity) => {
          const left = context?.includeDeclaration === false ? definitionsOf(entity) : [];
          return entity.occurrences.filter((each) => !left.includes(each));
        }),
      ),
    ),
  );
  connection.onDocumentHighlight(
    session.about(({ view, positions }, { position }) => {
      const occurrence = occurrenceAt(view, positions.offset(position));
      const all = occurrence ? symbolsOf(view.survey).entityOf(occurrence).occurrences : [];
      return all
        .filter(({ file }) => file === view.file)
        .map((each) => ({
          range: positions.range(each),
          kind: setsVariable(each) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        }));
    }),
  );
  connection.onPrepareRename(
    session.about((subject, { position }) => {
      const occurrence = occurrenceAt(subject.view, subject.positions.offset(position));
      const obstacle = occurrence && renameObstacle(meanings(subject, position));
      if (obstacle) refuse(obstacle);
      return occurrence && { range: subject.positions.range(occurrence), placeholder: occurrence.name };
    }),
  );
  connection.onRenameRequest(
    session.about((subject, { position, newName }) => {
      // A program that the editor has not announced may use the name too.
      workspace.searchAgain();
      const renaming = rename(meanings(subject, position), newName);
      if ("refusal" in renaming) refuse(renaming.refusal);
      if (renaming.notice) session.warn(renaming.notice);
      const changes = [...renaming.edits.values()].map(({ view, edits }) => {
        const positions = new Positions(workspace, view);
        return [positions.uri, edits.map((edit) => positions.edit(edit))];
      });
      return { changes: Object.fromEntries(changes) };
    }),
  );
  const prepares = session.capabilities.textDocument?.rename?.prepareSupport;
  return {
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: prepares ? { prepareProvider: true } : true,
  };
}
