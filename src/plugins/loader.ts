// Node's module hooks.
import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inlineMapUrl, withMapUrl } from "../node/files.js";
import { distPath } from "../node/package.js";
import { printDiagnostics } from "../node/terminal.js";
import { formatDiagnostic } from "../syntax/diagnostics.js";
import { asUrlPath } from "../syntax/paths.js";
import { BCL_FILE, compileFile, type ModuleOptions } from "./compile-file.js";

/** Options come from the import's query: `./tax.bcl?compat&commands=a,b`. */
function optionsOf(query: URLSearchParams): ModuleOptions {
  const [commands, asyncCommands] = ["commands", "asyncCommands"].map((name) => query.get(name)?.split(","));
  return {
    compat: query.has("compat"),
    lazy: query.has("lazy"),
    async: query.has("async") || undefined,
    commands,
    asyncCommands,
  };
}

export const load: LoadHook = (url, context, nextLoad) => {
  const parsed = new URL(url);
  if (parsed.protocol !== "file:" || !BCL_FILE.test(parsed.pathname)) return nextLoad(url, context);
  const [runtime, evaluator] = [distPath("runtime.js"), distPath("evaluator.js")].map(
    (path) => pathToFileURL(path).href,
  );
  const { code, map, diagnostics } = compileFile(fileURLToPath(parsed), optionsOf(parsed.searchParams), {
    runtime,
    evaluator,
  });
  if (code === undefined || !map) {
    const message = diagnostics.map(formatDiagnostic).join("\n");
    throw Object.assign(new SyntaxError(message), { stack: `SyntaxError: ${message}` });
  }
  printDiagnostics(diagnostics);
  const source = withMapUrl(code, inlineMapUrl({ ...map, sources: map.sources.map(asUrlPath) }));
  return { format: "module", source, shortCircuit: true };
};
