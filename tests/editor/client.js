// A client of `bcl lsp`, for the tests and the benchmark. It names files by their paths from the workspace's folder.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const cli = fileURLToPath(new URL("../../dist/bcl.cjs", import.meta.url));
const CAPABILITIES = {
  textDocument: { rename: { prepareSupport: true }, documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
};

export class Client {
  /** The latest diagnostics that were published, by name. */
  published = new Map();
  /** What the server has shown to the user, or logged. */
  messages = [];
  #documents = new Map();
  #waiting = [];

  static async start(root, { args = ["lsp"], ...params } = {}) {
    const client = new Client(root, args);
    const defaults = { processId: null, rootUri: pathToFileURL(root).href, capabilities: CAPABILITIES };
    client.server = await client.connection.sendRequest("initialize", { ...defaults, ...params });
    await client.notify("initialized", {});
    return client;
  }

  constructor(root, args) {
    this.root = root;
    const child = spawn(process.execPath, [cli, ...args], { cwd: root, stdio: ["pipe", "pipe", "inherit"] });
    this.ended = new Promise((resolve) => child.on("close", resolve));
    this.connection = createProtocolConnection(child.stdout, child.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => {
      this.published.set(this.nameOf(params.uri), params);
      this.#waiting = this.#waiting.filter((isDone) => !isDone());
    });
    for (const method of ["window/showMessage", "window/logMessage"])
      this.connection.onNotification(method, ({ message }) => this.messages.push(message));
    this.connection.listen();
  }

  uriOf(name) {
    return name.startsWith("untitled:") ? name : pathToFileURL(join(this.root, name)).href;
  }

  nameOf(uri) {
    return uri.startsWith("untitled:") ? uri : relative(this.root, fileURLToPath(uri));
  }

  document(name) {
    const onDisk = () => TextDocument.create(this.uriOf(name), "bcl", 0, readFileSync(join(this.root, name), "utf8"));
    return this.#documents.get(name) ?? onDisk();
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  /** Opens a file or replaces its text, and gives its diagnostics. */
  open(name, text = this.document(name).getText()) {
    if (this.#documents.has(name)) return this.change(name, { text });
    const uri = this.uriOf(name);
    this.#documents.set(name, TextDocument.create(uri, "bcl", 1, text));
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "bcl", version: 1, text } });
    return this.#checked(name, 1);
  }

  change(name, change) {
    const document = this.document(name);
    const { uri, version } = TextDocument.update(document, [change], document.version + 1);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [change] });
    return this.#checked(name, version);
  }

  close(name) {
    this.#documents.delete(name);
    this.published.delete(name);
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uriOf(name) } });
  }

  #checked(name, version) {
    return new Promise((resolve) => {
      this.#waiting.push(() => {
        const isDone = this.published.get(name)?.version >= version;
        if (isDone) resolve(this.published.get(name).diagnostics);
        return isDone;
      });
    });
  }

  request(method, name, params = {}) {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uriOf(name) },
      ...params,
    });
  }

  /** Opens a text without its `|`, and asks about the place where that stood. */
  async ask(method, name, marked, params = {}) {
    await this.open(name, marked.replace("|", ""));
    return this.request(method, name, { position: this.document(name).positionAt(marked.indexOf("|")), ...params });
  }

  /** The texts that a workspace edit would make, by name. */
  edited({ changes }) {
    const texts = Object.entries(changes).map(([uri, edits]) => {
      const name = this.nameOf(uri);
      return [name, TextDocument.applyEdits(this.document(name), edits)];
    });
    return Object.fromEntries(texts);
  }

  /** Gives the server's exit status. */
  async stop() {
    await this.connection.sendRequest("shutdown");
    await this.notify("exit");
    const status = await this.ended;
    this.connection.dispose();
    return status;
  }
}
