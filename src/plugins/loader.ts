// Node's module hooks.
import type { LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BCL_FILE, inlineMapUrl, withMapUrl } from "../node/files.js";
import { queryOptions } from "../node/options.js";
import { distPath } from "../node/package.js";
import { printDiagnostics } from "../node/terminal.js";
import { formatDiagnostic } from "../syntax/diagnostics.js";
import { asUrlPath } from "../syntax/paths.js";
import { compileFile } from "./compile-file.js";

export const load: LoadHook = (url, context, nextLoad) => {
  const parsed = new URL(url);
  if (parsed.protocol !== "file:" || !BCL_FILE.test(parsed.pathname)) return nextLoad(url, context);
  const [runtime, evaluator] = [distPath("runtime.js"), distPath("evaluator.js")].map(
    (path) => pathToFileURL(path).href,
  );
  const { code, map, diagnostics } = compileFile(fileURLToPath(parsed), queryOptions(parsed.search, parsed.pathname), {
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
