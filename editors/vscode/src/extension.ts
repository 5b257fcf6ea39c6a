import { debug, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { COMMAND_LINE } from "./compiler.js";
import { debugView } from "./debug-view.js";
import { launcher } from "./launch.js";
import { registerPausedHover } from "./paused-hover.js";

let client: LanguageClient | undefined;

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    debug.registerDebugConfigurationProvider("bcl", launcher),
    debug.registerDebugAdapterTrackerFactory("pwa-node", debugView),
    registerPausedHover(),
  );
  client = new LanguageClient(
    "bcl",
    "BCL",
    { module: COMMAND_LINE, args: ["--lsp"], transport: TransportKind.stdio },
    { documentSelector: ["file", "untitled"].map((scheme) => ({ language: "bcl", scheme })) },
  );
  // The client shows its own failures, and debugging does not wait for it.
  client.start().catch(() => {});
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
