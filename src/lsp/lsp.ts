// The language server. Importing this starts it, on standard input and output.
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Publisher } from "./diagnostics.js";
import { serveNavigation } from "./navigation.js";
import { EditorSession } from "./session.js";
import { serveStructure } from "./structure.js";
import { serveTyping } from "./typing.js";

const WATCHED = ["**/*.{bcl,blb,BCL,BLB}", "**/package.json"];

const connection = createConnection(process.stdin, process.stdout);
const session = new EditorSession(connection);
const { workspace } = session;
const publisher = new Publisher(connection, workspace);
const documents = new TextDocuments(TextDocument);

function lookAgain(): void {
  workspace.searchAgain();
  publisher.schedule();
}

connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
  session.capabilities = capabilities ?? {};
  workspace.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []), []);
  return {
    serverInfo: { name: "bcl" },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      ...serveTyping(session),
      ...serveNavigation(session),
      ...serveStructure(session),
    },
  };
});

connection.onInitialized(() => {
  const supported = session.capabilities.workspace;
  if (supported?.didChangeWatchedFiles?.dynamicRegistration) {
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => connection.console.warn("files are not watched, so changes on disk show after the next save"));
  }
  if (supported?.workspaceFolders) {
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      workspace.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      publisher.schedule();
    });
  }
});

documents.onDidChangeContent(({ document }) => {
  workspace.update(document.uri, document.getText(), document.version);
  publisher.schedule();
});
documents.onDidClose(({ document }) => {
  workspace.close(document.uri);
  publisher.schedule();
});
documents.onDidSave(lookAgain);
connection.onDidChangeWatchedFiles(lookAgain);

documents.listen(connection);
connection.listen();
