// What the handlers of requests share.
import {
  type ClientCapabilities,
  type Connection,
  MessageType,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import type { View } from "../service/survey.js";
import { Positions } from "./positions.js";
import { Workspace } from "./workspace.js";

/** An open file. `view` is the one in its largest program. */
export interface Subject {
  readonly identity: string;
  readonly views: readonly View[];
  readonly view: View;
  readonly positions: Positions;
}

export class EditorSession {
  readonly connection: Connection;
  readonly workspace = new Workspace((message) => this.warnOnce(message));
  capabilities: ClientCapabilities = {};
  private readonly warnings = new Set<string>();

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** A notification, since the library's own way is a request that waits for the user. */
  warn(message: string): void {
    void this.connection.sendNotification("window/showMessage", { type: MessageType.Warning, message });
  }

  private warnOnce(message: string): void {
    if (!this.warnings.has(message)) this.warn(message);
    this.warnings.add(message);
  }

  /** Makes a handler that has no answer about a file that is not open. */
  about<Params extends { textDocument: TextDocumentIdentifier }, Answer>(
    answer: (subject: Subject, params: Params) => Answer | undefined,
  ): (params: Params) => Answer | null {
    return (params) => {
      const identity = this.workspace.open.get(params.textDocument.uri)?.identity;
      const views = identity === undefined ? [] : this.workspace.viewsOf(identity);
      if (identity === undefined || views.length === 0) return null;
      const positions = new Positions(this.workspace, views[0]);
      return answer({ identity, views, view: views[0], positions }, params) ?? null;
    };
  }
}
