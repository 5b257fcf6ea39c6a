// Publishes the checker's findings for every program that has a file open.

import { resolve } from "node:path";
import {
  type Connection,
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic as Published,
} from "vscode-languageserver";
import { addTo } from "../../runtime/groups.js";
import type { Diagnostic, Location } from "../syntax/diagnostics.js";
import type { OpenProgram } from "./open-program.js";
import { positionOf } from "./positions.js";
import type { Workspace } from "./workspace.js";

export interface Finding {
  readonly uri: string;
  readonly diagnostic: Diagnostic;
  readonly published: Published;
}

/** Each once, though several programs may find it. */
export function findingsOf(workspace: Workspace, programs: Iterable<OpenProgram>): Finding[] {
  const findings = new Map<string, Finding>();
  for (const program of new Set(programs)) {
    const uris = new Map<string, string>();
    const locate = ({ file, line, column, endLine, endColumn }: Location) => {
      const uri = uris.get(file) ?? workspace.uriOf(resolve(program.directory, file));
      uris.set(file, uri);
      const open = workspace.open.get(uri);
      return { uri, range: { start: positionOf(open, line, column), end: positionOf(open, endLine, endColumn) } };
    };
    for (const diagnostic of program.diagnostics()) {
      const { severity, code, message, hint, related, line, column } = diagnostic;
      const { uri, range } = locate(diagnostic);
      const published: Published = {
        range,
        severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        code,
        source: "bcl",
        message: hint ? `${message}\nhint: ${hint}` : message,
        ...(related && { relatedInformation: [{ location: locate(related), message: related.message }] }),
        ...(code === "unreachable" && { tags: [DiagnosticTag.Unnecessary] }),
      };
      findings.set(`${code} ${line}:${column} ${uri}`, { uri, diagnostic, published });
    }
  }
  return [...findings.values()];
}

export class Publisher {
  private readonly connection: Connection;
  private readonly workspace: Workspace;
  /** What the editor was last told about each file. */
  private readonly sent = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(connection: Connection, workspace: Workspace) {
    this.connection = connection;
    this.workspace = workspace;
  }

  /** Changes that arrive together are checked once. */
  schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      try {
        this.publish();
      } catch (error) {
        this.connection.console.error(`checking failed: ${(error as Error).stack}`);
      }
    }, 5);
  }

  private publish(): void {
    const { workspace, sent } = this;
    const programs = [...workspace.open.values()].flatMap(({ identity }) => workspace.programsWith(identity));
    const byUri = new Map([...workspace.open.keys(), ...sent.keys()].map((uri) => [uri, [] as Published[]]));
    for (const { uri, published } of findingsOf(workspace, programs)) {
      addTo(byUri, uri, published);
    }
    for (const [uri, diagnostics] of byUri) {
      const params = { uri, version: workspace.open.get(uri)?.version, diagnostics };
      const text = JSON.stringify(params);
      if (sent.get(uri) !== text) void this.connection.sendDiagnostics(params);
      if (workspace.open.has(uri) || diagnostics.length > 0) sent.set(uri, text);
      else sent.delete(uri);
    }
  }
}
